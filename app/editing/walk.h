#pragma once

#include <memory>
#include <string>
#include <vector>

#include "entities/logic/walker.h"

namespace sconce {

/// A walk through the level that is being edited. It runs the runtime's simulation on a copy of the scene.
class Walk {
public:
    Walk(const Scene& scene, const glm::dvec3& eye);

    /// Runs on by `seconds`. Returns where the eye is then.
    glm::dvec3 step(double seconds, const Walker::Wish& wish);
    /// Catches up with an edit or a bake. If entities have come or gone, the logic starts again.
    void follow(const Scene& scene);

    Simulation& simulation() const { return *simulation_; }
    /// One line for each thing that has happened since the last call.
    std::vector<std::string> take_log();

private:
    Scene edited_;
    Walker walker_;
    std::unique_ptr<Simulation> simulation_;
};

}  // namespace sconce
