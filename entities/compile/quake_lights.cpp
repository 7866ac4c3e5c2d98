#include "entities/compile/quake_lights.h"

#include <algorithm>
#include <set>
#include <unordered_set>

#include "entities/classes/key_spellings.h"

namespace sconce {
namespace {

std::string_view spelled(const KeyReader& keys, std::string_view key) {
    return spelling(keys.entity(), key, Dialect::quake);
}

/// A colour written from 0 to 1, or from 0 to 255.
glm::vec3 unit_color(std::span<const double> numbers) {
    if (numbers.size() < 3) return glm::vec3(1);
    const glm::vec3 color = glm::max(glm::vec3(numbers[0], numbers[1], numbers[2]), 0.0F);
    return std::max({color.r, color.g, color.b}) > 1 ? color / 255.0F : color;
}

/// A strength key, which may also be "r g b strength", and the colour key that goes with it.
struct Strength {
    glm::vec3 color;
    float value;
};

Strength read_strength(const KeyReader& keys, std::string_view key, std::string_view color_key) {
    const std::vector<double> numbers = keys.numbers(key);
    if (numbers.size() == 4) return {unit_color(numbers), static_cast<float>(numbers[3])};
    return {unit_color(keys.numbers(color_key)), numbers.empty() ? 0 : static_cast<float>(numbers[0])};
}

glm::vec3 mangle_direction(const glm::dvec3& yaw_pitch_roll) {
    return light_direction(yaw_pitch_roll.y, yaw_pitch_roll.x);
}

float angle_scale(const KeyReader& keys, const KeyReader& world) {
    const KeyReader& giver = keys.has("_anglescale") || keys.has("_anglesense") ? keys : world;
    return static_cast<float>(std::clamp(giver.number(spelled(giver, "_anglescale")), 0.0, 1.0));
}

float half_angle_cosine(double full_width) {
    return static_cast<float>(std::cos(glm::radians(std::clamp(full_width, 0.0, 360.0) / 2)));
}

Light compile_shader_sun(const ShaderSun& sun) {
    const glm::vec3 color = glm::max(sun.color, 1e-6F);
    // Quake 3 writes the intensity to its lightmaps as it is, with the plain cosine. Quake halves its lights.
    const auto strength = static_cast<float>(sun.intensity / QuakeLighting().range);
    return {.kind = Light::Kind::sun,
            .direction = -light_direction(sun.elevation, sun.azimuth),
            .color = color / std::max({color.r, color.g, color.b}),
            .falloff = QuakeFalloff{QuakeFalloff::Curve::none, strength, 1, 1},
            .spread = static_cast<float>(std::sin(glm::radians(std::clamp(sun.deviance, 0.0, 60.0)))),
            .entity = ObjectId::world};
}

/// The `asset_key`s of the materials of all solids that are shown.
std::set<std::string> shown_materials(const Level& level) {
    std::unordered_set<std::string_view> spellings;
    level.for_each<Solid>([&](ObjectId id, const Solid& solid) {
        if (!level.is_shown(id)) return;
        for (const Side& side : solid.sides) spellings.insert(side.material);
    });
    std::set<std::string> keys;
    for (const std::string_view name : spellings) keys.insert(asset_key(name));
    return keys;
}

}  // namespace

Light compile_quake_light(const KeyReader& keys) {
    const KeyReader world(keys.context().level.world(), keys.context());
    Strength strength = read_strength(keys, spelled(keys, "light"), "_color");
    if (strength.value == 0) strength.value = 300;

    const double delay = keys.number("delay");
    const double wait = keys.number("wait");
    QuakeFalloff falloff{
        .curve = static_cast<QuakeFalloff::Curve>(delay >= 0 && delay <= 5 ? static_cast<int>(delay) : 0),
        .strength = strength.value,
        .distance_scale = static_cast<float>((wait > 0 ? wait : 1) * world.number("_dist")),
        .angle_scale = angle_scale(keys, world)};
    if (const double reach = keys.number("_falloff"); reach > 0 && falloff.curve == QuakeFalloff::Curve::linear) {
        falloff.distance_scale = static_cast<float>(std::abs(strength.value) / reach);
    }
    falloff.distance_scale = std::max(falloff.distance_scale, 1e-6F);

    Light light{.position = keys.vector("origin"), .color = strength.color, .falloff = falloff};
    const std::optional<glm::dvec3> aimed = keys.target_direction();
    if (aimed || keys.has("mangle")) {
        const double width = keys.number("angle") > 0 ? keys.number("angle") : 40;
        const double soft_width = keys.number("_softangle");
        light.kind = Light::Kind::spot;
        light.direction = aimed ? glm::vec3(*aimed) : mangle_direction(keys.vector("mangle"));
        light.cone = {half_angle_cosine(soft_width > 0 ? std::min(soft_width, width) : width),
                      half_angle_cosine(width)};
        if (keys.flag("_sun")) light.kind = Light::Kind::sun;
    }
    return light;
}

std::optional<Light> compile_quake_sun(const KeyReader& world) {
    const Strength strength = read_strength(world, spelled(world, "_sunlight"), spelled(world, "_sunlight_color"));
    if (strength.value == 0) return std::nullopt;
    const double penumbra = std::clamp(world.number("_sunlight_penumbra"), 0.0, 60.0);
    return Light{.kind = Light::Kind::sun,
                 .direction = mangle_direction(world.vector(spelled(world, "_sunlight_mangle"))),
                 .color = strength.color,
                 .falloff = QuakeFalloff{QuakeFalloff::Curve::none, strength.value, 1, angle_scale(world, world)},
                 .spread = static_cast<float>(std::sin(glm::radians(penumbra)))};
}

QuakeLighting compile_quake_lighting(const KeyReader& world) {
    const Strength minimum = read_strength(world, spelled(world, "_minlight"), spelled(world, "_minlight_color"));
    const Strength dome = read_strength(world, "_sunlight2", spelled(world, "_sunlight2_color"));
    // The dome is many weak suns, and the mean of cos θ over a hemisphere is one half.
    const float dome_share = 1 - angle_scale(world, world) / 2;
    return {minimum.color * std::max(minimum.value, 0.0F), dome.color * std::max(dome.value, 0.0F) * dome_share,
            static_cast<float>(std::max(world.number("_range"), 0.0))};
}

std::vector<Light> compile_shader_suns(const CompileContext& context) {
    const ShaderSuns skies = context.assets.shader_suns();
    if (skies.empty()) return {};  // Spares most levels the pass over their faces.
    const std::set<std::string> shown = shown_materials(context.level);
    std::vector<Light> lights;
    for (const auto& [sky, suns] : skies) {
        for (const ShaderSun& sun : suns) {
            if (shown.contains(sky) && sun.intensity > 0) lights.push_back(compile_shader_sun(sun));
        }
    }
    return lights;
}

}  // namespace sconce
