#pragma once

#include <QTableWidget>

#include "app/ui/editor.h"

namespace sconce {

/// Every key of some entities as plain text. The last row adds one, and emptying a key's name removes it.
class RawKeys : public QTableWidget {
public:
    explicit RawKeys(Editor& editor);

    void show_entities(const ObjectIds& entities);

private:
    /// The current key and its value, with a tab between them.
    void copy_key() const;
    /// Sets the keys on the clipboard. One line of other text goes into the current cell.
    void paste();
    void remove_key();
    void store(int row, int column);

    Editor& editor_;
    ObjectIds entities_;
    std::vector<std::string> keys_;
};

/// The text that all of `entities` have for a key, empty if they lack it; nothing if they differ.
std::optional<std::string> shared_value(const Level& level, const ObjectIds& entities, std::string_view key);

}  // namespace sconce
