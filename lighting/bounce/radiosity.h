#pragma once

#include "lighting/bounce/transport.h"

namespace sconce {

/// The light of every bounce, and of the sky.
struct Radiosity {
    Transport::Exitance exitance;
    std::vector<Transport::Gathered> gathered;  ///< By patch.
};

/// What the patches do with light, one value each.
struct PatchLight {
    std::vector<glm::vec3> direct;
    std::vector<glm::vec3> reflectivity;
    glm::vec3 sky_light{0};
};

/// Always starts from darkness, so the result depends on no earlier one.
Radiosity solve_radiosity(const Transport& transport, const PatchLight& light, bool with_moments, const Job& job);

}  // namespace sconce
