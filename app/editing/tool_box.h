#pragma once

#include "app/editing/tool.h"

namespace sconce {

enum class ToolKind : std::uint8_t { select, block, entity, clip, vertex, face, terrain, cordon };

/// Holds the tools, and turns presses and moves into clicks and drags for the one in use and for its handles.
class ToolBox {
public:
    explicit ToolBox(Workspace& workspace);

    ToolKind kind() const { return kind_; }
    Tool& tool() const { return *tools_.at(kind_); }
    /// Choosing the tool in use cycles its mode.
    void choose(ToolKind kind);

    void press(const Pointer& pointer);
    /// Returns whether the views need drawing again.
    bool move(const Pointer& pointer);
    void release(const Pointer& pointer);
    /// The pointer has left the views.
    void leave();

    bool dragging() const { return drag_.has_value(); }
    /// Takes back a drag that is under way.
    void abort_drag();
    /// Drops the first of these that there is: the drag, what the tool holds, the selection, the tool.
    void escape();

    Sketch sketch(const Projection& view) const;
    /// Of the handle under the pointer, or else of the tool.
    std::string_view hint() const;

private:
    std::optional<std::size_t> handle_under(const Handles& handles, const Pointer& pointer) const;

    Workspace& workspace_;
    std::map<ToolKind, std::unique_ptr<Tool>> tools_;
    ToolKind kind_ = ToolKind::select;

    std::optional<Pointer> hover_;
    std::optional<std::size_t> hot_;  ///< Among the handles of the hovered view.
    std::string_view hot_hint_;
    std::optional<Pointer> pressed_;  ///< Until it turns out to be a click or a drag.
    std::optional<Drag> drag_;
};

}  // namespace sconce
