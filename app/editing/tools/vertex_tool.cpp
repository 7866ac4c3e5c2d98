#include <algorithm>
#include <utility>

#include "app/editing/handles/motion.h"
#include "app/editing/picking.h"
#include "app/editing/tools/tools.h"
#include "entities/edit/reshape.h"

namespace sconce {
namespace {

using Points = std::vector<glm::dvec3>;

/// More handles than this could be neither seen nor told apart.
constexpr std::size_t most_edges = 3000;

bool has(const Points& points, const glm::dvec3& point) {
    return std::ranges::any_of(points, [&](const glm::dvec3& own) { return glm::distance(own, point) < 0.01; });
}

/// Moves corners and edges of the selected brushes. Corners that brushes share move together.
class VertexTool final : public Tool {
public:
    using Tool::Tool;

    std::string_view hint() const override {
        return workspace_.selected().empty()
                   ? "Click a brush to edit its corners."
                   : "Drag a corner or the middle of an edge. Ctrl+click or drag a box to take several.";
    }

    Handles handles(const Projection& view) override {
        // In a flat view one handle stands for all that lie behind one another.
        std::map<std::tuple<bool, double, double, double>, std::pair<glm::dvec3, Points>> spots;
        const auto add = [&](const glm::dvec3& place, const Points& corners) {
            glm::dvec3 key = glm::round(place * 100.0);
            if (view.flat()) key[*view.axis] = 0;
            auto& [where, members] = spots[{corners.size() > 1, key.x, key.y, key.z}];
            where = place;
            std::ranges::copy_if(corners, std::back_inserter(members),
                                 [&, &known = members](const glm::dvec3& corner) { return !has(known, corner); });
        };
        for (const auto& [from, to] : edges()) {
            add(from, {from});
            add(to, {to});
            if (view.pixel(from) != view.pixel(to)) add((from + to) / 2.0, {from, to});
        }

        Handles handles;
        for (const auto& [key, spot] : spots) handles.push_back(handle_for(spot.first, spot.second, std::get<0>(key)));
        if (const Points held = chosen(); !held.empty()) {
            add_move_gizmo(
                view, center(held),
                [this, held](const Pointer&, const Motion& motion) { return drag_corners(held, held[0], motion); },
                handles);
        }
        return handles;
    }

    void click(const Pointer& pointer) override {
        if (!drop()) Tool::click(pointer);
    }

    std::optional<Drag> drag(const Pointer& start) override {
        return rubber_band(start, [this](const InsideTest& inside, const Pointer& end) {
            if (!end.control) chosen_.clear();
            for (const auto& [from, to] : edges()) {
                for (const glm::dvec3& corner : {from, to}) {
                    if (inside(corner) && !has(chosen_, corner)) chosen_.push_back(corner);
                }
            }
        });
    }

    void nudge(const glm::dvec3& offset, const glm::dvec2& on_screen) override {
        if (chosen().empty()) return Tool::nudge(offset, on_screen);
        preview(chosen(), offset);
        workspace_.commit();
    }

    bool drop() override {
        const bool any = !chosen().empty();
        chosen_.clear();
        return any;
    }

private:
    std::vector<std::pair<glm::dvec3, glm::dvec3>> edges() const {
        std::vector<std::pair<glm::dvec3, glm::dvec3>> found;
        for (const ObjectId id : workspace_.selected()) {
            const auto* solid = workspace_.level().find<Solid>(id);
            if (solid == nullptr || found.size() > most_edges) continue;
            for (const Polygon& face : solid->polyhedron().faces) {
                for (std::size_t i = 0; i < face.size(); ++i) found.emplace_back(face[i], face[(i + 1) % face.size()]);
            }
        }
        return found;
    }

    /// Those that are still corners: an undo may have moved them.
    Points chosen() const {
        Points corners;
        for (const auto& [from, to] : chosen_.empty() ? decltype(edges())() : edges()) {
            if (has(chosen_, from) && !has(corners, from)) corners.push_back(from);
        }
        return corners;
    }

    Handle handle_for(const glm::dvec3& place, const Points& corners, bool edge) {
        const bool taken = std::ranges::all_of(corners, [&](const glm::dvec3& corner) { return has(chosen_, corner); });
        const auto drag = [=, this](const Pointer& start) {
            return drag_corners(taken ? chosen() : corners, corners[0], across_view(start, place));
        };
        const auto click = [=, this](const Pointer& pointer) {
            if (!pointer.control) chosen_.clear();
            std::erase_if(chosen_, [&](const glm::dvec3& corner) { return has(corners, corner); });
            if (!taken || !pointer.control) chosen_.insert(chosen_.end(), corners.begin(), corners.end());
        };
        return {edge ? Handle::Look::disk : Handle::Look::square,
                {place},
                taken  ? palette::removed
                : edge ? palette::pending
                       : palette::handle,
                edge ? "Drag to move this edge." : "Drag to move this corner. Drop it on another to weld them.",
                drag,
                click};
    }

    Drag drag_corners(const Points& corners, const glm::dvec3& anchor, const Motion& motion) {
        chosen_ = corners;
        return {[=, this, step = snapped(motion, anchor, workspace_.settings.grid)](const Pointer& pointer) {
            preview(corners, step(pointer));
        }};
    }

    void preview(const Points& corners, const glm::dvec3& offset) {
        const auto place = [=](const glm::dvec3& corner) { return has(corners, corner) ? corner + offset : corner; };
        if (!workspace_.preview("Move corners",
                                [this, place](Transaction& edit) { move_corners(edit, workspace_.selected(), place); }))
            return;
        chosen_ = corners;
        for (glm::dvec3& corner : chosen_) corner += offset;
    }

    Points chosen_;
};

}  // namespace

std::unique_ptr<Tool> make_vertex_tool(Workspace& workspace) {
    return std::make_unique<VertexTool>(workspace);
}

}  // namespace sconce
