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
    void store(int row, int column);

    Editor& editor_;
    ObjectIds entities_;
    std::vector<std::string> keys_;
};

/// The value that all of `entities` have for a key, with `absent` for those that lack it; nothing if they differ.
std::optional<std::string> shared_value(const Level& level, const ObjectIds& entities, std::string_view key,
                                        const std::string& absent = {});

}  // namespace sconce
