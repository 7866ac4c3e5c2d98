#include "entities/geometry/polyhedron.h"

#include <algorithm>

#include "entities/geometry/angles.h"

namespace sconce {
namespace {

/// Files round plane points, so planes that should meet in one corner miss each other by about this much.
constexpr double weld_distance = 2e-3;
constexpr double clip_tolerance = 1e-6;

Polygon square_on(const Plane& plane) {
    const glm::dvec3 origin = plane.normal * plane.offset;
    const glm::dvec3 u = any_perpendicular(plane.normal) * (4 * world_extent);
    const glm::dvec3 v = glm::cross(plane.normal, u);
    return {origin - u - v, origin + u - v, origin + u + v, origin - u + v};
}

bool same_plane(const Plane& a, const Plane& b) {
    return glm::dot(a.normal, b.normal) > 1 - 1e-12 && std::abs(a.offset - b.offset) < on_plane_tolerance;
}

Polygon face_on(std::span<const Plane> planes, std::size_t index) {
    Polygon face = square_on(planes[index]);
    for (std::size_t other = 0; other < planes.size() && !face.empty(); ++other) {
        if (same_plane(planes[index], planes[other])) {
            if (other < index) return {};  // Of repeated planes, the first has the face.
        } else if (side_of(face, planes[other], clip_tolerance) != PlaneSide::back) {
            face = split(face, planes[other], clip_tolerance).back;
        }
    }
    return face;
}

/// Takes away the noise of clipping from a corner that lies on a power-of-two grid.
glm::dvec3 cleaned(const glm::dvec3& corner) {
    const glm::dvec3 on_grid = glm::round(corner * 64.0) / 64.0;
    return glm::mix(corner, on_grid, glm::lessThan(glm::abs(corner - on_grid), glm::dvec3(1e-6)));
}

void weld(std::vector<Polygon>& faces) {
    std::vector<glm::dvec3> corners;
    for (Polygon& face : faces) {
        for (glm::dvec3& corner : face) {
            const auto near = [&](const glm::dvec3& known) {
                return glm::dot(known - corner, known - corner) < weld_distance * weld_distance;
            };
            const auto known = std::ranges::find_if(corners, near);
            corner = known != corners.end() ? *known : corners.emplace_back(cleaned(corner));
        }
        face.erase(std::unique(face.begin(), face.end()), face.end());
        if (face.size() > 1 && face.front() == face.back()) face.pop_back();
        if (face.size() < 3) face.clear();
    }
}

Polyhedron faulty(std::size_t sides, SolidFault fault) {
    return {std::vector<Plane>(sides), std::vector<Polygon>(sides), {}, fault};
}

}  // namespace

std::string_view describe(SolidFault fault) {
    switch (fault) {
        case SolidFault::none: return "is valid";
        case SolidFault::too_few_sides: return "has fewer than four sides";
        case SolidFault::bad_plane: return "has a side whose three points do not make a plane";
        case SolidFault::open: return "is not closed, or reaches beyond the world";
        case SolidFault::empty: return "has no volume";
    }
    return {};
}

double Polyhedron::volume() const {
    double sum = 0;
    for (const Polygon& face : faces) {
        if (!face.empty()) sum += glm::dot(area_vector(face), face[0] - bounds.center());
    }
    return sum / 3;
}

std::vector<glm::dvec3> Polyhedron::corners() const {
    std::vector<glm::dvec3> result;
    for (const Polygon& face : faces) {
        for (const glm::dvec3& corner : face) {
            if (std::ranges::find(result, corner) == result.end()) result.push_back(corner);
        }
    }
    return result;
}

bool Polyhedron::watertight() const {
    using Edge = std::array<double, 6>;
    std::vector<Edge> forwards;
    std::vector<Edge> backwards;
    for (const Polygon& face : faces) {
        for (std::size_t i = 0; i < face.size(); ++i) {
            const glm::dvec3& a = face[i];
            const glm::dvec3& b = face[(i + 1) % face.size()];
            forwards.push_back({a.x, a.y, a.z, b.x, b.y, b.z});
            backwards.push_back({b.x, b.y, b.z, a.x, a.y, a.z});
        }
    }
    std::ranges::sort(forwards);
    std::ranges::sort(backwards);
    return valid() && forwards == backwards && std::ranges::adjacent_find(forwards) == forwards.end();
}

bool Polyhedron::contains(const glm::dvec3& point, double depth) const {
    return valid() && std::ranges::all_of(planes, [&](const Plane& plane) { return plane.distance(point) < -depth; });
}

Polyhedron intersect_half_spaces(std::vector<Plane> planes) {
    const std::size_t sides = planes.size();
    if (sides < 4) return faulty(sides, SolidFault::too_few_sides);

    Polyhedron body{std::move(planes)};
    for (std::size_t i = 0; i < sides; ++i) body.faces.push_back(face_on(body.planes, i));
    weld(body.faces);
    for (const Polygon& face : body.faces) body.bounds.add(bounds_of(face));

    if (body.bounds.empty()) return faulty(sides, SolidFault::empty);
    const Bounds world{glm::dvec3(-world_extent), glm::dvec3(world_extent)};
    if (!world.contains(body.bounds.min) || !world.contains(body.bounds.max)) return faulty(sides, SolidFault::open);
    const auto face_count = std::ranges::count_if(body.faces, [](const Polygon& face) { return !face.empty(); });
    if (face_count < 4 || body.volume() < 1e-6) return faulty(sides, SolidFault::empty);
    return body;
}

Polyhedron intersect_half_spaces(std::span<const PlanePoints> planes) {
    std::vector<Plane> result;
    result.reserve(planes.size());
    for (const PlanePoints& points : planes) {
        const std::optional<Plane> plane = Plane::through(points);
        if (!plane) return faulty(planes.size(), SolidFault::bad_plane);
        result.push_back(*plane);
    }
    return intersect_half_spaces(std::move(result));
}

}  // namespace sconce
