#include "entities/classes/spatial_keys.h"

#include <algorithm>
#include <array>

#include "entities/base/text.h"

namespace sconce {
namespace {

struct KnownKey {
    std::string_view name;
    KeyRole role;
};

/// It serves levels that are opened without their game's FGD. It also comes before the FGD, whose types do not say
/// enough: a `vector` may be a place or a size, and an `angle` a direction or a limit.
constexpr auto known_keys = std::to_array<KnownKey>({
    {"origin", KeyRole::none},
    {"angles", KeyRole::none},
    {"angle", KeyRole::none},
    // Angles that are relative to the entity or to the player.
    {"CarriedAngle", KeyRole::none},
    {"preferredcarryangles", KeyRole::none},
    {"punchangle", KeyRole::none},
    {"viewlimits", KeyRole::none},

    {"attachpoint", KeyRole::position},
    {"axis", KeyRole::position},
    {"BasisOrigin", KeyRole::position},
    {"fade_origin", KeyRole::position},
    {"hingeaxis", KeyRole::position},
    {"point0", KeyRole::position},
    {"point1", KeyRole::position},
    {"position2", KeyRole::position},
    {"slideaxis", KeyRole::position},
    {"springaxis", KeyRole::position},
    {"targetpoint", KeyRole::position},
    // The corners that Hammer writes for a func_breakable_surf.
    {"lowerleft", KeyRole::position},
    {"lowerright", KeyRole::position},
    {"upperleft", KeyRole::position},
    {"upperright", KeyRole::position},

    {"fogdir", KeyRole::direction},
    {"knockdir", KeyRole::direction},
    {"ForceAngle", KeyRole::heading},
    {"gibdir", KeyRole::heading},
    {"movedir", KeyRole::heading},
    {"PostSpawnDirection", KeyRole::heading},
    {"pushdir", KeyRole::heading},
    {"SetLinearForceAngles", KeyRole::heading},
    {"spraydir", KeyRole::heading},
    {"_project_mangle", KeyRole::mangle},
    {"WindAngle", KeyRole::yaw},
    {"ajarangles", KeyRole::orientation},
    {"gibangles", KeyRole::orientation},

    {"sides", KeyRole::side_list},
    {"sides2", KeyRole::side_list},
});

KeyRole role_of_type(KeyType type) {
    switch (type) {
        case KeyType::position: return KeyRole::position;
        case KeyType::angles: return KeyRole::heading;
        case KeyType::side_list: return KeyRole::side_list;
        default: return KeyRole::none;
    }
}

}  // namespace

KeyRole key_role(const Entity& entity, std::string_view key, const EntityClass* entity_class) {
    // Quake's lights put yaw first, and its cameras pitch.
    if (same_name(key, "mangle")) return entity.is_light() ? KeyRole::mangle : KeyRole::orientation;
    if (same_name(key, "PostSpawnDirection") && parse_integer(entity.value("PostSpawnInheritAngles")).value_or(0) != 0)
        return KeyRole::none;
    const auto* known = std::ranges::find_if(known_keys, [&](const KnownKey& row) { return same_name(row.name, key); });
    if (known != known_keys.end()) return known->role;
    const KeyDefinition* definition = entity_class != nullptr ? entity_class->find_key(key) : nullptr;
    return definition != nullptr ? role_of_type(definition->type) : KeyRole::none;
}

std::vector<BoxKeys> box_keys(const Entity& entity, const EntityClass* entity_class) {
    // A link controller often carries `angles`, which the game ignores.
    const bool oriented =
        entity.find("angles") != nullptr && !same_name(entity.classname(), "info_node_link_controller");
    std::vector<BoxKeys> boxes{{"box_mins", "box_maxs"}, {"minoffset", "maxoffset"}, {"mins", "maxs", oriented}};
    if (entity_class == nullptr || entity_class->box_keys.size() != 2) return boxes;
    const std::vector<std::string>& helper = entity_class->box_keys;
    if (std::ranges::none_of(boxes, [&](const BoxKeys& box) { return same_name(box.min, helper[0]); }))
        boxes.push_back({helper[0], helper[1], oriented});
    return boxes;
}

std::optional<AxisFlags> axis_flags(const Entity& entity) {
    if (same_name(entity.classname(), "func_rotating")) return AxisFlags{4, 8, 2};
    for (const char* name : {"func_door_rotating", "func_rot_button", "momentary_rot_button"}) {
        if (same_name(entity.classname(), name)) return AxisFlags{64, 128, 2};
    }
    return std::nullopt;
}

}  // namespace sconce
