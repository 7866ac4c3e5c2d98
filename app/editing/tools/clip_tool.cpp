#include <utility>

#include "app/editing/handles/motion.h"
#include "app/editing/picking.h"
#include "app/editing/tools/tools.h"
#include "entities/edit/cutting.h"
#include "entities/edit/solids.h"

namespace sconce {
namespace {

/// Cuts the selected brushes along a line: straight into a flat view, or into the surface that it is drawn on.
class ClipTool final : public Tool {
public:
    using Tool::Tool;

    std::string_view hint() const override {
        return knife_ ? "Enter cuts. Shift+X changes which side is kept; red goes."
                      : "Select brushes, then drag a line across them.";
    }

    Handles handles(const Projection& /*view*/) override {
        Handles handles;
        for (int end = 0; knife_ && end < 2; ++end) {
            handles.push_back({Handle::Look::square,
                               {knife_->ends[end]},
                               palette::pending,
                               "Drag to move this end of the cut.",
                               [this, end](const Pointer& start) { return drag_end(start, end, knife_->ends[end]); }});
        }
        return handles;
    }

    void sketch(const Projection& /*view*/, const Pointer* /*hover*/, Sketch& sketch) const override {
        if (!knife_) return;
        sketch.add_line(knife_->ends[0], knife_->ends[1], {palette::pending, 1.5F, 0.6F});
        const std::optional<Plane> plane = Plane::through(knife_->plane());
        if (!plane) return;
        for (const ObjectId id : brushes_among(workspace_.level(), workspace_.selected())) {
            for (const ClipKeep half : {ClipKeep::back, ClipKeep::front}) {
                std::vector<Plane> planes = workspace_.level().find<Solid>(id)->polyhedron().planes;
                planes.push_back(half == ClipKeep::back ? *plane : plane->flipped());
                sketch.add_edges(
                    intersect_half_spaces(planes),
                    {keep_ == half || keep_ == ClipKeep::both ? palette::handle : palette::removed, 2, 0.4F});
            }
        }
    }

    std::optional<Drag> drag(const Pointer& start) override {
        const ObjectIndex::Hit footing =
            start.view.flat()
                ? ObjectIndex::Hit{.point = start.view.point_at(start.pixel, workspace_.work_box().center()),
                                   .normal = -start.view.forward()}
                : footing_under(workspace_, start);
        const glm::dvec3 first = snapped_on_surface(footing, workspace_.settings.grid, start.alt);
        knife_ = {{first, first}, footing.normal};
        return drag_end(start, 1, footing.point);
    }

    void confirm() override {
        const auto cut = [&](Transaction& edit) {
            workspace_.select(workspace_.picked_with(clip(edit, workspace_.selected(), knife_->plane(), keep_)));
        };
        if (knife_ && workspace_.edit("Clip", cut)) knife_.reset();
    }

    bool drop() override { return std::exchange(knife_, std::nullopt).has_value(); }
    void cycle() override { keep_ = static_cast<ClipKeep>((static_cast<int>(keep_) + 1) % 3); }

private:
    struct Knife {
        std::array<glm::dvec3, 2> ends;
        glm::dvec3 along;  ///< The other direction that lies in the cut.

        PlanePoints plane() const { return {ends[0], ends[1], ends[1] + along * 64.0}; }
    };

    Drag drag_end(const Pointer& start, int end, const glm::dvec3& held) {
        const glm::dvec3 normal = start.view.flat() ? start.view.forward() : knife_->along;
        return {[=, this, motion = on_plane(start, held, normal)](const Pointer& pointer) {
            if (knife_)
                knife_->ends[end] = snapped_on_surface({.point = held + motion(pointer), .normal = normal},
                                                       workspace_.settings.grid, pointer.alt);
        }};
    }

    std::optional<Knife> knife_;
    ClipKeep keep_ = ClipKeep::back;
};

}  // namespace

std::unique_ptr<Tool> make_clip_tool(Workspace& workspace) {
    return std::make_unique<ClipTool>(workspace);
}

}  // namespace sconce
