#include "app/editing/picking.h"

#include <algorithm>

#include "entities/geometry/angles.h"

namespace sconce {
namespace {

using Hit = ObjectIndex::Hit;

constexpr double pick_radius = 6;  // Pixels.

std::vector<Hit> visible_hits(const Workspace& workspace, const Pointer& pointer) {
    const Projection& view = pointer.view;
    const double spread =
        view.flat() ? 0 : 2 * pick_radius * view.units_per_pixel(view.camera.position + view.camera.forward());
    std::vector<Hit> hits = workspace.index().along(pointer.ray(), spread);
    std::erase_if(hits, [&](const Hit& hit) {
        if (hit.material == nullptr) return !workspace.settings.icons && !workspace.selected().contains(hit.id);
        return !workspace.settings.tool_brushes && layer_of(hit.material->role) > MeshLayer::sky;
    });
    std::ranges::stable_partition(hits, [&](const Hit& hit) {
        return view.flat() || hit.material == nullptr || layer_of(hit.material->role) != MeshLayer::volume ||
               hit.distance < Overlay::volume_range;
    });
    return hits;
}

template <typename Test>
std::optional<Hit> first_hit(const Workspace& workspace, const Pointer& pointer, const Test& test) {
    const std::vector<Hit> hits = visible_hits(workspace, pointer);
    const auto found = std::ranges::find_if(hits, test);
    return found == hits.end() ? std::nullopt : std::optional(*found);
}

std::vector<ObjectId> under_in_flat_view(const Workspace& workspace, const Pointer& pointer) {
    const Projection& view = pointer.view;
    ObjectIds around;
    for (const Hit& hit : workspace.index().along(pointer.ray())) around.insert(hit.id);

    std::vector<std::tuple<int, double, ObjectId>> ranked;
    for (const ObjectId id :
         workspace.index().overlapping(view.column(pointer.pixel - pick_radius, pointer.pixel + pick_radius))) {
        const auto& [bounds, shape] = *workspace.index().find(id);
        if (!shape && !workspace.settings.icons) continue;
        double nearest = view.pixels_to(pointer.pixel, bounds.center(), bounds.center());
        if (shape)
            shape->for_each_edge([&](const glm::dvec3& from, const glm::dvec3& to) {
                nearest = std::min(nearest, view.pixels_to(pointer.pixel, from, to));
            });
        const double area = bounds.size()[view.right_axis()] * bounds.size()[view.up_axis()];
        if (!shape || nearest <= pick_radius / 2 || around.contains(id))
            ranked.emplace_back(!shape ? 0 : nearest <= pick_radius / 2 ? 1 : 2, area, id);
    }
    std::ranges::sort(ranked);
    std::vector<ObjectId> objects;
    objects.reserve(ranked.size());
    for (const auto& [rank, area, id] : ranked) objects.push_back(id);
    return objects;
}

}  // namespace

std::vector<ObjectId> objects_under(const Workspace& workspace, const Pointer& pointer) {
    if (pointer.view.flat()) return under_in_flat_view(workspace, pointer);
    std::vector<ObjectId> objects;
    for (const Hit& hit : visible_hits(workspace, pointer)) objects.push_back(hit.id);
    return objects;
}

std::optional<Hit> surface_under(const Workspace& workspace, const Pointer& pointer) {
    return first_hit(workspace, pointer, [](const Hit& hit) {
        return hit.material != nullptr && layer_of(hit.material->role) != MeshLayer::volume;
    });
}

std::optional<Hit> face_under(const Workspace& workspace, const Pointer& pointer) {
    return first_hit(workspace, pointer, [&](const Hit& hit) {
        const auto* solid = workspace.level().find<Solid>(hit.id);
        return solid != nullptr && !solid->patch;
    });
}

Hit footing_under(const Workspace& workspace, const Pointer& pointer) {
    if (const std::optional<Hit> hit = surface_under(workspace, pointer)) return *hit;
    const std::optional<double> ground = intersect(pointer.ray(), Plane());
    return {.point = pointer.ray().at(ground && *ground < 8192 ? *ground : 256)};
}

glm::dvec3 snapped_on_surface(const Hit& hit, const Grid& grid, bool free) {
    const int axis = dominant_axis(hit.normal);
    glm::dvec3 point = grid.snap(hit.point, free);
    point[axis] -= Plane::at(hit.point, hit.normal).distance(point) / hit.normal[axis];
    point[axis] = std::round(point[axis] * 1024) / 1024;
    return point;
}

Drag rubber_band(const Pointer& start, std::function<void(const InsideTest& inside, const Pointer& end)> take) {
    const auto now = std::make_shared<glm::dvec2>(start.pixel);
    return {
        .move = [now](const Pointer& pointer) { *now = pointer.pixel; },
        .finish =
            [start, take = std::move(take)](const Pointer& end) {
                const auto inside = [&](const glm::dvec3& point) {
                    const std::optional<glm::dvec2> pixel = end.view.pixel(point);
                    return pixel && *pixel == glm::clamp(*pixel, glm::min(start.pixel, end.pixel),
                                                         glm::max(start.pixel, end.pixel));
                };
                take(inside, end);
            },
        .sketch =
            [start, now](const Projection& view, Sketch& sketch) {
                if (view.axis != start.view.axis) return;
                Polygon corners;
                for (const glm::dvec2& pixel : {start.pixel, {now->x, start.pixel.y}, *now, {start.pixel.x, now->y}})
                    corners.push_back(view.ray(pixel).at(64));
                sketch.add_loop(corners, {palette::pending, 1, 1});
                sketch.add_fill(corners, {palette::faded(palette::pending, 28), 1, 1});
            }};
}

}  // namespace sconce
