#include "entities/logic/controls.h"

#include <algorithm>
#include <string>
#include <utility>

#include "entities/base/text.h"

namespace sconce {

namespace {

bool obey_lamp(DynamicLight& lamp, const Command& command) {
    switch (command.input) {
        case Input::intensity:
            lamp.intensity = std::max(command.number(), 0.0F) / static_cast<float>(unit_intensity);
            return true;
        case Input::light_color: lamp.color = command.color(); return true;
        default: return false;
    }
}

bool obey_godrays(Godrays& rays, Input input) {
    if (input != Input::godrays_on && input != Input::godrays_off) return false;
    rays.enabled = input == Input::godrays_on;
    return true;
}

bool obey_grade(GradeZone& zone, const Command& command) {
    switch (command.input) {
        case Input::fade_in: zone.fade_in = command.number(); return true;
        case Input::fade_out: zone.fade_out = command.number(); return true;
        default: return obey_switch(zone.enabled, command.input);
    }
}

}  // namespace

bool obey_switch(bool& on, Input input) {
    if (input > Input::use || input == Input::unknown) return false;
    on = input == Input::on || (input != Input::off && !on);
    return true;
}

Controls::Controls(Scene& scene)
    : scene_(scene), first_tonemap_(scene.ambience.tonemap), next_fog_(scene.ambience.fog) {}

bool Controls::obey(const Actor& actor, const Command& command) {
    Ambience& ambience = scene_.ambience;
    if (actor.godrays && obey_godrays(ambience.godrays[*actor.godrays], command.input)) return true;
    if (actor.light) return switch_light(actor, command) || obey_lamp(ambience.lights[*actor.light], command);
    if (actor.godrays) return obey_switch(ambience.godrays[*actor.godrays].enabled, command.input);
    if (actor.fog_volume) return obey_switch(ambience.fog_volumes[*actor.fog_volume].enabled, command.input);
    if (actor.grade) return obey_grade(scene_.grades[*actor.grade], command);
    switch (actor.control) {
        case Actor::Control::baked_light: return switch_light(actor, command);
        case Actor::Control::fog: return obey_fog(command);
        case Actor::Control::tonemap: return obey_tonemap(command);
        case Actor::Control::focus: return obey_focus(command);
        case Actor::Control::occlusion: return obey_switch(ambience.occlusion.enabled, command.input);
        default: return false;
    }
}

/// Baked light is switched by name. A dynamic light holds its own state, which its baked bounce then follows.
bool Controls::switch_light(const Actor& actor, const Command& command) {
    const std::string name = to_lower(actor.name);
    LightSwitch state{actor.enabled};
    Switching* own = actor.light ? &scene_.ambience.lights[*actor.light].switching : nullptr;
    if (own != nullptr) state = {own->starts_on, own->pattern};
    if (own == nullptr && switched_.contains(name)) state = switched_[name];

    if (command.input == Input::pattern) {
        std::string pattern = to_lower(command.text);
        std::erase_if(pattern, [](char letter) { return letter < 'a' || letter > 'z'; });
        state = {true, pattern};
    } else if (!obey_switch(state.on, command.input)) {
        return false;
    }
    if (own != nullptr) *own = {own->name, state.pattern.value_or(""), state.on};
    if (!name.empty()) switched_[name] = state;
    return true;
}

bool Controls::obey_fog(const Command& command) {
    DistanceFog& fog = scene_.ambience.fog;
    const auto set_color = [&](const glm::vec3& color, double seconds) {
        if (fog.opposite_color == fog.color) blend(fog.opposite_color, color, seconds);
        blend(fog.color, color, seconds);
    };
    switch (command.input) {
        case Input::fog_start: blend(fog.start, next_fog_.start = command.number()); return true;
        case Input::fog_end: blend(fog.end, next_fog_.end = command.number()); return true;
        case Input::fog_density: fog.max_density = std::clamp(command.number(), 0.0F, 1.0F); return true;
        case Input::fog_color: set_color(next_fog_.color = command.color(), 0); return true;
        case Input::fog_opposite_color: blend(fog.opposite_color, command.color()); return true;
        case Input::next_fog_start: next_fog_.start = command.number(); return true;
        case Input::next_fog_end: next_fog_.end = command.number(); return true;
        case Input::next_fog_color: next_fog_.color = command.color(); return true;
        case Input::fog_transition:
            blend(fog.start, next_fog_.start, fog.transition_seconds);
            blend(fog.end, next_fog_.end, fog.transition_seconds);
            set_color(next_fog_.color, fog.transition_seconds);
            return true;
        default: return obey_switch(fog.enabled, command.input);
    }
}

bool Controls::obey_tonemap(const Command& command) {
    Tonemap& tonemap = scene_.ambience.tonemap;
    const float value = std::clamp(command.number(), 1e-3F, 1e4F);
    const float share = std::min(value / 100, 0.99F);
    switch (command.input) {
        case Input::least_exposure: tonemap.least = value; return true;
        case Input::most_exposure: tonemap.most = value; return true;
        case Input::default_exposure:
            std::tie(tonemap.least, tonemap.most) = std::pair(first_tonemap_.least, first_tonemap_.most);
            return true;
        case Input::bloom: tonemap.bloom = std::max(command.number(), 0.0F); return true;
        case Input::default_bloom: tonemap.bloom = first_tonemap_.bloom; return true;
        case Input::exposure_rate: tonemap.rate = value; return true;
        case Input::exposure_target: tonemap.target = share; return true;
        case Input::bright_share: tonemap.bright_share = share; return true;
        case Input::least_median: tonemap.least_median = share; return true;
        case Input::fixed_exposure:
            tonemap.fixed = tonemap.fixed.value_or(seen_exposure);
            blend(*tonemap.fixed, value, command.number() > 0 ? command.number(1) : 0);
            if (command.number() <= 0) tonemap.fixed.reset();
            return true;
        default: return false;
    }
}

bool Controls::obey_focus(const Command& command) {
    Focus& focus = scene_.ambience.focus;
    switch (command.input) {
        case Input::focus_distance: blend(focus.distance, command.number(), command.number(1)); return true;
        case Input::sharp_range: focus.sharp_range = command.number(); return true;
        case Input::blurred_range: focus.blurred_range = command.number(); return true;
        default: return obey_switch(focus.enabled, command.input);
    }
}

void Controls::blend(float& value, float goal, double seconds) {
    blends_.erase(&value);
    if (ticks_in(seconds) > 0) {
        blends_[&value] = {goal, ticks_in(seconds)};
    } else {
        value = goal;
    }
}

void Controls::blend(glm::vec3& value, const glm::vec3& goal, double seconds) {
    for (int i = 0; i < 3; ++i) blend(value[i], goal[i], seconds);
}

void Controls::tick() {
    for (auto& [value, blend] : blends_) *value = glm::mix(*value, blend.goal, 1 / static_cast<float>(blend.left--));
    std::erase_if(blends_, [](const auto& entry) { return entry.second.left == 0; });
}

}  // namespace sconce
