#include "entities/scene/material.h"

#include "colorgrade/srgb.h"

namespace sconce {

glm::vec3 mean_color(const Image& image) {
    glm::dvec3 sum(0);
    double weight = 0;
    for (const glm::u8vec4& pixel : image.pixels) {
        const double alpha = pixel.a + 1e-6;  // An image that is clear all over still has a colour.
        sum += alpha *
               glm::dvec3(srgb_byte_to_linear(pixel.r), srgb_byte_to_linear(pixel.g), srgb_byte_to_linear(pixel.b));
        weight += alpha;
    }
    return sum / weight;
}

Material make_material(std::string name, ImagePtr albedo, const glm::vec3& tint) {
    // Below 1, so that bounced light always dies away.
    const glm::vec3 reflectivity = glm::clamp(mean_color(*albedo) * tint, 0.0F, 0.99F);
    return {.name = std::move(name), .albedo = std::move(albedo), .tint = tint, .reflectivity = reflectivity};
}

}  // namespace sconce
