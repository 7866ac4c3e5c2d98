#pragma once

#include <glm/glm.hpp>

#include <limits>

namespace sconce {

/// An axis-aligned box. It starts empty.
struct Bounds {
    glm::dvec3 min{std::numeric_limits<double>::max()};
    glm::dvec3 max{std::numeric_limits<double>::lowest()};

    bool empty() const { return min.x > max.x; }
    glm::dvec3 center() const { return (min + max) / 2.0; }
    glm::dvec3 size() const { return max - min; }

    /// Corner 0 to 7: bits 0, 1 and 2 choose the high side in X, Y and Z.
    glm::dvec3 corner(int index) const { return glm::mix(min, max, glm::bvec3(index & 1, index & 2, index & 4)); }

    void add(const glm::dvec3& point) { add(Bounds{point, point}); }
    void add(const Bounds& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }

    Bounds grown(double margin) const { return {min - margin, max + margin}; }

    /// The box round this one after `transform`.
    Bounds transformed(const glm::dmat4& transform) const {
        Bounds result;
        for (int i = 0; i < 8 && !empty(); ++i) result.add(glm::dvec3(transform * glm::dvec4(corner(i), 1)));
        return result;
    }

    /// Touching counts.
    bool overlaps(const Bounds& other) const {
        return glm::all(glm::lessThanEqual(min, other.max)) && glm::all(glm::lessThanEqual(other.min, max));
    }
    bool contains(const glm::dvec3& point) const { return overlaps({point, point}); }

    bool operator==(const Bounds&) const = default;
};

}  // namespace sconce
