#include "entities/edit/transform_keys.h"

#include <algorithm>
#include <array>

#include "entities/base/text.h"
#include "entities/classes/spatial_keys.h"
#include "entities/compile/source_lights.h"
#include "entities/edit/entities.h"
#include "entities/edit/overlays.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

/// A ten-thousandth of a unit or a degree: more than a game's floats hold at the far end of a level.
constexpr int key_decimals = 4;
/// Between unit vectors. What is closer than this would be rounded to the same angles.
constexpr double tolerance = 1e-7;

using NewValue = std::optional<std::string>;

std::string key_text(const glm::dvec3& value) {
    return format_vector(rounded(value, key_decimals));
}

/// From 0 to 360, since -1 and -2 mean up and down.
double positive_yaw(double degrees) {
    const double yaw = rounded(degrees, key_decimals);
    return yaw < 0 ? rounded(yaw + 360, key_decimals) : yaw;
}

bool is_any_of(const Entity& entity, std::initializer_list<std::string_view> classnames) {
    return std::ranges::any_of(classnames, [&](std::string_view name) { return same_name(entity.classname(), name); });
}

/// Nothing if the unit vector `direction` stays as it is.
std::optional<glm::dvec3> turned_direction(const glm::dvec3& direction, const glm::dmat3& linear) {
    const glm::dvec3 turned = glm::normalize(linear * direction);
    return glm::distance(turned, direction) > tolerance ? std::optional(turned) : std::nullopt;
}

/// The angles of a rigid body, which takes the turn and the mirror in `linear` but neither scale nor shear. Nothing if
/// it stays as it is.
std::optional<glm::dvec3> turned_body(const glm::dvec3& angles, const glm::dmat3& linear) {
    const glm::dmat3 turn(glm::normalize(linear[0]), glm::normalize(linear[1]), glm::normalize(linear[2]));
    const bool sheared = std::abs(glm::determinant(turn)) < 1 - tolerance;
    if (sheared) return std::nullopt;
    const glm::dmat3 before = rotation_from_angles(angles);
    glm::dmat3 axes = turn * before;
    axes[1] = glm::cross(axes[2], axes[0]);  // A model cannot be mirrored.
    if (glm::distance(axes[0], before[0]) + glm::distance(axes[2], before[2]) < tolerance) return std::nullopt;
    return rounded(angles_from_rotation(axes), key_decimals);
}

NewValue moved_positions(std::string_view value, const glm::dmat4& transform) {
    std::string text;
    bool moved = false;
    for (const std::string_view part : split(value, ',')) {
        const std::optional<glm::dvec3> point = parse_vector(part);
        if (!point) return std::nullopt;
        const glm::dvec3 place = transform_point(transform, *point);
        moved |= place != *point;
        text += (text.empty() ? "" : ", ") + key_text(place);
    }
    return moved ? NewValue(text) : std::nullopt;
}

NewValue turned_yaw(std::string_view value, const glm::dmat3& linear) {
    const std::optional<double> yaw = parse_number(value);
    const auto turned = yaw ? turned_direction(light_direction(0, *yaw), linear) : std::nullopt;
    return turned ? NewValue(format_number(positive_yaw(angles_from_direction(*turned).y))) : std::nullopt;
}

NewValue turned_triple(KeyRole role, const glm::dvec3& value, const glm::dmat3& linear) {
    if (role == KeyRole::orientation) {
        const std::optional<glm::dvec3> angles = turned_body(value, linear);
        return angles ? NewValue(key_text(*angles)) : std::nullopt;
    }
    if (role == KeyRole::direction) {
        const double length = glm::length(value);
        const auto turned = std::isnormal(length) ? turned_direction(value / length, linear) : std::nullopt;
        return turned ? NewValue(key_text(*turned * length)) : std::nullopt;
    }
    const bool mangle = role == KeyRole::mangle;
    const std::optional<glm::dvec3> turned =
        turned_direction(mangle ? light_direction(value.y, value.x) : rotation_from_angles(value)[0], linear);
    if (!turned) return std::nullopt;
    const glm::dvec3 angles = angles_from_direction(*turned);
    return key_text(mangle ? glm::dvec3(angles.y, -angles.x, value.z) : glm::dvec3(angles.x, angles.y, value.z));
}

/// Nothing if it stays as it is, or is not of the form that its role calls for, as an instance's `$variable` is not.
NewValue transformed_value(KeyRole role, std::string_view value, const glm::dmat4& transform) {
    if (role == KeyRole::none || role == KeyRole::side_list) return std::nullopt;
    if (role == KeyRole::position) return moved_positions(value, transform);
    if (role == KeyRole::yaw) return turned_yaw(value, glm::dmat3(transform));
    const std::optional<glm::dvec3> triple = parse_vector(value);
    return triple ? turned_triple(role, *triple, glm::dmat3(transform)) : std::nullopt;
}

/// A direction that is left to its default turns too, and so has to be written out.
void turn_default_directions(Entity& entity, const glm::dmat4& transform, const EntityClass& entity_class) {
    for (const KeyDefinition& key : entity_class.keys) {
        if (entity.find(key.name) != nullptr) continue;
        const KeyRole role = key_role(entity, key.name, &entity_class);
        if (role == KeyRole::position) continue;
        if (const NewValue value = transformed_value(role, key.default_value, transform)) entity.set(key.name, *value);
    }
}

/// Keeps to the lone key `angle` where the entity goes by that and it can say enough.
void set_angles(Entity& entity, const glm::dvec3& angles, Dialect dialect) {
    const bool lone =
        entity.find("angles") == nullptr && (entity.find("angle") != nullptr || dialect == Dialect::quake);
    if (lone && angles.z == 0 && (angles.x == 0 || std::abs(angles.x) == 90)) {
        const double vertical = angles.x < 0 ? -1 : -2;
        entity.set("angle", format_number(angles.x == 0 ? positive_yaw(angles.y) : vertical));
    } else {
        entity.set("angles", format_vector(angles));
        entity.erase("angle");
    }
}

/// In Quake, the angles of a brush entity are the direction in which it moves or pushes.
void turn_quake_brushes(Entity& entity, const glm::dmat3& linear) {
    if (entity.find("movedir") != nullptr || axis_flags(entity)) return;
    const bool moves = is_any_of(
        entity, {"func_door", "func_door_secret", "func_button", "func_water", "func_conveyor", "trigger_monsterjump"});
    // For the others, no angle or 0 means no direction, and so east is 360.
    if (!moves && entity.angles() == glm::dvec3(0)) return;
    const std::optional<glm::dvec3> turned = turned_direction(rotation_from_angles(entity.angles())[0], linear);
    if (!turned) return;
    glm::dvec3 angles = rounded(angles_from_direction(*turned), key_decimals);
    if (!moves && angles == glm::dvec3(0)) angles.y = 360;
    set_angles(entity, angles, Dialect::quake);
}

/// Whether it has a front, even if no key says so yet.
bool is_oriented(const Entity& entity, const KeyContext& context) {
    const auto has = [&](const char* key) { return entity.find(key) != nullptr; };
    if (has("angles") || has("angle") || has("model") || has("file")) return true;
    if (has("mangle")) return false;
    const EntityClass* described = context.entity_class;
    if (described != nullptr && (described->find_key("angles") != nullptr || described->find_key("angle") != nullptr))
        return true;
    constexpr std::array families{"info_player_", "info_teleport_", "misc_teleporter_", "monster_", "npc_"};
    return std::ranges::any_of(families, [&](const char* prefix) { return has_prefix(entity.classname(), prefix); });
}

/// Whether `pitch` and `angles` aim it as they do a `light_spot`.
bool aims_as_baked_light(const Entity& entity, const EntityClass* entity_class) {
    const KeyDefinition* pitch = entity_class != nullptr ? entity_class->find_key("pitch") : nullptr;
    return is_any_of(entity, {"light_spot", "light_environment", "light_directional", "env_sun"}) ||
           (pitch != nullptr && pitch->type == KeyType::negative_pitch);
}

/// Its `pitch` points upwards and, unless it is 0, overrides that of `angles`, which points downwards.
void turn_dynamic_light(Entity& light, const glm::dmat3& linear) {
    const double pitch = parse_number(light.value("pitch")).value_or(0);
    const glm::dvec3 angles = light.angles();
    const auto turned = turned_direction(light_direction(pitch != 0 ? pitch : -angles.x, angles.y), linear);
    if (!turned) return;
    light.set("angles", key_text(angles_from_direction(*turned)));
    light.set("pitch", format_number(rounded(-angles_from_direction(*turned).x, key_decimals)));
}

void turn_point_entity(Entity& entity, const glm::dmat3& linear, const KeyContext& context) {
    if (is_quake_light(entity, context.dialect)) return;  // Its `angle` is the width of its cone.
    if (same_name(entity.classname(), "light_dynamic")) return turn_dynamic_light(entity, linear);
    if (aims_as_baked_light(entity, context.entity_class)) {
        const glm::dvec2 aim = light_pitch_and_yaw(entity);
        if (const auto turned = turned_direction(light_direction(aim.x, aim.y), linear))
            aim_light(entity, *turned, context.dialect);
    } else if (is_oriented(entity, context)) {
        // Sconce's own classes read `angles` in a Quake level too.
        const Dialect spelling =
            entity.is_light() || entity.find("file") != nullptr ? Dialect::source : context.dialect;
        if (const auto angles = turned_body(entity.angles(), linear)) set_angles(entity, *angles, spelling);
    }
}

/// The flags can only name one of the world's axes, so any other turn leaves them as they are.
void turn_axis_flags(Entity& entity, const AxisFlags& bits, const glm::dmat3& linear) {
    const int old_flags = parse_integer(entity.value("spawnflags")).value_or(0);
    const int old_axis = (old_flags & bits.about_x) != 0 ? 0 : (old_flags & bits.about_y) != 0 ? 1 : 2;
    // A mirror reverses the sense of a rotation.
    const glm::dvec3 turned = glm::normalize(linear[old_axis]) * glm::sign(glm::determinant(linear));
    const int axis = dominant_axis(turned);
    if (std::abs(turned[axis]) < 1 - tolerance) return;
    int flags = old_flags;
    if (axis != old_axis)
        flags = (flags & ~(bits.about_x | bits.about_y)) | std::array{bits.about_x, bits.about_y, 0}.at(axis);
    if (turned[axis] < 0) flags ^= bits.backwards;
    if (flags != old_flags) entity.set("spawnflags", std::to_string(flags));
}

/// `linear` leads from the box's old axes to its new ones. Right angles, mirrors and scales are exact. At any other
/// angle no box along the axes fits; the new one keeps the diagonal, where one that held the old would grow each time.
void transform_box(Entity& entity, const BoxKeys& keys, const glm::dmat3& linear) {
    const std::optional<glm::dvec3> low = parse_vector(entity.value(keys.min));
    const std::optional<glm::dvec3> high = parse_vector(entity.value(keys.max));
    if (!low || !high) return;
    const glm::dvec3 old_half = (*high - *low) / 2.0;
    glm::dvec3 squares(0);
    for (int axis = 0; axis < 3; ++axis) squares += linear[axis] * linear[axis] * old_half[axis] * old_half[axis];
    const glm::dvec3 center = linear * (*low + old_half);
    const glm::dvec3 half = glm::sqrt(squares);
    if (glm::distance(center, *low + old_half) + glm::distance(half, glm::abs(old_half)) < std::pow(10, -key_decimals))
        return;
    entity.set(keys.min, key_text(center - half));
    entity.set(keys.max, key_text(center + half));
}

}  // namespace

void transform_keys(Entity& entity, const glm::dmat4& transform, const KeyContext& context) {
    for (KeyValue& pair : entity.keys) {
        const KeyRole role = key_role(entity, pair.key, context.entity_class);
        if (NewValue value = transformed_value(role, pair.value, transform)) pair.value = std::move(*value);
    }
    const glm::dmat3 linear(transform);
    if (linear == glm::dmat3(1)) return;
    // The classes are Source's, and a Quake door must not gain a `movedir`.
    if (context.entity_class != nullptr && context.dialect == Dialect::source)
        turn_default_directions(entity, transform, *context.entity_class);

    // Source would turn a brush entity by its `angles` on top of the turn that its brushes have had.
    const glm::dmat3 old_axes = rotation_from_angles(entity.angles());
    if (!context.has_solids) {
        turn_point_entity(entity, linear, context);
    } else if (context.dialect == Dialect::quake) {
        turn_quake_brushes(entity, linear);
    }
    const glm::dmat3 between_axes = glm::transpose(rotation_from_angles(entity.angles())) * linear * old_axes;
    for (const BoxKeys& box : box_keys(entity, context.entity_class))
        transform_box(entity, box, box.turns_with_entity ? between_axes : linear);
    if (const std::optional<AxisFlags> bits = axis_flags(entity)) turn_axis_flags(entity, *bits, linear);
    transform_overlay(entity, linear);
}

}  // namespace sconce
