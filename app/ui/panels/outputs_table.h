#pragma once

#include <QTableWidget>
#include <optional>
#include <string>
#include <vector>

#include "app/ui/editor.h"

namespace sconce {

/// The wires of one entity, a row each. Its fields offer what the FGD and the level have.
class OutputsTable : public QTableWidget {
public:
    explicit OutputsTable(Editor& editor);

    void show_entity(std::optional<ObjectId> entity);
    void add_wire();
    void remove_wire();
    /// Selects what the current wire leads to.
    void go_to_target();

private:
    std::vector<Connection> wires() const;
    std::vector<std::string> choices(int row, int column) const;
    /// As one line, with tabs between its fields.
    void copy_wire() const;
    /// Adds the wires on the clipboard. One line of other text goes into the current cell.
    void paste();
    void clone_wire();
    void store(int row, int column);
    void replace(const std::string& step, const std::vector<Connection>& connections);

    Editor& editor_;
    std::optional<ObjectId> entity_;
};

}  // namespace sconce
