#pragma once

#include "entities/classes/entity_class.h"
#include "entities/edit/edit.h"

namespace sconce {

/// When textures go along with the brush that they are on.
struct TextureLock {
    bool moving = true;       ///< Through moves, turns and flips.
    bool stretching = false;  ///< Through scaling and shearing.
};

/// Applies an affine transform to solids and entities, with every key that holds a place or a direction: the well-known
/// ones, and those that `classes` describe. Throws EditRefused.
void transform_objects(Transaction& edit, const ObjectIds& objects, const glm::dmat4& transform, TextureLock lock,
                       const EntityClasses& classes = {});

glm::dmat4 translation(const glm::dvec3& offset);
/// `linear` with `center` staying in place.
glm::dmat4 about(const glm::dvec3& center, const glm::dmat3& linear);
/// Anticlockwise seen from the tip of axis 0, 1 or 2. Right angles are exact.
glm::dmat3 rotation_about(int axis, double degrees);
glm::dmat3 scaling(const glm::dvec3& factors);
/// Takes one box onto another. An axis on which `from` is flat is only moved.
glm::dmat4 box_to_box(const Bounds& from, const Bounds& to);

}  // namespace sconce
