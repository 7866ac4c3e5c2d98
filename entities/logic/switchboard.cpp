#include "entities/logic/switchboard.h"

#include <algorithm>

#include "entities/base/text.h"

namespace sconce {

Switchboard::Switchboard(std::vector<Actor>& actors) : actors_(actors) {
    for (ActorId id = 0; id < actors.size(); ++id) list(id);
}

void Switchboard::list(ActorId id) {
    if (!actors_[id].name.empty()) names_.emplace(to_lower(actors_[id].name), id);
    classes_.emplace(to_lower(actors_[id].classname), id);
}

void Switchboard::unlist(ActorId id) {
    names_.erase({to_lower(actors_[id].name), id});
    classes_.erase({to_lower(actors_[id].classname), id});
}

std::vector<ActorId> Switchboard::find(std::string_view target, ActorId caller, ActorId activator) const {
    const std::string key = to_lower(trim(target));
    if (key == "!player" || key == "player") return {the_player};
    if (key.starts_with('!')) {
        const ActorId special = key == "!self" || key == "!caller" ? caller : key == "!activator" ? activator : nobody;
        return special != nobody ? std::vector{special} : std::vector<ActorId>();
    }
    std::vector<ActorId> found;
    for (const Directory* directory : {&names_, &classes_}) {
        auto entry = directory->lower_bound({key.substr(0, key.find('*')), 0});
        for (; entry != directory->end() && is_named_by(entry->first, key); ++entry) found.push_back(entry->second);
        if (!found.empty()) break;
    }
    std::ranges::sort(found);
    return found;
}

Tick Switchboard::fire(ActorId caller, std::string_view output, ActorId activator) {
    note(Happening::Kind::output, caller, output);
    Tick longest = 0;
    std::vector<Wire>& wires = actors_[caller].wires;
    for (const Wire& wire : wires) {
        if (!same_name(wire.output, output)) continue;
        send({wire.target, {wire.input, wire.parameter}, caller, activator}, ticks_in(wire.delay));
        longest = std::max(longest, ticks_in(wire.delay));
    }
    std::erase_if(wires, [&](const Wire& wire) { return wire.times == 1 && same_name(wire.output, output); });
    for (Wire& wire : wires) {
        if (wire.times > 1 && same_name(wire.output, output)) --wire.times;
    }
    return longest;
}

void Switchboard::send(Signal signal, Tick delay) {
    if (waiting_.size() < most_waiting) {
        waiting_.emplace(now_ + delay, std::move(signal));
    } else {
        delivered_ = most_signals_in_a_tick;
    }
}

void Switchboard::cancel(ActorId caller) {
    std::erase_if(waiting_, [&](const auto& entry) { return entry.second.caller == caller; });
}

void Switchboard::next_tick() {
    ++now_;
    delivered_ = 0;
}

std::optional<Switchboard::Signal> Switchboard::take_signal() {
    if (waiting_.empty() || waiting_.begin()->first > now_) return std::nullopt;
    if (++delivered_ <= most_signals_in_a_tick) return std::move(waiting_.extract(waiting_.begin()).mapped());

    // Only the senders that are in the loop lose what they have under way.
    note(Happening::Kind::trouble, waiting_.begin()->second.caller, "a loop of wires was broken here");
    std::set<ActorId> looping;
    for (auto due = waiting_.begin(); due != waiting_.end() && due->first <= now_; ++due)
        looping.insert(due->second.caller);
    std::erase_if(waiting_, [&](const auto& entry) { return looping.contains(entry.second.caller); });
    return std::nullopt;
}

void Switchboard::note(Happening::Kind kind, ActorId actor, std::string_view name, std::string_view parameter) {
    if (happenings_.size() == most_happenings) happenings_.pop_front();
    happenings_.push_back({kind, seconds_in(now_), actor, std::string(name), std::string(parameter)});
}

std::optional<Happening> Switchboard::take_happening() {
    if (happenings_.empty()) return std::nullopt;
    Happening first = std::move(happenings_.front());
    happenings_.pop_front();
    return first;
}

}  // namespace sconce
