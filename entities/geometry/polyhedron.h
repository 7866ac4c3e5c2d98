#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "entities/geometry/polygon.h"

namespace sconce {

/// No solid may reach further from the origin than this, on any axis.
constexpr double world_extent = 131072;

enum class SolidFault { none, too_few_sides, bad_plane, open, empty };

/// The fault as the end of a sentence that begins "the solid".
std::string_view describe(SolidFault fault);

/// The convex body behind a set of planes.
struct Polyhedron {
    std::vector<Plane> planes;
    std::vector<Polygon> faces;  ///< One per plane; empty where the plane does not touch the body.
    Bounds bounds;
    SolidFault fault = SolidFault::none;  ///< With a fault, every face is empty.

    bool valid() const { return fault == SolidFault::none; }
    double volume() const;
    /// Each once.
    std::vector<glm::dvec3> corners() const;
    /// Whether every edge has exactly one face on each side. Rounding can break this where faces are slivers.
    bool watertight() const;

    /// True if `point` is more than `depth` inside every plane.
    bool contains(const glm::dvec3& point, double depth = 0) const;
};

/// Faces that meet share their corners bit for bit.
Polyhedron intersect_half_spaces(std::vector<Plane> planes);
Polyhedron intersect_half_spaces(std::span<const PlanePoints> planes);

}  // namespace sconce
