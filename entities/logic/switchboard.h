#pragma once

#include <cstdint>
#include <deque>
#include <limits>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "entities/logic/clock.h"
#include "entities/logic/command.h"
#include "entities/scene/actor.h"

namespace sconce {

/// A place in a scene's list of actors, or one of the two below.
using ActorId = std::uint32_t;
constexpr ActorId nobody = std::numeric_limits<ActorId>::max();
constexpr ActorId the_player = nobody - 1;

/// Something that happened in a running level.
struct Happening {
    enum class Kind : std::uint8_t {
        output,   ///< `actor` fired `name`, whether anything is wired to it or not.
        input,    ///< `actor` got `name`.
        ignored,  ///< The same, but it has no such input.
        trouble,  ///< `name` says what went wrong.
    };

    Kind kind;
    double time;
    ActorId actor;
    std::string name;
    std::string parameter;
};

/// Carries signals along the wires, each at its time and in the order in which they were sent.
class Switchboard {
public:
    struct Signal {
        std::string target;
        Command command;
        ActorId caller = nobody;
        ActorId activator = nobody;  ///< Who started the chain.
    };

    /// A tick that delivers more than this drops the rest: it can only be a loop.
    static constexpr int most_signals_in_a_tick = 4096;
    static constexpr std::size_t most_waiting = 65536;
    /// Older happenings that nobody has taken are dropped.
    static constexpr std::size_t most_happenings = 16384;

    /// `actors` must outlive it. It uses up their wires.
    explicit Switchboard(std::vector<Actor>& actors);

    /// Makes an actor known to wires, or unknown.
    void list(ActorId id);
    void unlist(ActorId id);
    /// Those with a matching name or, if there are none, of a matching class. In rising order.
    std::vector<ActorId> find(std::string_view target, ActorId caller = nobody, ActorId activator = nobody) const;

    /// Returns the longest delay of that output's wires.
    Tick fire(ActorId caller, std::string_view output, ActorId activator);
    void send(Signal signal, Tick delay);
    /// Drops what that actor has sent and is still under way.
    void cancel(ActorId caller);

    Tick now() const { return now_; }
    void next_tick();
    /// The next signal that is due.
    std::optional<Signal> take_signal();

    void note(Happening::Kind kind, ActorId actor, std::string_view name, std::string_view parameter = {});
    std::optional<Happening> take_happening();

private:
    using Directory = std::set<std::pair<std::string, ActorId>>;  ///< By lower-case name.

    std::vector<Actor>& actors_;
    Directory names_;
    Directory classes_;
    std::multimap<Tick, Signal> waiting_;
    std::deque<Happening> happenings_;
    Tick now_ = 0;
    int delivered_ = 0;
};

}  // namespace sconce
