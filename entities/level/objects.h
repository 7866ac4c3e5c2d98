#pragma once

#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "entities/geometry/bezier_patch.h"
#include "entities/geometry/displacement.h"
#include "entities/geometry/polyhedron.h"
#include "entities/level/key_node.h"

// What a level is made of. `file_id` is the number that the file calls `id`.
namespace sconce {

/// How the editor files an object. It has no effect on the game.
struct EditorInfo {
    glm::ivec3 color{0, 180, 220};
    int group = 0;               ///< The `file_id` of its group, or 0.
    std::vector<int> visgroups;  ///< The `file_id` of each.
    bool visgroup_shown = true;

    bool operator==(const EditorInfo&) const = default;
};

struct Side {
    int file_id = 0;
    PlanePoints points{};
    std::string material;
    TextureAxes texture;
    int lightmap_scale = 16;  ///< Units per luxel.
    std::uint32_t smoothing_groups = 0;
    std::optional<Displacement> displacement;
    SourceBlock source;

    bool operator==(const Side&) const = default;
};

/// A convex brush, or, with no sides, a Quake 3 patch. Coordinates are in world space.
struct Solid {
    int file_id = 0;
    ObjectId owner = ObjectId::world;  ///< The entity that it is part of.
    std::vector<Side> sides;
    std::optional<BezierPatch> patch;
    EditorInfo editor;
    bool hidden = false;  ///< Hidden objects are left out of the scene.
    SourceBlock source;

    /// Its faces are in the order of `sides`.
    Polyhedron polyhedron() const;
    bool has_displacement() const;

    bool operator==(const Solid&) const = default;
};

struct KeyValue {
    std::string key;
    std::string value;

    bool operator==(const KeyValue&) const = default;
};

/// A wire from an output of one entity to an input of others.
struct Connection {
    std::string output;
    std::string target;
    std::string input;
    std::string parameter;
    double delay = 0;      ///< Seconds.
    int times = -1;        ///< -1 or 0: no limit.
    char separator = ',';  ///< A comma or ESC, as it was read.

    bool operator==(const Connection&) const = default;
};

struct Entity {
    std::vector<KeyValue> keys;  ///< In file order, `id` and `classname` among them. Keys ignore letter case.
    std::vector<Connection> connections;
    EditorInfo editor{.color = {220, 30, 220}};
    bool hidden = false;
    SourceBlock source;

    /// The last value of that key, or null.
    const std::string* find(std::string_view key) const;
    /// The last value of that key, or an empty text.
    std::string_view value(std::string_view key) const;
    void set(std::string_view key, std::string new_value);
    void erase(std::string_view key);

    std::string_view classname() const { return value("classname"); }
    std::string_view name() const { return value("targetname"); }
    int file_id() const;
    glm::dvec3 origin() const;
    /// From `angles`, or else from the lone yaw key `angle`.
    glm::dvec3 angles() const;
    /// True for every class whose name starts with "light" or "newlight".
    bool is_light() const;

    bool operator==(const Entity&) const = default;
};

/// Objects that are selected together. Members name it in their `EditorInfo`.
struct Group {
    int file_id = 0;
    EditorInfo editor;
    SourceBlock source;

    bool operator==(const Group&) const = default;
};

/// A named set of objects that are shown and hidden together.
struct Visgroup {
    int file_id = 0;
    std::string name;
    glm::ivec3 color{200};
    std::vector<Visgroup> children;
    SourceBlock source;

    bool operator==(const Visgroup&) const = default;
};

struct SavedCamera {
    glm::dvec3 position{0};
    glm::dvec3 look_at{1, 0, 0};

    bool operator==(const SavedCamera&) const = default;
};

/// A box that the editor can limit itself to.
struct Cordon {
    Bounds box{glm::dvec3(-512), glm::dvec3(512)};
    bool active = false;

    bool operator==(const Cordon&) const = default;
};

/// What a level holds beside its world and entities.
struct LevelSettings {
    std::vector<Visgroup> visgroups;
    std::vector<SavedCamera> cameras;
    int active_camera = -1;
    Cordon cordon;
    bool crlf = false;  ///< Lines end as on Windows.
    /// The text of materials and grades as edited, by their names as content. It is here so that it is undone with the
    /// level, and it is saved to files of its own.
    std::map<std::string, std::string> drafts;
    SourceBlock source;

    bool operator==(const LevelSettings&) const = default;
};

using Object = std::variant<Solid, Entity, Group, LevelSettings>;

}  // namespace sconce
