#pragma once

#include <optional>
#include <string_view>

#include "entities/logic/switchboard.h"
#include "entities/scene/player.h"

namespace sconce {

/// What an actor's behaviour remembers.
struct ActorState {
    bool gone = false;
    bool touching = false;
    Tick ready = 0;       ///< When a trigger or relay hears again, a timer fires or a door closes.
    double position = 0;  ///< Of a slider as a share of its travel, and of a spinner in degrees.
    double goal = 0;      ///< Of a slider.
    ActorId activator = nobody;
};

/// One actor's behaviour, at one moment.
class Acting {
public:
    Acting(ActorId id, Actor& actor, ActorState& state, Switchboard& board)
        : id_(id), actor_(actor), state_(state), board_(board) {}

    /// As the level starts.
    void start();
    /// `body` is the player's, moved to where the actor was built; nothing if there is no player.
    void tick(const std::optional<Bounds>& body);
    /// Returns whether the behaviour has that input.
    bool obey(const Command& command, ActorId activator);
    /// From where it was built.
    glm::dmat4 motion() const;

private:
    void feel(const Trigger& trigger, bool touching);
    void slide(const Slider& slider, const std::optional<Bounds>& body);
    void send_to(double goal);
    void wind(const Timer& timer);
    bool obey(const Relay& relay, const Command& command);
    bool obey(Timer& timer, const Command& command);
    bool obey(Slider& slider, const Command& command);
    Tick fire(std::string_view output) { return board_.fire(id_, output, state_.activator); }
    /// Once all that is due now has been delivered.
    void retire();

    ActorId id_;
    Actor& actor_;
    ActorState& state_;
    Switchboard& board_;
};

}  // namespace sconce
