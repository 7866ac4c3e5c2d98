#include "app/editing/handles/motion.h"

#include "entities/geometry/angles.h"
#include "entities/geometry/polyhedron.h"

namespace sconce {
namespace {

constexpr double gizmo_pixels = 84;

Motion following(const Pointer& start, std::function<std::optional<glm::dvec3>(const Ray&)> locate) {
    const std::optional<glm::dvec3> first = locate(start.ray());
    return [first, locate = std::move(locate), last = std::make_shared<glm::dvec3>(0)](const Pointer& pointer) {
        const std::optional<glm::dvec3> now = locate(pointer.ray());
        if (first && now && glm::distance(*first, *now) < world_extent / 4) *last = *now - *first;
        return *last;
    };
}

}  // namespace

Motion along_line(const Pointer& start, const glm::dvec3& point, const glm::dvec3& direction) {
    return following(start, [line = Ray{point, direction}](const Ray& ray) -> std::optional<glm::dvec3> {
        const std::optional<double> distance = nearest_along(line, ray);
        if (!distance || glm::dot(line.at(*distance) - ray.origin, ray.direction) < 0) return std::nullopt;
        return line.direction * *distance;
    });
}

Motion on_plane(const Pointer& start, const glm::dvec3& point, const glm::dvec3& normal) {
    return following(start, [plane = Plane::at(point, normal)](const Ray& ray) -> std::optional<glm::dvec3> {
        const std::optional<double> distance = intersect(ray, plane);
        if (!distance) return std::nullopt;
        return ray.at(*distance) - plane.normal * glm::dot(plane.normal, ray.at(*distance));
    });
}

Motion across_view(const Pointer& start, const glm::dvec3& point) {
    const bool upright = start.view.flat() || std::abs(start.ray().direction.z) < 0.08;
    return on_plane(start, point, unit_axis(upright ? dominant_axis(start.view.forward()) : 2));
}

Motion snapped(Motion motion, const glm::dvec3& anchor, const Grid& grid) {
    return [motion = std::move(motion), anchor, &grid](const Pointer& pointer) {
        const glm::dvec3 offset = motion(pointer);
        // A hand that strays a little along the other axis must not pull an object that is off the grid onto it.
        const glm::bvec3 moves = glm::notEqual(grid.snap(offset * 2.0, pointer.alt), glm::dvec3(0));
        return glm::mix(glm::dvec3(0), grid.snap(anchor + offset, pointer.alt) - anchor, moves);
    };
}

void add_move_gizmo(const Projection& view, const glm::dvec3& center,
                    const std::function<Drag(const Pointer&, Motion)>& drag, Handles& handles) {
    if (view.flat() || !view.pixel(center)) return;
    const double length = gizmo_pixels * view.units_per_pixel(center);
    const glm::dvec3 sight = glm::normalize(center - view.camera.position);
    for (int axis = 0; axis < 3; ++axis) {
        const glm::dvec3 along = unit_axis(axis);
        const glm::dvec3 u = unit_axis((axis + 1) % 3) * length;
        const glm::dvec3 v = unit_axis((axis + 2) % 3) * length;
        if (std::abs(sight[axis]) < 0.985) {
            handles.push_back({Handle::Look::arrow,
                               {center + along * (0.18 * length), center + along * length},
                               palette::axes[axis],
                               "Drag to move along this axis. Shift clones, Alt skips the grid.",
                               [=](const Pointer& start) { return drag(start, along_line(start, center, along)); }});
        }
        if (std::abs(sight[axis]) > 0.2) {
            handles.push_back({Handle::Look::plate,
                               {center + (u + v) * 0.3, center + u * 0.48 + v * 0.3, center + (u + v) * 0.48,
                                center + u * 0.3 + v * 0.48},
                               palette::axes[axis],
                               "Drag to move in this plane. Shift clones, Alt skips the grid.",
                               [=](const Pointer& start) { return drag(start, on_plane(start, center, along)); }});
        }
    }
}

glm::dvec3 box_handle_place(const Projection& view, const Bounds& box, const glm::dvec3& direction) {
    return box.center() + direction * (box.size() / 2.0 + (view.flat() ? 7 / view.zoom : 0));
}

void add_box_handles(const Projection& view, const Bounds& box, const Grid& grid, const Color& color,
                     const std::function<void(const Bounds&)>& resize, Handles& handles) {
    for (int i = 0; i < 27; ++i) {
        const glm::dvec3 direction(i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1);
        const double count = glm::dot(direction, direction);
        if (count == 0 || (view.flat() ? direction[*view.axis] != 0 : count > 1)) continue;
        const glm::dvec3 held = box.center() + direction * box.size() / 2.0;
        const auto drag = [=, &grid](const Pointer& start) {
            const Motion motion = count > 1 ? across_view(start, held) : along_line(start, held, direction);
            return Drag{[=, &grid](const Pointer& pointer) {
                const glm::dvec3 moved = grid.snap(held + motion(pointer), pointer.alt);
                const glm::dvec3 least =
                    glm::min(box.size(), pointer.alt || !grid.snapping ? std::min(grid.size, 1.0) : grid.size);
                resize(
                    {glm::mix(box.min, glm::min(moved, box.max - least), glm::lessThan(direction, glm::dvec3(0))),
                     glm::mix(box.max, glm::max(moved, box.min + least), glm::greaterThan(direction, glm::dvec3(0)))});
            }};
        };
        handles.push_back({Handle::Look::square,
                           {box_handle_place(view, box, direction)},
                           color,
                           "Drag to resize. Alt skips the grid.",
                           drag});
    }
}

}  // namespace sconce
