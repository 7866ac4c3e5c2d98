#include <utility>

#include "app/editing/handles/motion.h"
#include "app/editing/picking.h"
#include "app/editing/tools/tools.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

constexpr double height_on_surface = 64;

/// Draws a box, lets it be adjusted in any view, and fills it on Enter.
class BlockTool final : public Tool {
public:
    using Tool::Tool;

    std::string_view hint() const override {
        return box_ ? "Enter makes the brush, Esc drops it. Drag the handles or the box to adjust it."
                    : "Drag out a box in a flat view, or on a surface in 3D.";
    }

    Handles handles(const Projection& view) override {
        Handles handles;
        if (box_)
            add_box_handles(
                view, *box_, workspace_.settings.grid, palette::pending, [this](const Bounds& box) { box_ = box; },
                handles);
        return handles;
    }

    void sketch(const Projection& view, const Pointer* /*hover*/, Sketch& sketch) const override {
        if (!box_) return;
        sketch.add_box(*box_, {palette::faded(palette::pending, 120), 1, 0.5F});
        sketch.add_dimensions(*box_, view, palette::pending);
        Document scratch;
        Transaction trial = scratch.begin("");
        try {
            add_primitive(trial, primitive(), *box_, "");
        } catch (const EditRefused&) {
            sketch.add_box(*box_, {palette::removed, 1.5F, 0.5F});  // Enter says why.
        }
        scratch.level().for_each<Solid>([&](ObjectId, const Solid& solid) {
            sketch.add_edges(solid.polyhedron(), {palette::pending, 1.5F, 0.3F});
        });
    }

    void click(const Pointer& pointer) override {
        if (!box_) Tool::click(pointer);
    }

    std::optional<Drag> drag(const Pointer& start) override {
        if (const std::optional<double> distance = box_ ? intersect(start.ray(), *box_) : std::nullopt; distance > 0) {
            const glm::dvec3 held = start.view.flat() ? box_->center() : start.ray().at(*distance);
            return Drag{
                [this, box = *box_, motion = snapped(across_view(start, held), box_->min, workspace_.settings.grid)](
                    const Pointer& pointer) { box_ = box.transformed(translation(motion(pointer))); }};
        }
        axis_ = start.view.flat() ? *start.view.axis : dominant_axis(footing_under(workspace_, start).normal);
        const Bounds like = box_.value_or(workspace_.work_box());
        workspace_.select({});
        return draw_box(workspace_, start, like, [this](const Bounds& box) { box_ = box; });
    }

    void nudge(const glm::dvec3& offset, const glm::dvec2& on_screen) override {
        if (!box_) return Tool::nudge(offset, on_screen);
        box_ = box_->transformed(translation(offset));
    }

    void confirm() override {
        const auto add = [&](Transaction& edit) {
            workspace_.select(add_primitive(edit, primitive(), *box_, workspace_.settings.material));
        };
        if (box_ && workspace_.edit("Create brush", add)) box_.reset();
    }

    bool drop() override { return std::exchange(box_, std::nullopt).has_value(); }

private:
    Primitive primitive() const {
        Primitive chosen = workspace_.settings.primitive;
        chosen.axis = axis_;
        return chosen;
    }

    std::optional<Bounds> box_;
    int axis_ = 2;
};

}  // namespace

Drag draw_box(Workspace& workspace, const Pointer& start, const Bounds& like, std::function<void(const Bounds&)> take) {
    const Grid& grid = workspace.settings.grid;
    const ObjectIndex::Hit footing =
        start.view.flat() ? ObjectIndex::Hit{.point = start.view.point_at(start.pixel), .normal = start.view.forward()}
                          : footing_under(workspace, start);
    const int axis = dominant_axis(footing.normal);
    const glm::dvec3 first = snapped_on_surface(footing, grid, start.alt);
    const double base = start.view.flat() ? like.min[axis] : first[axis];
    const double depth = start.view.flat()
                             ? like.size()[axis]
                             : std::copysign(std::max(height_on_surface, grid.size), footing.normal[axis]);
    return {[=, &grid, take = std::move(take),
             motion = on_plane(start, footing.point, unit_axis(axis))](const Pointer& pointer) {
        glm::dvec3 from = first;
        glm::dvec3 to = grid.snap(footing.point + motion(pointer), pointer.alt);
        from[axis] = base;
        to[axis] = base + depth;
        to = glm::mix(to, from + grid.size, glm::equal(from, to));
        take({glm::min(from, to), glm::max(from, to)});
    }};
}

std::unique_ptr<Tool> make_block_tool(Workspace& workspace) {
    return std::make_unique<BlockTool>(workspace);
}

}  // namespace sconce
