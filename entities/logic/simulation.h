#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "entities/logic/behaviours.h"
#include "entities/logic/controls.h"
#include "entities/logic/staging.h"
#include "entities/scene/frame_state.h"
#include "entities/scene/obstacles.h"

namespace sconce {

/// A level as it runs: its wires, triggers, movers and fades. It works on a copy of the scene and needs no OpenGL. The
/// same calls always give the same results.
class Simulation {
public:
    /// `eye` is the player's. Grades start as if the player had long been there.
    Simulation(Scene scene, const std::optional<glm::dvec3>& eye);
    Simulation(const Simulation&) = delete;
    Simulation& operator=(const Simulation&) = delete;

    /// Runs the whole ticks that fit before `seconds` since the start.
    void advance_to(double seconds);
    double time() const { return time_; }
    void move_player(const glm::dvec3& eye) { player_ = scene_.player_at(eye); }

    /// As a wire would. Returns how many actors the target names now.
    std::size_t send(std::string_view target, std::string_view input, std::string_view parameter, double delay = 0);
    void fire(ActorId id, std::string_view output);
    std::optional<Happening> take_happening() { return board_.take_happening(); }

    std::vector<ActorId> find(std::string_view target) const { return board_.find(target); }
    bool exists(ActorId id) const { return id < states_.size() && !states_[id].gone; }
    /// Local to world, as it stands now.
    glm::dmat4 placement_of(ActorId id) const;
    /// Moves it, and all that is attached to it.
    void place(ActorId id, const glm::dmat4& placement);
    void remove(ActorId id);
    // Each may reuse the id of one that was added and removed.
    ActorId add_light(DynamicLight light);
    ActorId add_prop(const Prop& prop);
    /// Nothing hands the weight back to the level.
    void force_grade(std::uint32_t zone, std::optional<float> weight);

    /// Takes over what has been edited between two states of the scene that it started from: baked light, and each
    /// light, grade or setting that differs. The two must have the same actors.
    void follow_edit(const Scene& before, const Scene& after);

    /// As it is now.
    const Scene& scene() const { return scene_; }
    const Obstacles& obstacles() const { return obstacles_; }
    const GradeFader& fader() const { return fader_; }
    Controls& controls() { return controls_; }
    const Controls& controls() const { return controls_; }
    FrameState frame(const Camera& camera) const;

private:
    /// How an actor hangs among the others.
    struct Link {
        ActorId parent = nobody;
        glm::dmat4 placed{1};  ///< The motion that a game has given it.
        bool added = false;
    };

    Acting acting(ActorId id) { return {id, scene_.actors[id], states_[id], board_}; }
    void tick();
    void deliver_signals();
    bool obey(ActorId id, const Switchboard::Signal& signal);
    bool obey_as_part(ActorId id, const Command& command);
    void move_actors();
    void settle_parts();
    ActorId add_actor(Actor actor);

    Scene scene_;
    Switchboard board_{scene_.actors};
    Controls controls_{scene_};
    Staging staging_{scene_};
    GradeFader fader_;
    Obstacles obstacles_;
    std::vector<ActorState> states_;
    std::vector<Link> links_;
    std::vector<ActorId> active_;  ///< Those with a behaviour.
    std::set<ActorId> mobile_;     ///< Those that can be anywhere but where they were built.
    std::optional<Player> player_;

    double time_ = 0;
};

}  // namespace sconce
