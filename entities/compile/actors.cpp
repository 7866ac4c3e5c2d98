#include "entities/compile/actors.h"

#include <optional>
#include <string>
#include <utility>

#include "entities/compile/instances.h"
#include "entities/geometry/angles.h"

namespace sconce {

namespace {

Bounds bounds_of(const std::vector<Hull>& hulls) {
    Bounds box;
    for (const Hull& hull : hulls) box.add(hull.bounds);
    return box;
}

Trigger compile_trigger(const KeyReader& keys, std::vector<Hull> hulls, bool once) {
    constexpr unsigned players = 1 | 64;
    const bool feels_player =
        keys.context().dialect() == Dialect::quake || keys.spawn_flag(players) || !keys.has("spawnflags");
    const double wait = keys.number_or("wait", 1);
    return {feels_player ? std::move(hulls) : std::vector<Hull>(), once ? -1 : wait == 0 ? 0.2 : wait, once};
}

Timer compile_timer(const KeyReader& keys) {
    if (!keys.flag("UseRandomTime")) return {keys.number("RefireTime"), keys.number("RefireTime")};
    return {keys.number("LowerRandomBound"), keys.number("UpperRandomBound")};
}

/// Quake has the direction in `angles`, or in `angle`, where -1 is up and -2 down.
glm::dvec3 move_direction(const KeyReader& keys) {
    if (keys.has("movedir") || keys.context().dialect() != Dialect::quake)
        return rotation_from_angles(keys.vector("movedir"))[0];
    return rotation_from_angles(keys.entity().angles())[0];
}

Slider compile_door(const KeyReader& keys, const Bounds& box) {
    constexpr unsigned touch_opens = 1024;
    const glm::dvec3 direction = move_direction(keys);
    const double length = box.empty() ? 0 : glm::dot(glm::abs(direction), box.size());
    Slider door{direction * (length - keys.number("lip")), keys.real("speed", 0.01), keys.flag("spawnpos") ? 1.0 : 0,
                keys.number("wait")};
    if (keys.context().dialect() == Dialect::quake ? keys.entity().name().empty() : keys.spawn_flag(touch_opens))
        door.opening_zone = {{{}, {box.min - glm::dvec3(48, 48, 4), box.max + glm::dvec3(48, 48, 4)}}};
    return door;
}

Spinner compile_spinner(const KeyReader& keys) {
    const glm::dvec3 axis = keys.spawn_flag(4)   ? glm::dvec3(1, 0, 0)
                            : keys.spawn_flag(8) ? glm::dvec3(0, 1, 0)
                                                 : glm::dvec3(0, 0, 1);
    return {axis, keys.number("maxspeed") * (keys.spawn_flag(2) ? -1 : 1)};
}

void add_behaviour(const KeyReader& keys, ObjectId id, Actor& actor) {
    const std::string name = to_lower(actor.classname);
    const auto hulls = [&] { return hulls_of(keys.context().level, id); };
    if (name == "trigger_multiple" || name == "trigger_once") {
        actor.behaviour = compile_trigger(keys, hulls(), name == "trigger_once");
    } else if (name == "logic_auto") {
        actor.behaviour = Starter{keys.spawn_flag(1)};
    } else if (name == "logic_relay") {
        actor.behaviour = Relay{keys.spawn_flag(1), keys.spawn_flag(2)};
    } else if (name == "logic_timer") {
        actor.behaviour = compile_timer(keys);
    } else if (name == "func_movelinear") {
        actor.behaviour = Slider{move_direction(keys) * keys.number("movedistance"), keys.real("speed", 0.01),
                                 keys.real("startposition", 0, 1)};
    } else if (name == "func_door") {
        actor.behaviour = compile_door(keys, bounds_of(hulls()));
    } else if (name == "func_rotating") {
        actor.behaviour = compile_spinner(keys);
        actor.enabled = keys.spawn_flag(1);
        if (!keys.has("origin") && !hulls().empty()) actor.origin = bounds_of(hulls()).center();
    }
}

Actor::Control control_of(const Effects& own) {
    using enum Actor::Control;
    if (own.controllers.empty()) return own.lights.empty() || !own.dynamic_lights.empty() ? none : baked_light;
    const Effects::Controller& controller = own.controllers.front();
    if (std::holds_alternative<DistanceFog>(controller)) return fog;
    if (std::holds_alternative<Tonemap>(controller)) return tonemap;
    if (std::holds_alternative<Focus>(controller)) return focus;
    return std::holds_alternative<Occlusion>(controller) ? occlusion : none;
}

}  // namespace

std::vector<Hull> hulls_of(const Level& level, ObjectId entity) {
    std::vector<Hull> hulls;
    for (const ObjectId solid : level.solids_of(entity)) {
        Polyhedron body = level.find<Solid>(solid)->polyhedron();
        if (body.valid()) hulls.push_back({std::move(body.planes), body.bounds});
    }
    return hulls;
}

Actor compile_actor(const KeyReader& keys, ObjectId id, const Effects& own) {
    const Entity& entity = keys.entity();
    const auto first_of = [](const auto& list) { return list.empty() ? std::nullopt : std::optional(0U); };
    Actor actor{.classname = std::string(entity.classname()),
                .name = std::string(trim(entity.name())),
                .parent = std::string(trim(entity.value("parentname").substr(0, entity.value("parentname").find(',')))),
                .origin = glm::clamp(entity.origin(), -1e9, 1e9),
                .angles = entity.angles(),
                .enabled = parse_number(entity.value("StartDisabled")).value_or(0) == 0,
                .control = control_of(own),
                .light = first_of(own.dynamic_lights),
                .godrays = first_of(own.godrays),
                .fog_volume = first_of(own.fog_volumes),
                .grade = first_of(own.grades)};
    for (const auto& [key, value] : entity.keys) actor.keys.push_back({key, value});
    for (const Connection& typed : entity.connections) {
        const Connection wire = through_instance(typed, keys.context().level);
        actor.wires.push_back({wire.output, wire.target, wire.input, wire.parameter, wire.delay, wire.times});
    }
    if (keys.context().dialect() == Dialect::quake && !entity.is_light() && keys.has("target"))
        actor.wires.push_back({"OnTrigger", keys.text("target"), "Use"});
    if (actor.control == Actor::Control::baked_light) actor.enabled = own.lights[0].switching.starts_on;
    add_behaviour(keys, id, actor);

    const bool moves =
        std::holds_alternative<Slider>(actor.behaviour) || std::holds_alternative<Spinner>(actor.behaviour);
    const bool fixed = id == ObjectId::world || same_name(actor.classname, "prop_static") ||
                       has_prefix(actor.classname, "func_detail") || same_name(actor.classname, "func_group") ||
                       same_name(actor.classname, "func_instance");
    if (!fixed && (moves || !actor.name.empty() || !actor.parent.empty() || has_prefix(actor.classname, "prop_"))) {
        actor.parts.assign(keys.context().level.solids_of(id).begin(), keys.context().level.solids_of(id).end());
        actor.parts.push_back(id);
    }
    return actor;
}

}  // namespace sconce
