#include "entities/scene/model_light.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <variant>

#include "colorgrade/srgb.h"
#include "entities/scene/arrival.h"

namespace sconce {
namespace {

constexpr std::size_t most_lights = 64;
/// The strongest get a ray to each of the prop's test points; the rest get one.
constexpr std::size_t closely_tested = 8;
constexpr int most_grid_points = 32;
constexpr float seconds_to_follow = 0.15F;
/// A boost raises the ambient light to this share of the direct, but by no more than `most_boost`.
constexpr float boosted_share = 0.3F;
constexpr float most_boost = 5;

glm::vec3 face_normal(int face) {
    return glm::mat3(1)[face / 2] * (face % 2 == 0 ? 1.0F : -1.0F);
}

/// The middle of the box and a point towards each side, apart from those that are inside solids.
std::vector<glm::vec3> test_points(const Bounds& box, const Obstacles& obstacles) {
    std::vector<glm::vec3> points{box.center()};
    for (int face = 0; face < 6; ++face)
        points.push_back(points[0] + face_normal(face) * glm::vec3(box.size()) * 0.45F);
    std::erase_if(points, [&](const glm::vec3& point) { return obstacles.is_buried(point); });
    return points;
}

/// Gives each point of a grid that has no cube that of its darkest neighbour, so that no light comes out of a wall.
void fill_gaps(std::vector<std::optional<AmbientCube>>& cubes, const glm::ivec3& grid) {
    const auto brightness = [](const AmbientCube& cube) {
        return luminance(std::accumulate(cube.begin(), cube.end(), glm::vec3(0)));
    };
    for (std::vector<std::optional<AmbientCube>> known; std::exchange(known, cubes) != cubes;) {
        for (int i = 0; i < std::ssize(cubes); ++i) {
            for (int face = 0; face < 6 && !known[i]; ++face) {
                const glm::ivec3 at = glm::clamp(
                    glm::ivec3(i % grid.x, i / grid.x % grid.y, i / grid.x / grid.y) + glm::ivec3(face_normal(face)),
                    glm::ivec3(0), grid - 1);
                const std::optional<AmbientCube>& other = known[(at.z * grid.y + at.y) * grid.x + at.x];
                if (other && (!cubes[i] || brightness(*other) < brightness(*cubes[i]))) cubes[i] = other;
            }
        }
    }
}

/// A lamp that gives the same at `point`, and that a shader can work out.
Light as_lamp(const Light& light, float share, const glm::vec3& point, const Lighting& lighting) {
    const auto* falloff = std::get_if<SourceFalloff>(&light.falloff);
    if (light.kind <= Light::Kind::spot && falloff != nullptr && falloff->fade_start == SourceFalloff::never)
        return {light.kind, light.position, light.direction, light.color * share, *falloff, light.cone};
    const Arrival arrival = arrival_at(light, point);
    return {.position = point + arrival.toward * std::clamp(arrival.distance, 1.0F, 1e5F),
            .color = head_on(light, arrival.strength, lighting) * share};
}

}  // namespace

const Light* BakedSpace::sun() const {
    if (!lighting) return nullptr;
    const auto found = std::ranges::find(lighting->lights, Light::Kind::sun, &Light::kind);
    return found != lighting->lights.end() ? &*found : nullptr;
}

glm::ivec3 light_grid_size(const Prop& prop, const glm::dvec3& size, const BakedSpace& space) {
    if (!space.volume || prop.lighting_origin) return glm::ivec3(1);
    const glm::vec3 cells = glm::vec3(size) / space.volume->spacing;
    const bool large = glm::any(glm::greaterThan(cells, glm::vec3(1)));
    return large ? glm::ivec3(glm::clamp(cells + 2.0F, 2.0F, float{most_grid_points})) : glm::ivec3(1);
}

glm::vec3 head_on(const Light& light, float strength, const Lighting& lighting) {
    LightSum sum;
    sum.add(light, strength, 1);
    return sum.total(lighting.quake, 0) - LightSum().total(lighting.quake, 0);
}

ModelLighter::Sightings ModelLighter::look_for_lights(const BakedSpace& space) const {
    const std::vector<glm::vec3> points = test_points(box_, space.obstacles);
    const std::vector<Light>& lights = lighting_->lights;
    std::vector<std::pair<float, std::size_t>> ranked;
    for (std::size_t i = 0; i < lights.size(); ++i) {
        float strength = 0;
        for (const glm::vec3& point : points) strength = std::max(strength, arrival_at(lights[i], point).strength);
        const float brightness = luminance(head_on(lights[i], strength, *lighting_));
        if (brightness > 0 && !lights[i].switching.bounce_only) ranked.emplace_back(brightness, i);
    }
    std::ranges::sort(ranked, std::greater());
    ranked.resize(std::min(ranked.size(), most_lights));

    Sightings sightings;
    for (std::size_t rank = 0; rank < ranked.size(); ++rank) {
        const Light& light = lights[ranked[rank].second];
        const auto tested = std::span(points).first(rank < closely_tested ? points.size() : 1);
        const auto seen = std::ranges::count_if(tested, [&](const glm::vec3& point) {
            if (light.kind == Light::Kind::sun) return space.obstacles.sees_sky({point, -light.direction});
            return space.obstacles.is_clear(
                point, light.position + (light.kind == Light::Kind::area ? light.direction : glm::vec3(0)));
        });
        if (seen > 0) sightings[ranked[rank].second] = static_cast<float>(seen) / static_cast<float>(tested.size());
    }
    return sightings;
}

ModelLighter::Sightings ModelLighter::averaged_sightings() const {
    Sightings mixed;
    for (const auto& [light, share] : sightings_) mixed[light] = share * (1 - lag_);
    for (const auto& [light, share] : old_sightings_) {
        if (share * lag_ > 1e-3F) mixed[light] += share * lag_;
    }
    return mixed;
}

AmbientCube ModelLighter::indirect_at(const glm::vec3& point, std::optional<AmbientCube> cube, const BakedSpace& space,
                                      const FrameState& state) const {
    // A middle that is in a wall borrows from the top.
    for (const glm::vec3& tried : {point, glm::vec3(point.x, point.y, box_.max.z)}) {
        if (!cube && space.volume) cube = space.volume->at(tried, state.style_time(), state.switched);
    }
    if (!cube) cube.emplace().fill(lighting_->sky_light);
    if (!lighting_->quake) return *cube;
    const bool open = lighting_->quake->sky_dome != glm::vec3(0) && space.obstacles.sees_sky({point, {0, 0, 1}});
    for (int face = 0; face < 6; ++face)
        (*cube)[face] += LightSum().total(lighting_->quake, open ? 0.5F + face_normal(face).z / 2 : 0);
    return *cube;
}

void ModelLighter::compose(const Prop& prop, const BakedSpace& space, const FrameState& state) {
    const glm::vec3 middle = box_.center();
    light_ = {.grid = light_grid_size(prop, box_.size(), space), .version = light_.version + 1};
    const bool large = light_.grid != glm::ivec3(1);

    float direct = 0;
    std::multimap<float, Light, std::greater<>> lamps;
    for (const auto& [index, seen] : averaged_sightings()) {
        const Light& light = lighting_->lights[index];
        const float level = level_of(light.switching, state.style_time(), state.switched);
        const glm::vec3 color = head_on(light, arrival_at(light, middle).strength, *lighting_) * level;
        direct += luminance(color) * seen;
        if (&light == space.sun()) {
            light_.sun_color = color;
            light_.sun_share = seen;
        } else if (level > 0) {
            lamps.emplace(luminance(color) * seen, as_lamp(light, seen * level, middle, *lighting_));
        }
    }
    for (; !lamps.empty() && light_.lamps.size() < ModelLight::most_lamps; lamps.erase(lamps.begin())) {
        light_.lamps.push_back(lamps.begin()->second);
        light_.lamps.back().position += glm::vec3(prop.bounds().center()) - middle;
    }

    const AmbientCube now = indirect_at(middle, {}, space, state);
    float ambient = 1e-6F;
    for (int face = 0; face < 6; ++face) {
        indirect_[face] = glm::mix(now[face], old_indirect_[face], lag_);
        ambient += luminance(indirect_[face]) / 6;
    }
    const float boost = prop.ambient_boost ? std::clamp(boosted_share * direct / ambient, 1.0F, most_boost) : 1;

    const glm::ivec3& grid = light_.grid;
    const auto point_at = [&](int i) {
        const glm::dvec3 place(i % grid.x, i / grid.x % grid.y, i / grid.x / grid.y);
        return large ? glm::vec3(glm::mix(box_.min, box_.max, place / glm::dvec3(grid - 1))) : middle;
    };
    std::vector<std::optional<AmbientCube>> sampled(large ? grid.x * grid.y * grid.z : 0);
    for (int i = 0; i < std::ssize(sampled); ++i)
        sampled[i] = space.volume->at(point_at(i), state.style_time(), state.switched);
    fill_gaps(sampled, grid);
    for (int i = 0; i < grid.x * grid.y * grid.z; ++i) {
        const glm::vec3 point = point_at(i);
        AmbientCube& cube = light_.cubes.emplace_back(large ? indirect_at(point, sampled[i], space, state) : indirect_);
        for (glm::vec3& face : cube) face *= boost;
        for (const auto& [brightness, lamp] : lamps) {
            const Arrival arrival = arrival_at(lamp, point);
            for (int face = 0; face < 6; ++face)
                cube[face] +=
                    lamp.color * (arrival.strength * std::max(glm::dot(arrival.toward, face_normal(face)), 0.0F));
        }
    }
}

const ModelLight& ModelLighter::update(const Prop& prop, const BakedSpace& space, const FrameState& state) {
    Bounds box = prop.bounds();
    if (prop.lighting_origin) box = {*prop.lighting_origin, *prop.lighting_origin};
    const bool moved = std::exchange(box_, box) != box;
    const bool rebaked = std::exchange(lighting_, space.lighting) != space.lighting;
    const float old_lag = lag_;
    if (moved && !rebaked) {
        old_sightings_ = averaged_sightings();
        old_indirect_ = indirect_;
        lag_ = 1;
    }
    lag_ *= state.elapsed && !rebaked ? std::exp(-*state.elapsed / seconds_to_follow) : 0;
    if (lag_ < 0.01F) lag_ = 0;
    if (moved || rebaked) sightings_ = look_for_lights(space);

    std::vector<float> levels;
    const auto note = [&](const Switching& own) {
        levels.push_back(level_of(own, state.style_time(), state.switched));
    };
    for (const auto& [index, seen] : sightings_) note(lighting_->lights[index].switching);
    for (std::size_t i = 0; space.volume && i < space.volume->layers.size(); ++i)
        note(space.volume->layers[i].switching);
    const bool switched = std::exchange(levels_, levels) != levels;
    const bool boost_changed = std::exchange(boosted_, prop.ambient_boost) != prop.ambient_boost;
    if (moved || rebaked || switched || boost_changed || old_lag > 0) compose(prop, space, state);
    return light_;
}

}  // namespace sconce
