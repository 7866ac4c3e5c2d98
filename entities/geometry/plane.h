#pragma once

#include <glm/glm.hpp>

#include <array>
#include <optional>

namespace sconce {

/// Three points on a plane, clockwise seen from outside, as map files give them.
using PlanePoints = std::array<glm::dvec3, 3>;

/// The points x with normal·x = offset. The normal has unit length and points outside.
struct Plane {
    glm::dvec3 normal{0, 0, 1};
    double offset = 0;

    static Plane at(const glm::dvec3& point, const glm::dvec3& normal) { return {normal, glm::dot(normal, point)}; }

    /// Nothing if the points lie on one line.
    static std::optional<Plane> through(const PlanePoints& points) {
        const glm::dvec3 normal = glm::cross(points[0] - points[1], points[2] - points[1]);
        const double length = glm::length(normal);
        if (!(length > 1e-9 && length < 1e30)) return std::nullopt;
        return at(points[0], normal / length);
    }

    /// Positive outside.
    double distance(const glm::dvec3& point) const { return glm::dot(normal, point) - offset; }
    Plane flipped() const { return {-normal, -offset}; }

    bool operator==(const Plane&) const = default;
};

}  // namespace sconce
