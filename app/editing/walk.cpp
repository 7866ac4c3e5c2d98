#include "app/editing/walk.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>

namespace sconce {

namespace {

/// Whether each actor stands for the same things in both.
bool same_cast(const Scene& a, const Scene& b) {
    const auto role = [](const Actor& actor) {
        return std::tie(actor.entity, actor.name, actor.classname, actor.light, actor.godrays, actor.fog_volume,
                        actor.grade);
    };
    return std::ranges::equal(a.actors, b.actors, {}, role, role);
}

}  // namespace

Walk::Walk(const Scene& scene, const glm::dvec3& eye)
    : edited_(scene), walker_(eye), simulation_(std::make_unique<Simulation>(scene, eye)) {}

glm::dvec3 Walk::step(double seconds, const Walker::Wish& wish) {
    walker_.walk_to(simulation_->time() + seconds, *simulation_, wish);
    return walker_.eye();
}

void Walk::follow(const Scene& scene) {
    if (same_cast(edited_, scene)) {
        simulation_->follow_edit(edited_, scene);
    } else {
        simulation_ = std::make_unique<Simulation>(scene, walker_.eye());
    }
    edited_ = scene;
}

std::vector<std::string> Walk::take_log() {
    const std::vector<Actor>& actors = simulation_->scene().actors;
    std::vector<std::string> lines;
    while (const std::optional<Happening> next = simulation_->take_happening()) {
        const Actor* actor = next->actor < actors.size() ? &actors[next->actor] : nullptr;
        const std::string who = actor == nullptr ? "player" : actor->name.empty() ? actor->classname : actor->name;
        constexpr std::array verbs{" fires ", " gets ", " has no input ", ": "};
        lines.push_back(fmt::format("{:7.2f}  {}{}{} {}", next->time, who,
                                    verbs.at(static_cast<std::size_t>(next->kind)), next->name, next->parameter));
    }
    return lines;
}

}  // namespace sconce
