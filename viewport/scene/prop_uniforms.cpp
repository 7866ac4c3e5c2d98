#include "viewport/scene/prop_uniforms.h"

#include <algorithm>
#include <bit>
#include <vector>

#include "viewport/bindings.h"

namespace sconce {
namespace {

void bind_grid(const Program& program, GpuScene::PlacedProp& placed, const ModelLight& light) {
    if (placed.grid_version != light.version) {
        std::vector<glm::vec3> texels;
        for (int face = 0; face < 6; ++face) {
            for (const AmbientCube& cube : light.cubes) texels.push_back(cube[face]);
        }
        // Padded to powers of two, so that all grids have one `shape_code`.
        const glm::ivec3 used = light.grid * glm::ivec3(1, 1, 6);
        const auto padded = [](int side) { return std::bit_ceil(static_cast<unsigned>(side)); };
        placed.grid = Texture(GL_TEXTURE_3D, GL_RGBA16F, {padded(used.x), padded(used.y), used.z});
        glClearTexImage(placed.grid.name(), 0, GL_RGBA, GL_FLOAT, nullptr);
        glTextureSubImage3D(placed.grid.name(), 0, 0, 0, 0, used.x, used.y, used.z, GL_RGB, GL_FLOAT, texels.data());
        placed.grid_version = light.version;
    }
    program.set("grid_points", glm::vec3(light.grid));
    placed.grid.bind(unit::ambient_grid);
    program.set("grid_corner", glm::vec3(placed.bounds.min));
    program.set("grid_steps", glm::vec3(light.grid - 1) / glm::max(glm::vec3(placed.bounds.size()), 1e-3F));
}

}  // namespace

const ModelLight* light_of(GpuScene::PlacedProp& placed, const Frame& frame) {
    const BakedSpace& space = frame.scene.space();
    if (!space.lighting) return nullptr;
    if (placed.lit_at != frame.scene.prop_light_epoch()) {
        placed.lighter.update(placed.prop, space, frame.state);
        placed.lit_at = frame.scene.prop_light_epoch();
    }
    frame.stats.unfinished |= !placed.lighter.settled();
    return &placed.lighter.light();
}

void set_prop_uniforms(const Program& program, GpuScene::PlacedProp& placed, const ModelLight* light,
                       const Frame& frame) {
    const std::vector<Probe>& probes = frame.scene.probes();
    const auto distance = [&](const Probe& probe) {
        return glm::distance(glm::dvec3(probe.position), placed.bounds.center());
    };
    program.set(
        "nearest_probe",
        probes.empty() ? -1 : static_cast<int>(std::ranges::min_element(probes, {}, distance) - probes.begin()));
    program.set("placement", placed.prop.transform);
    program.set("prop_tint", placed.prop.tint);

    std::vector<glm::vec4> lamps;
    for (std::size_t i = 0; i < ModelLight::most_lamps; ++i) {
        const Light lamp = light != nullptr && i < light->lamps.size() ? light->lamps[i] : Light{.color = glm::vec3(0)};
        lamps.insert(lamps.end(),
                     {{lamp.position, 0},
                      {lamp.color, 0},
                      falloff_terms(std::get<SourceFalloff>(lamp.falloff)),
                      {lamp.direction, 0},
                      {cone_terms(lamp.kind == Light::Kind::spot ? std::optional(lamp.cone) : std::nullopt), 0}});
    }
    program.set("lamp_data", lamps);
    program.set("prop_sun", light != nullptr ? glm::vec4(light->sun_color, light->sun_share) : glm::vec4(0));
    program.set("ambient_cube", light != nullptr ? light->cubes[0] : placed.prop.fixed_light.value_or(AmbientCube()));
    if (light != nullptr && light->cubes.size() > 1) bind_grid(program, placed, *light);
}

}  // namespace sconce
