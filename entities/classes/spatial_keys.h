#pragma once

#include "entities/classes/entity_class.h"

namespace sconce {

/// How a key is tied to the level's space, and so what a transform or a copy must do to it.
enum class KeyRole {
    none,
    position,     ///< "x y z" in the world, or several of them between commas, as for a hinge.
    direction,    ///< "x y z" in the world's axes. Its length is a speed, or means nothing.
    heading,      ///< "pitch yaw roll" of a direction.
    mangle,       ///< "yaw pitch roll" of a direction, with pitch upwards, as for Quake's lights.
    yaw,          ///< Degrees about Z.
    orientation,  ///< "pitch yaw roll" of a body.
    side_list,    ///< The file ids of faces.
};

/// From a table of Source's and Quake's well-known keys, or else from the key's type in `entity_class`, which may be
/// null. The keys that place the entity itself (`origin`, `angles`, `angle`, `pitch`) have no role: they depend on
/// each other.
KeyRole key_role(const Entity& entity, std::string_view key, const EntityClass* entity_class);

/// Two keys that hold the corners of a box, relative to the origin.
struct BoxKeys {
    std::string min;
    std::string max;
    bool turns_with_entity = false;  ///< Else it lies along the world's axes.
};
std::vector<BoxKeys> box_keys(const Entity& entity, const EntityClass* entity_class);

/// The bits of `spawnflags` with which a rotating brush chooses its axis. With neither it turns about Z.
struct AxisFlags {
    int about_x = 0;
    int about_y = 0;
    int backwards = 0;
};
std::optional<AxisFlags> axis_flags(const Entity& entity);

}  // namespace sconce
