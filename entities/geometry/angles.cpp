#include "entities/geometry/angles.h"

#include <cmath>

namespace sconce {
namespace {

struct Turn {
    double cos;
    double sin;
};

Turn turn(double degrees) {
    const double radians = glm::radians(std::fmod(degrees, 360));
    const Turn exact{std::cos(radians), std::sin(radians)};
    return std::fmod(degrees, 90) == 0 ? Turn{std::round(exact.cos), std::round(exact.sin)} : exact;
}

}  // namespace

glm::dmat3 rotation_from_angles(const glm::dvec3& angles) {
    const Turn p = turn(angles.x);
    const Turn y = turn(angles.y);
    const Turn r = turn(angles.z);
    const glm::dmat3 yaw(y.cos, y.sin, 0, -y.sin, y.cos, 0, 0, 0, 1);
    const glm::dmat3 pitch(p.cos, 0, -p.sin, 0, 1, 0, p.sin, 0, p.cos);
    const glm::dmat3 roll(1, 0, 0, 0, r.cos, r.sin, 0, -r.sin, r.cos);
    return yaw * pitch * roll;
}

glm::dvec3 angles_from_rotation(const glm::dmat3& rotation) {
    const glm::dvec3& forward = rotation[0];
    const glm::dvec3& left = rotation[1];
    const double level = std::hypot(forward.x, forward.y);
    const double pitch = std::atan2(-forward.z, level);
    if (level < 1e-9) return glm::degrees(glm::dvec3(pitch, std::atan2(-left.x, left.y), 0));
    return glm::degrees(glm::dvec3(pitch, std::atan2(forward.y, forward.x), std::atan2(left.z, rotation[2].z)));
}

glm::dvec3 angles_from_direction(const glm::dvec3& direction) {
    const double pitch = std::atan2(-direction.z, std::hypot(direction.x, direction.y));
    return glm::degrees(glm::dvec3(pitch, std::atan2(direction.y, direction.x), 0));
}

glm::dvec3 light_direction(double pitch, double yaw) {
    return rotation_from_angles({-pitch, yaw, 0})[0];
}

glm::dmat4 placement(const glm::dvec3& origin, const glm::dvec3& angles, double scale) {
    glm::dmat4 transform(rotation_from_angles(angles) * scale);
    transform[3] = glm::dvec4(origin, 1);
    return transform;
}

glm::dvec3 any_perpendicular(const glm::dvec3& normal) {
    return glm::normalize(glm::cross(std::abs(normal.z) < 0.9 ? glm::dvec3(0, 0, 1) : glm::dvec3(0, 1, 0), normal));
}

int dominant_axis(const glm::dvec3& vector) {
    constexpr double tie = 1e-9;
    const glm::dvec3 size = glm::abs(vector);
    if (size.z + tie >= size.x && size.z + tie >= size.y) return 2;
    return size.x + tie >= size.y ? 0 : 1;
}

}  // namespace sconce
