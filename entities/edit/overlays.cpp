#include "entities/edit/overlays.h"

#include <array>

#include "entities/base/text.h"

namespace sconce {
namespace {

constexpr int basis_decimals = 6;
constexpr int corner_decimals = 4;
constexpr std::array corner_keys{"uv0", "uv1", "uv2", "uv3"};

void swap_values(Entity& entity, const char* first, const char* second) {
    if (entity.find(first) == nullptr || entity.find(second) == nullptr) return;
    std::string value(entity.value(first));
    entity.set(first, std::string(entity.value(second)));
    entity.set(second, std::move(value));
}

}  // namespace

// A corner lies at BasisOrigin + x BasisU + y BasisV. The basis stays orthonormal and keeps its handedness, so the
// corners take up any scale, shear and mirror.
void transform_overlay(Entity& overlay, const glm::dmat3& linear) {
    const std::optional<glm::dvec3> old_u = parse_vector(overlay.value("BasisU"));
    const std::optional<glm::dvec3> old_v = parse_vector(overlay.value("BasisV"));
    const std::optional<glm::dvec3> old_normal = parse_vector(overlay.value("BasisNormal"));
    if (!old_u || !old_v || !old_normal) return;
    const double handedness = glm::dot(glm::cross(*old_normal, *old_u), *old_v);
    if (!std::isnormal(handedness)) return;

    const glm::dvec3 normal = glm::normalize(glm::transpose(glm::inverse(linear)) * *old_normal);
    const glm::dvec3 u = glm::normalize(linear * *old_u);
    const glm::dvec3 v = glm::normalize(glm::cross(normal, u)) * glm::sign(handedness);
    overlay.set("BasisNormal", format_vector(rounded(normal, basis_decimals)));
    overlay.set("BasisU", format_vector(rounded(u, basis_decimals)));
    overlay.set("BasisV", format_vector(rounded(v, basis_decimals)));
    for (const char* key : corner_keys) {
        const std::optional<glm::dvec3> corner = parse_vector(overlay.value(key));
        if (!corner) continue;
        const glm::dvec3 offset = linear * (*old_u * corner->x + *old_v * corner->y);
        overlay.set(key,
                    format_vector(rounded({glm::dot(offset, u), glm::dot(offset, v), corner->z}, corner_decimals)));
    }
    if (glm::determinant(linear) > 0) return;
    // In a mirror the corners run the other way round. They change places along V, each with its part of the picture.
    swap_values(overlay, "uv0", "uv1");
    swap_values(overlay, "uv2", "uv3");
    swap_values(overlay, "StartV", "EndV");
}

}  // namespace sconce
