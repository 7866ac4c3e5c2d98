#pragma once

#include <map>

#include "entities/logic/clock.h"
#include "entities/logic/command.h"
#include "entities/scene/scene.h"

namespace sconce {

/// The inputs that change how a level looks: those of lights, godrays, grades, fog, focus and exposure.
class Controls {
public:
    /// `scene` must outlive it.
    explicit Controls(Scene& scene);

    /// Returns whether the actor has that input.
    bool obey(const Actor& actor, const Command& command);
    /// Moves all blends on by one tick.
    void tick();

    const Switched& switched() const { return switched_; }
    /// What a fixed exposure blends from, if there was none before.
    float seen_exposure = 1;

private:
    struct Blend {
        float goal;
        Tick left;
    };

    bool switch_light(const Actor& actor, const Command& command);

    bool obey_fog(const Command& command);
    bool obey_tonemap(const Command& command);
    bool obey_focus(const Command& command);
    void blend(float& value, float goal, double seconds = 0);
    void blend(glm::vec3& value, const glm::vec3& goal, double seconds = 0);

    Scene& scene_;
    Switched switched_;
    Tonemap first_tonemap_;
    DistanceFog next_fog_;
    std::map<float*, Blend> blends_;
};

/// Does TurnOn, TurnOff or Toggle to `on`. Returns whether the input was one of them.
bool obey_switch(bool& on, Input input);

}  // namespace sconce
