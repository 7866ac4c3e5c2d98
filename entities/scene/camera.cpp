#include "entities/scene/camera.h"

#include <algorithm>

namespace sconce {
namespace {

double half_width(double fov) {
    return std::tan(glm::radians(fov) / 2);
}

}  // namespace

Camera Camera::framing(const Bounds& bounds, const glm::dvec3& angles, double fov, double aspect) {
    Camera camera{bounds.empty() ? glm::dvec3(0) : bounds.center(), angles, fov};
    const glm::dmat3 to_view = glm::inverse(camera.view_directions(aspect));
    double distance = 64;
    for (int i = 0; i < 8 && !bounds.empty(); ++i) {
        const glm::dvec3 corner = to_view * (bounds.corner(i) - camera.position);
        distance = std::max(distance, 1.1 * std::max(std::abs(corner.x), std::abs(corner.y)) - corner.z);
    }
    camera.position -= camera.forward() * distance;
    return camera;
}

glm::dmat4 Camera::view_projection(double aspect) const {
    const glm::dmat3 to_view = glm::inverse(view_directions(aspect));
    glm::dmat4 view(to_view);
    view[3] = glm::dvec4(to_view * -position, 1);
    const glm::dmat4 projection(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, near_distance, 0);
    return projection * view;
}

glm::dmat3 Camera::view_directions(double aspect) const {
    const glm::dmat3 axes = rotation_from_angles(angles);
    return {-axes[1] * half_width(fov), axes[2] * (half_width(fov) / aspect), axes[0]};
}

Ray Camera::ray_through(const glm::dvec2& pixel, const glm::dvec2& view_size) const {
    const glm::dvec3 on_screen(2 * pixel.x / view_size.x - 1, 1 - 2 * pixel.y / view_size.y, 1);
    return {position, glm::normalize(view_directions(view_size.x / view_size.y) * on_screen)};
}

}  // namespace sconce
