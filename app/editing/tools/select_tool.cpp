#include <algorithm>
#include <array>

#include "app/editing/handles/entity_handles.h"
#include "app/editing/handles/transform_handles.h"
#include "app/editing/picking.h"
#include "app/editing/tools/tools.h"
#include "entities/edit/objects.h"

namespace sconce {
namespace {

class SelectTool final : public Tool {
public:
    using Tool::Tool;

    std::string_view hint() const override {
        if (workspace_.selected().empty()) return "Click or drag a box to select. Ctrl adds, Alt picks behind.";
        return "Drag to move, Shift+drag to clone, Ctrl+drag to push a face. Click again for rotate and shear "
               "handles.";
    }

    Handles handles(const Projection& view) override {
        Handles handles;
        if (workspace_.index().bounds_of(workspace_.selected()).empty()) return handles;
        if (mode() == Mode::rotate) add_rotate_handles(workspace_, view, handles);
        if (mode() == Mode::shear) add_shear_handles(workspace_, view, handles);
        if (mode() == Mode::scale) {
            add_scale_handles(workspace_, view, handles);
            add_move_handles(workspace_, view, handles);
            Sketch unused;
            add_entity_handles(workspace_, view, handles, unused);
        }
        return handles;
    }

    void sketch(const Projection& view, const Pointer* /*hover*/, Sketch& sketch) const override {
        Handles unused;
        add_entity_handles(workspace_, view, unused, sketch);
        if (workspace_.lone_entity()) return;
        const Bounds box = workspace_.index().bounds_of(workspace_.selected());
        if (box.empty()) return;
        sketch.add_dimensions(box, view, palette::selection);
        if (workspace_.selected().size() > 1) sketch.add_box(box, {palette::faded(palette::selection, 110), 1, 0.5F});
    }

    void click(const Pointer& pointer) override {
        if (!pointer.alt && !pointer.control && is_on_selection(pointer)) return cycle();
        Tool::click(pointer);
    }

    std::optional<Drag> drag(const Pointer& start) override {
        const ObjectIds& selected = workspace_.selected();
        const Bounds box = workspace_.index().bounds_of(selected);
        if (start.view.flat()) {
            const bool on_it = !box.empty() && box.overlaps(start.view.column(start.pixel - 4.0, start.pixel + 4.0));
            if (on_it && !start.control) return move_drag(workspace_, start, across_view(start, box.center()));
        } else if (start.control) {
            const auto hit = face_under(workspace_, start);
            if (hit && selected.contains(hit->id))
                return extrude_drag(workspace_, start, {hit->id, hit->side}, hit->point);
        } else if (const std::vector<ObjectId> under = objects_under(workspace_, start);
                   !under.empty() && selected.contains(under[0])) {
            const auto surface = surface_under(workspace_, start);
            return move_drag(
                workspace_, start,
                across_view(start, surface && surface->id == under[0] ? surface->point : selection_pivot(workspace_)));
        }
        return rubber_band(
            start, [this](const InsideTest& inside, const Pointer& end) { select_inside(inside, end.control); });
    }

    void cycle() override {
        const int count = workspace_.lone_entity() ? 2 : 3;
        mode_ = static_cast<Mode>((static_cast<int>(mode()) + 1) % count);
        mode_for_ = workspace_.selected();
    }

private:
    enum class Mode : std::uint8_t { scale, rotate, shear };

    /// A new selection starts with scaling.
    Mode mode() const { return mode_for_ == workspace_.selected() ? mode_ : Mode::scale; }

    /// Whether a click would take only what is selected already. In a flat view the gaps inside the selection's box
    /// count too, though a floor or a ceiling lies behind them.
    bool is_on_selection(const Pointer& pointer) const {
        const ObjectIds& selected = workspace_.selected();
        const Bounds box = workspace_.index().bounds_of(selected);
        if (box.empty()) return false;
        const std::vector<ObjectId> under = objects_under(workspace_, pointer);
        if (!under.empty() && std::ranges::includes(selected, workspace_.picked_with({under[0]}))) return true;
        const Projection& view = pointer.view;
        if (!view.flat() || selected.size() == 1 || !box.overlaps(view.column(pointer.pixel, pointer.pixel)))
            return false;
        if (under.empty()) return true;
        const Bounds behind = workspace_.index().bounds_of({under[0]});
        return std::ranges::all_of(std::array{view.right_axis(), view.up_axis()}, [&](int axis) {
            return behind.min[axis] <= box.min[axis] && behind.max[axis] >= box.max[axis];
        });
    }

    void select_inside(const InsideTest& inside, bool add) {
        ObjectIds found;
        for (const ObjectId id : all_objects(workspace_.level())) {
            const ObjectIndex::Item* item = workspace_.index().find(id);
            if (item == nullptr || (!item->shape && !workspace_.settings.icons)) continue;
            bool all = true;
            for (int corner = 0; corner < 8 && all; ++corner)
                all = inside(item->shape ? item->bounds.corner(corner) : item->bounds.center());
            if (all) found.insert(id);
        }
        found = workspace_.picked_with(found);
        if (add) found.insert(workspace_.selected().begin(), workspace_.selected().end());
        workspace_.select(std::move(found));
    }

    Mode mode_ = Mode::scale;
    ObjectIds mode_for_;
};

}  // namespace

std::unique_ptr<Tool> make_select_tool(Workspace& workspace) {
    return std::make_unique<SelectTool>(workspace);
}

}  // namespace sconce
