#pragma once

#include <glm/glm.hpp>

#include <cstdint>

namespace sconce {

/// Mixes the bits of `value` well.
inline std::uint32_t scramble(std::uint32_t value) {
    value = (value ^ value >> 16) * 0x7FEB352DU;
    value = (value ^ value >> 15) * 0x846CA68BU;
    return value ^ value >> 16;
}

/// A seed that depends only on a place, so that an edit elsewhere does not change the noise here.
std::uint32_t seed_at(const glm::vec3& position);

/// The longest sequence that `disk_point` gives.
constexpr int max_samples = 16384;

/// Sobol's sequence in the unit square. The first 2ⁿ points are evenly spread for every n from 4 up, whatever the
/// seed, and from point 64 on each aligned run of sixteen lies close together, which suits a ray packet.
glm::vec2 square_point(int index, std::uint32_t seed);

/// `square_point` on the unit disk, by a map that keeps areas and neighbours.
glm::vec2 disk_point(int index, std::uint32_t seed);

/// The same points, with the first 64 in runs of sixteen too. Fewer than 64 of these are not evenly spread.
glm::vec2 packet_disk_point(int index, std::uint32_t seed);

/// Direction `index` of `count` that are spread evenly over the sphere.
glm::vec3 sphere_direction(int index, int count);

/// Three axes at right angles, of which the last is the unit vector `normal`.
inline glm::mat3 frame_around(const glm::vec3& normal) {
    const float sign = std::copysign(1.0F, normal.z);
    const float a = -1 / (sign + normal.z);
    const float b = normal.x * normal.y * a;
    return {{1 + sign * normal.x * normal.x * a, sign * b, -sign * normal.x},
            {b, sign + normal.y * normal.y * a, -normal.y},
            normal};
}

/// The direction above a point of the unit disk. Even points give directions with the density cos θ.
inline glm::vec3 above_disk(const glm::vec2& point) {
    return {point, std::sqrt(std::max(1 - glm::dot(point, point), 1e-6F))};
}

}  // namespace sconce
