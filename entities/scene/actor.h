#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "entities/base/object_id.h"
#include "entities/scene/hull.h"

namespace sconce {

/// From an output of one entity to an input of others. Names ignore letter case.
struct Wire {
    std::string output;
    std::string target;  ///< A name or a class, either with an optional * at its end, or a special name such as !self.
    std::string input;
    std::string parameter;
    double delay = 0;  ///< Seconds.
    int times = -1;    ///< -1 or 0: no limit.
};

/// Fires while the player touches it.
struct Trigger {
    std::vector<Hull> hulls;
    double wait = 1;  ///< Seconds between one OnTrigger and the next. Negative: there is no next.
    bool once = false;
};

/// Fires as the level starts.
struct Starter {
    bool once = true;
};

struct Relay {
    bool once = false;
    bool fast = false;  ///< It may be triggered again before its longest delay has passed.
};

struct Timer {
    double least = 1;  ///< Seconds, as is `most`. Each interval lies between them.
    double most = 1;
};

/// Slides from closed, where it was built, to open.
struct Slider {
    glm::dvec3 travel{0};
    double speed = 100;
    double start = 0;                ///< The share of `travel` at which it starts.
    double wait = -1;                ///< Seconds before it closes by itself. Negative: it stays open.
    std::vector<Hull> opening_zone;  ///< It opens for a player who touches this.
};

/// Turns about its origin while it is enabled.
struct Spinner {
    glm::dvec3 axis{0, 0, 1};
    double speed = 100;  ///< Degrees a second.
};

/// An entity as a running level knows it.
struct Actor {
    /// The setting of the whole level that its inputs change.
    enum class Control : std::uint8_t { none, baked_light, fog, tonemap, focus, occlusion };

    /// As typed, for a game to read.
    struct Key {
        std::string name;
        std::string value;
    };

    std::string classname;
    std::string name;
    std::string parent;  ///< The name of the actor that it moves with.
    glm::dvec3 origin{0};
    glm::dvec3 angles{0};
    std::vector<Key> keys;
    std::vector<Wire> wires;
    bool enabled = true;
    std::variant<std::monostate, Trigger, Starter, Relay, Timer, Slider, Spinner> behaviour;

    // What it stands for: a setting, places in the scene's lists, and parts that move, show and go with it.
    Control control = Control::none;
    std::optional<std::uint32_t> light;
    std::optional<std::uint32_t> godrays;
    std::optional<std::uint32_t> fog_volume;
    std::optional<std::uint32_t> grade;
    std::vector<ObjectId> parts;

    ObjectId entity{};
};

/// Whether `name` is one that `target` stands for. It ignores letter case.
bool is_named_by(std::string_view name, std::string_view target);

}  // namespace sconce
