#include "entities/geometry/convex_hull.h"

#include <algorithm>

#include "entities/geometry/polygon.h"

namespace sconce {
namespace {

/// A large triangle of `points`, which lie in one plane, wound to face along `normal`.
PlanePoints widest_triangle(const std::vector<glm::dvec3>& points, const glm::dvec3& normal) {
    const auto farthest_from = [&](const glm::dvec3& from) {
        return std::ranges::max(points, {}, [&](const glm::dvec3& point) { return glm::distance(point, from); });
    };
    const glm::dvec3 a = farthest_from(points[0]);
    const glm::dvec3 b = farthest_from(a);
    const auto turn = [&](const glm::dvec3& c) { return glm::dot(glm::cross(a - b, c - b), normal); };
    const glm::dvec3 c = std::ranges::max(points, {}, [&](const glm::dvec3& point) { return std::abs(turn(point)); });
    return turn(c) > 0 ? PlanePoints{a, b, c} : PlanePoints{c, b, a};
}

/// `plane` or its flip, whichever has no point in front.
std::optional<Plane> supporting(const Plane& plane, std::span<const glm::dvec3> points) {
    bool front = false;
    bool back = false;
    for (const glm::dvec3& point : points) {
        front |= plane.distance(point) > on_plane_tolerance;
        back |= plane.distance(point) < -on_plane_tolerance;
        if (front && back) return std::nullopt;
    }
    return front ? plane.flipped() : plane;
}

}  // namespace

std::vector<PlanePoints> convex_hull(std::span<const glm::dvec3> points) {
    std::vector<PlanePoints> hull;
    std::vector<Plane> found;
    const auto consider = [&](const PlanePoints& triple) {
        const std::optional<Plane> through = Plane::through(triple);
        const std::optional<Plane> plane = through ? supporting(*through, points) : std::nullopt;
        if (!plane) return;
        const auto holds = [](const Plane& holder) {
            return [&](const glm::dvec3& point) { return std::abs(holder.distance(point)) <= on_plane_tolerance; };
        };
        std::vector<glm::dvec3> on_it;
        std::ranges::copy_if(points, std::back_inserter(on_it), holds(*plane));
        const PlanePoints widest = widest_triangle(on_it, plane->normal);
        const double height = glm::length(glm::cross(widest[0] - widest[1], widest[2] - widest[1])) /
                              std::max(glm::distance(widest[0], widest[1]), glm::distance(widest[2], widest[1]));
        if (height < 10 * on_plane_tolerance) return;  // An edge, not a face.
        if (std::ranges::any_of(found, [&](const Plane& known) { return std::ranges::all_of(widest, holds(known)); }))
            return;
        hull.push_back(widest);
        found.push_back(*plane);
    };
    for (std::size_t a = 0; a < points.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            for (std::size_t c = 0; c < b; ++c) consider({points[a], points[b], points[c]});
        }
    }
    return hull;
}

}  // namespace sconce
