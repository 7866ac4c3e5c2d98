#include "entities/logic/simulation.h"

#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <string>

#include "entities/base/text.h"
#include "entities/geometry/angles.h"
#include "entities/scene/part_watch.h"

namespace sconce {

namespace {

constexpr int deepest_attachment = 32;
constexpr std::size_t most_wires = 4096;

/// From "OUTPUT TARGET:INPUT:PARAMETER:DELAY:TIMES".
std::optional<Wire> parse_wire(std::string_view text) {
    const std::size_t space = text.find(' ');
    if (space == std::string_view::npos) return std::nullopt;
    std::vector<std::string_view> fields =
        split(text.substr(space + 1), text.find(':') != std::string_view::npos ? ':' : ',');
    if (fields.size() < 2) return std::nullopt;
    fields.resize(5);
    return Wire{std::string(text.substr(0, space)),
                std::string(fields[0]),
                std::string(fields[1]),
                std::string(fields[2]),
                parse_number(fields[3]).value_or(0),
                parse_integer(fields[4]).value_or(-1)};
}

template <typename Value>
void take_if_changed(const Value& before, const Value& after, Value& own) {
    if (before == after) return;
    Value taken = after;
    if constexpr (requires { own.enabled; }) {  // What the logic has switched stays so while it is tuned.
        if (before.enabled == after.enabled) taken.enabled = own.enabled;
    }
    own = std::move(taken);
}

template <typename Value>
void take_if_changed(const std::vector<Value>& before, const std::vector<Value>& after, std::vector<Value>& own) {
    for (std::size_t i = 0; i < std::min({before.size(), after.size(), own.size()}); ++i)
        take_if_changed(before[i], after[i], own[i]);
}

}  // namespace

Simulation::Simulation(Scene scene, const std::optional<glm::dvec3>& eye)
    : scene_(std::move(scene)), states_(scene_.actors.size()), links_(scene_.actors.size()) {
    if (eye) move_player(*eye);
    obstacles_.update(scene_, all_parts(scene_));
    for (ActorId id = 0; id < scene_.actors.size(); ++id) {
        const Actor& actor = scene_.actors[id];
        if (const std::vector<ActorId> parents = board_.find(actor.parent);
            !parents.empty() && parents[0] != the_player)
            links_[id].parent = parents[0];
        if (!std::holds_alternative<std::monostate>(actor.behaviour)) active_.push_back(id);
        if (links_[id].parent != nobody || std::holds_alternative<Slider>(actor.behaviour) ||
            std::holds_alternative<Spinner>(actor.behaviour))
            mobile_.insert(id);
        acting(id).start();
    }
    deliver_signals();
    move_actors();
    settle_parts();
    if (player_) fader_.follow(scene_.grades, *player_, std::nullopt);
}

void Simulation::advance_to(double seconds) {
    time_ = std::max(time_, seconds);
    deliver_signals();
    while (seconds_in(board_.now() + 1) <= time_ + 1e-9) tick();
    if (player_) fader_.follow(scene_.grades, *player_, 0);
    settle_parts();
}

void Simulation::tick() {
    board_.next_tick();
    controls_.tick();
    if (player_) fader_.follow(scene_.grades, *player_, tick_seconds);
    for (const ActorId id : active_) {
        if (states_[id].gone) continue;
        std::optional<Bounds> body;
        if (player_) body = player_->body;
        if (player_ && links_[id].parent != nobody) body = body->transformed(glm::inverse(staging_.pose_of(id).motion));
        acting(id).tick(body);
    }
    deliver_signals();
    move_actors();
}

void Simulation::deliver_signals() {
    while (const std::optional<Switchboard::Signal> signal = board_.take_signal()) {
        const Command& command = signal->command;
        const std::vector<ActorId> targets = board_.find(signal->target, signal->caller, signal->activator);
        if (targets.empty())
            board_.note(Happening::Kind::trouble, signal->caller, fmt::format("nothing is named '{}'", signal->target));
        for (const ActorId id : targets) {
            if (id != the_player && !exists(id)) continue;
            board_.note(Happening::Kind::input, id, command.name, command.text);
            if (id != the_player && !obey(id, *signal))
                board_.note(Happening::Kind::ignored, id, command.name, command.text);
        }
    }
}

bool Simulation::obey(ActorId id, const Switchboard::Signal& signal) {
    const Command& command = signal.command;
    std::vector<Wire>& wires = scene_.actors[id].wires;
    switch (command.input) {
        case Input::kill: remove(id); return true;
        case Input::fire_user:
            board_.fire(id, fmt::format("OnUser{}", command.name.back()), signal.activator);
            return true;
        case Input::add_output: {
            const std::optional<Wire> wire = parse_wire(trim(command.text));
            if (wire && wires.size() < most_wires) wires.push_back(*wire);
            return wire.has_value();
        }
        default:
            return acting(id).obey(command, signal.activator) || controls_.obey(scene_.actors[id], command) ||
                   obey_as_part(id, command);
    }
}

bool Simulation::obey_as_part(ActorId id, const Command& command) {
    if (scene_.actors[id].parts.empty()) return false;
    Staging::Pose pose = staging_.pose_of(id);
    if (bool shown = staging_.is_shown(id); command.input != Input::use && obey_switch(shown, command.input)) {
        pose.shown = shown;
    } else if (command.input == Input::tint) {
        pose.tint = command.color();
    } else {
        return false;
    }
    staging_.pose(id, pose);
    return true;
}

void Simulation::move_actors() {
    for (const ActorId id : mobile_) {
        Staging::Pose pose = staging_.pose_of(id);
        pose.motion = glm::dmat4(1);
        ActorId link = id;
        for (int depth = 0; link != nobody && depth < deepest_attachment; ++depth, link = links_[link].parent)
            pose.motion = links_[link].placed * acting(link).motion() * pose.motion;
        staging_.pose(id, pose);
    }
}

void Simulation::settle_parts() {
    obstacles_.update(scene_, staging_.update_parts());
}

std::size_t Simulation::send(std::string_view target, std::string_view input, std::string_view parameter,
                             double delay) {
    const std::size_t count = board_.find(target, nobody, the_player).size();
    if (count > 0) board_.send({std::string(target), {input, parameter}, nobody, the_player}, ticks_in(delay));
    advance_to(time_);
    return count;
}

void Simulation::fire(ActorId id, std::string_view output) {
    board_.fire(id, output, the_player);
    advance_to(time_);
}

glm::dmat4 Simulation::placement_of(ActorId id) const {
    return staging_.pose_of(id).motion * placement(scene_.actors[id].origin, scene_.actors[id].angles);
}

void Simulation::place(ActorId id, const glm::dmat4& placement) {
    const ActorId parent = links_[id].parent;
    const glm::dmat4 inherited = parent != nobody ? staging_.pose_of(parent).motion : glm::dmat4(1);
    const glm::dmat4 own = acting(id).motion() * sconce::placement(scene_.actors[id].origin, scene_.actors[id].angles);
    links_[id].placed = glm::inverse(inherited) * placement * glm::inverse(own);
    mobile_.insert(id);
    move_actors();
    settle_parts();
}

void Simulation::remove(ActorId id) {
    for (std::vector going{id}; !going.empty();) {
        const ActorId own = going.back();
        going.pop_back();
        if (std::exchange(states_[own].gone, true)) continue;
        board_.unlist(own);
        const Actor& actor = scene_.actors[own];
        if (actor.light || actor.godrays || actor.grade || actor.fog_volume) {
            for (const char* input : {"TurnOff", "TurnOffGodRays"}) controls_.obey(actor, {input, ""});
        }
        staging_.pose(own, {staging_.pose_of(own).motion, false});
        std::ranges::copy_if(mobile_, std::back_inserter(going),
                             [&](ActorId other) { return links_[other].parent == own; });
    }
    settle_parts();
}

/// It takes over the light or the part of an added actor of its class that is gone.
ActorId Simulation::add_actor(Actor actor) {
    ActorId id = 0;
    while (id < states_.size() &&
           !(links_[id].added && states_[id].gone && scene_.actors[id].classname == actor.classname))
        ++id;
    if (id == states_.size()) {
        scene_.actors.emplace_back();
        states_.emplace_back();
        links_.emplace_back();
    }
    actor.light = scene_.actors[id].light;
    actor.parts = scene_.actors[id].parts;
    scene_.actors[id] = std::move(actor);
    states_[id] = {};
    links_[id] = {.added = true};
    staging_.forget(id);
    board_.list(id);
    return id;
}

ActorId Simulation::add_light(DynamicLight light) {
    std::vector<DynamicLight>& lights = scene_.ambience.lights;
    const ActorId id = add_actor({.classname = light.cone ? "newLight_Spot" : "newLight_Point",
                                  .origin = light.position,
                                  .angles = light.angles});
    std::optional<std::uint32_t>& index = scene_.actors[id].light;
    if (!index) index = lights.size();
    lights.resize(std::max<std::size_t>(lights.size(), *index + 1));
    light.id = static_cast<int>(*index);
    lights[*index] = std::move(light);
    return id;
}

ActorId Simulation::add_prop(const Prop& prop) {
    const glm::dmat3 rotation = glm::dmat3(prop.transform) / glm::length(glm::dvec3(prop.transform[0]));
    const ActorId id =
        add_actor({.classname = "prop_dynamic", .origin = prop.transform[3], .angles = angles_from_rotation(rotation)});
    const auto part = static_cast<ObjectId>(nobody - id);  // From the top, where no part of a level is.
    scene_.actors[id].parts = {part};
    scene_.parts[part] = {std::make_shared<const Shape>(Shape{.props = {prop}}), std::make_shared<const Meshes>()};
    obstacles_.update(scene_, {part});

    return id;
}

void Simulation::force_grade(std::uint32_t zone, std::optional<float> weight) {
    scene_.grades[zone].forced_weight = weight;
    advance_to(time_);
}

void Simulation::follow_edit(const Scene& before, const Scene& after) {
    scene_.lightmaps = after.lightmaps;
    scene_.volume = after.volume;
    scene_.baked_lighting = after.baked_lighting;
    scene_.captured_probes = after.captured_probes;
    scene_.sky = after.sky;
    scene_.display = after.display;
    take_if_changed(before.grades, after.grades, scene_.grades);
    const auto members = [](auto& own) {
        return std::tie(own.lights, own.shadows, own.fog, own.fog_volumes, own.godrays, own.tonemap, own.occlusion,
                        own.focus, own.film);
    };
    [&]<std::size_t... Index>(std::index_sequence<Index...>) {
        (take_if_changed(std::get<Index>(members(before.ambience)), std::get<Index>(members(after.ambience)),
                         std::get<Index>(members(scene_.ambience))),
         ...);
    }(std::make_index_sequence<std::tuple_size_v<decltype(members(scene_.ambience))>>());

    const SceneChanges changed = PartWatch(before).catch_up(after);
    for (const ObjectId id : changed) {
        scene_.parts.erase(id);
        if (after.parts.contains(id)) scene_.parts[id] = after.parts.at(id);
    }
    staging_.rebuild(changed);
    obstacles_.update(scene_, changed);

    advance_to(time_);
}

FrameState Simulation::frame(const Camera& camera) const {
    return {.camera = camera,
            .time = time_,
            .switched = controls_.switched(),
            .ambience = scene_.ambience,
            .grades = player_ ? fader_.grades(scene_.grades) : scene_.grades_at(camera.position),
            .display = scene_.display};
}

}  // namespace sconce
