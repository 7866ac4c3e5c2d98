#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "entities/geometry/bounds.h"
#include "entities/level/level.h"

namespace sconce {

/// What a key holds, and so which control edits it.
enum class KeyType {
    text,
    integer,
    number,
    boolean,
    choices,
    flags,
    color255,  ///< "r g b" from 0 to 255, and perhaps a brightness.
    color1,
    vector,
    position,  ///< A point of the world, or the two of an axis.
    angles,
    negative_pitch,
    model,
    material,
    instance_file,
    grade_file,
    side_list,  ///< The file ids of faces.
    entity_name,
    entity_reference,
};

struct KeyDefinition {
    struct Choice {
        std::string value;  ///< For flags, the bit's value.
        std::string label;
    };
    /// The span of a slider. Typed values may leave it.
    struct Range {
        double min = 0;
        double max = 1;
    };

    std::string name;
    KeyType type = KeyType::text;
    std::string label;
    std::string default_value;
    std::string help;
    std::vector<Choice> choices;
    std::optional<Range> range;
};

/// An input or an output.
struct PortDefinition {
    std::string name;
    std::string help;
};

/// A class of the FGD, with all that it inherits.
struct EntityClass {
    enum class Kind { base, point, solid };

    std::string name;
    Kind kind = Kind::point;
    std::string help;
    std::optional<Bounds> size;
    std::optional<glm::ivec3> color;
    std::string icon;
    std::vector<std::string> sphere_keys;  ///< Keys that hold a radius to draw.
    std::vector<std::string> box_keys;     ///< None, or the two that hold a box's corners, relative to the origin.
    std::vector<KeyDefinition> keys;
    std::vector<PortDefinition> inputs;
    std::vector<PortDefinition> outputs;

    const KeyDefinition* find_key(std::string_view key) const;
    /// Replaces the key of the same name, or adds one at the end.
    void define(KeyDefinition key);
    void inherit(const EntityClass& base);
};

class EntityClasses {
public:
    /// Replaces any class of the same name.
    void add(EntityClass entity_class);
    const EntityClass* find(std::string_view name) const;

    /// The class that describes an entity's keys, or null. For Quake's lights and worlds that is not the class that
    /// they name, whose keys are Source's.
    const EntityClass* describe(const Entity& entity, Dialect dialect) const;

    /// By lower-case name.
    const std::map<std::string, EntityClass>& all() const { return classes_; }

private:
    std::map<std::string, EntityClass> classes_;
};

/// True for a light of a Quake level that has Quake's keys. Source's lights may stand beside them.
bool is_quake_light(const Entity& entity, Dialect dialect);

}  // namespace sconce
