#include "entities/logic/behaviours.h"

#include <glm/gtx/transform.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <random>
#include <utility>

#include "entities/logic/controls.h"

namespace sconce {

namespace {

constexpr Tick start_delay = 20;

}  // namespace

void Acting::start() {
    if (std::holds_alternative<Relay>(actor_.behaviour)) fire("OnSpawn");
    if (const auto* timer = std::get_if<Timer>(&actor_.behaviour)) wind(*timer);
    if (const auto* slider = std::get_if<Slider>(&actor_.behaviour)) state_.position = state_.goal = slider->start;
}

void Acting::tick(const std::optional<Bounds>& body) {
    auto& behaviour = actor_.behaviour;
    if (const auto* trigger = std::get_if<Trigger>(&behaviour)) {
        feel(*trigger, actor_.enabled && body && any_touches(trigger->hulls, *body));
    } else if (const auto* starter = std::get_if<Starter>(&behaviour);
               starter != nullptr && board_.now() == start_delay) {
        fire("OnNewGame");
        fire("OnMapSpawn");
        if (starter->once) retire();
    } else if (const auto* timer = std::get_if<Timer>(&behaviour);
               timer != nullptr && actor_.enabled && board_.now() >= state_.ready) {
        fire("OnTimer");
        wind(*timer);
    } else if (const auto* slider = std::get_if<Slider>(&behaviour)) {
        slide(*slider, body);
    } else if (const auto* spinner = std::get_if<Spinner>(&behaviour); spinner != nullptr && actor_.enabled) {
        state_.position = std::fmod(state_.position + spinner->speed * tick_seconds, 360);
    }
}

void Acting::feel(const Trigger& trigger, bool touching) {
    state_.activator = the_player;
    if (std::exchange(state_.touching, touching) != touching) {
        fire(touching ? "OnStartTouch" : "OnEndTouch");
        if (!trigger.once) fire(touching ? "OnStartTouchAll" : "OnEndTouchAll");
    }
    if (!touching || board_.now() < state_.ready) return;
    fire("OnTrigger");
    state_.ready = trigger.wait < 0 ? std::numeric_limits<Tick>::max() : board_.now() + ticks_in(trigger.wait);
    if (trigger.once) retire();
}

void Acting::slide(const Slider& slider, const std::optional<Bounds>& body) {
    const bool near = body && any_touches(slider.opening_zone, *body);
    if (near) send_to(1);
    if (state_.position == state_.goal) {
        if (state_.goal == 1 && slider.wait >= 0 && !near && board_.now() >= state_.ready) send_to(0);
        return;
    }
    const double stride = slider.speed * tick_seconds / std::max(glm::length(slider.travel), 1e-9);
    const double left = state_.goal - state_.position;
    state_.position = std::abs(left) <= stride + 1e-9 ? state_.goal : state_.position + std::copysign(stride, left);
    if (state_.position != state_.goal) return;
    state_.ready = board_.now() + ticks_in(slider.wait);
    if (state_.goal == 1 || state_.goal == 0) fire(state_.goal == 1 ? "OnFullyOpen" : "OnFullyClosed");
}

void Acting::send_to(double goal) {
    if (std::exchange(state_.goal, goal) != goal && (goal == 1 || goal == 0)) fire(goal == 1 ? "OnOpen" : "OnClose");
}

void Acting::wind(const Timer& timer) {
    // Seeded by who and when, so that every run has the same intervals.
    std::mt19937 random(id_ * 7919 + static_cast<std::uint32_t>(board_.now()));
    const double share = static_cast<double>(random()) / std::mt19937::max();
    state_.ready = board_.now() + std::max<Tick>(ticks_in(glm::mix(timer.least, timer.most, share)), 1);
}

void Acting::retire() {
    actor_.enabled = false;
    board_.send({"!self", {"Kill", ""}, id_}, 0);
}

bool Acting::obey(const Command& command, ActorId activator) {
    state_.activator = activator;
    auto& behaviour = actor_.behaviour;
    if (const auto* relay = std::get_if<Relay>(&behaviour)) return obey(*relay, command);
    if (auto* timer = std::get_if<Timer>(&behaviour)) return obey(*timer, command);
    if (auto* slider = std::get_if<Slider>(&behaviour)) return obey(*slider, command);
    if (auto* spinner = std::get_if<Spinner>(&behaviour); spinner != nullptr && command.input == Input::reverse) {
        spinner->speed = -spinner->speed;
        return true;
    }
    if (std::holds_alternative<Trigger>(behaviour) && command.input == Input::touch_test) {
        fire(state_.touching ? "OnTouching" : "OnNotTouching");
        return true;
    }
    return !std::holds_alternative<std::monostate>(behaviour) && obey_switch(actor_.enabled, command.input);
}

bool Acting::obey(const Relay& relay, const Command& command) {
    if (command.input == Input::cancel_pending) {
        board_.cancel(id_);
        state_.ready = 0;
        return true;
    }
    if (command.input != Input::trigger && command.input != Input::use)
        return obey_switch(actor_.enabled, command.input);
    if (!actor_.enabled || board_.now() < state_.ready) return true;
    const Tick longest = fire("OnTrigger");
    if (!relay.fast) state_.ready = board_.now() + std::max<Tick>(longest, 1);
    if (relay.once) retire();
    return true;
}

bool Acting::obey(Timer& timer, const Command& command) {
    if (command.input == Input::refire_time) {
        timer.least = timer.most = command.number();
    } else if (command.input == Input::fire_timer) {
        if (actor_.enabled) fire("OnTimer");
    } else if (command.input != Input::reset_timer && !obey_switch(actor_.enabled, command.input)) {
        return false;
    }
    wind(timer);
    return true;
}

bool Acting::obey(Slider& slider, const Command& command) {
    switch (command.input) {
        case Input::open: send_to(1); return true;
        case Input::close: send_to(0); return true;
        case Input::toggle:
        case Input::use: send_to(state_.goal == 0 ? 1 : 0); return true;
        case Input::set_position: send_to(std::clamp(command.number(), 0.0F, 1.0F)); return true;
        case Input::set_speed: slider.speed = std::abs(command.number()); return true;
        default: return false;
    }
}

glm::dmat4 Acting::motion() const {
    if (const auto* slider = std::get_if<Slider>(&actor_.behaviour))
        return glm::translate(slider->travel * state_.position);
    const auto* spinner = std::get_if<Spinner>(&actor_.behaviour);
    if (spinner == nullptr || state_.position == 0) return glm::dmat4(1);
    return glm::translate(actor_.origin) * glm::rotate(glm::radians(state_.position), spinner->axis) *
           glm::translate(-actor_.origin);
}

}  // namespace sconce
