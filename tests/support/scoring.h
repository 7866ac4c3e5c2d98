#pragma once

#include "entities/scene/scene.h"

namespace sconce::test {

/// How far a bake is from a reference level's path-traced truth. All are shares, not percent.
struct Score {
    double mean;
    double percentile95;
    double leak;  ///< The most light where there should be none, against the mean of the lit points.
};

/// `moved` is the transform that the level has been through.
Score score(const Scene& scene, const std::string& name, const glm::dmat4& moved = glm::dmat4(1));

}  // namespace sconce::test
