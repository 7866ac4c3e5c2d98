#pragma once

#include <optional>

#include "entities/logic/collider.h"
#include "entities/logic/simulation.h"

namespace sconce {

/// A player's body under gravity. It slides along walls and steps up stairs.
class Walker {
public:
    static constexpr double step_height = 18;
    static constexpr double walking_speed = 190;

    struct Wish {
        glm::dvec2 velocity{0};  ///< Along the ground, in units a second.
        bool jump = false;
    };

    explicit Walker(const glm::dvec3& eye) : eye_(eye) {}

    /// Runs `simulation` on to `seconds` with this body as its player.
    void walk_to(double seconds, Simulation& simulation, const Wish& wish);

    /// It trails the body up and down steps, so that the view does not jolt.
    glm::dvec3 eye() const { return eye_ - glm::dvec3(0, 0, lag_); }
    bool on_ground() const { return on_ground_; }

private:
    void tick(const Wish& wish);
    Impact sweep(const glm::dvec3& eye, const glm::dvec3& way);
    bool get_free();
    /// For one tick. Returns where the eye ends, and takes from `velocity` what the walls do.
    glm::dvec3 slide(glm::dvec3 eye, glm::dvec3& velocity);
    /// Where the eye would be on walkable ground at most `depth` below.
    std::optional<glm::dvec3> ground_under(const glm::dvec3& eye, double depth);

    const Simulation* simulation_ = nullptr;
    Collider collider_;
    glm::dvec3 eye_;
    glm::dvec3 velocity_{0};
    double lag_ = 0;
    bool on_ground_ = false;
};

}  // namespace sconce
