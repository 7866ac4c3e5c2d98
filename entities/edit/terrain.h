#pragma once

#include "entities/edit/edit.h"

// Edits of displacements. Faces with none are passed over, unless said otherwise.

namespace sconce {

/// Gives each face a flat displacement, or resamples the one that it has. Throws EditRefused.
void create_displacements(Transaction& edit, const FaceIds& faces, int power);
void remove_displacements(Transaction& edit, const FaceIds& faces);

/// One dab of a round brush whose effect fades towards its rim.
struct Dab {
    enum class Effect : std::uint8_t { raise, lower, smooth, paint, unpaint };

    Effect effect = Effect::raise;
    glm::dvec3 center{0};
    glm::dvec3 direction{0, 0, 1};  ///< Of raising. It is one for all faces, so that their edges stay together.
    double radius = 96;
    double strength = 0.25;  ///< From 0 to 1.
    int layer = 0;           ///< Painted: 0 to 2 for the second to fourth textures.
};
void sculpt(Transaction& edit, const FaceIds& faces, const Dab& dab);

/// Closes the gaps between displacements whose faces share an edge, whatever their powers. Throws EditRefused.
void sew(Transaction& edit, const FaceIds& faces);

}  // namespace sconce
