#pragma once

#include <functional>

#include "entities/edit/edit.h"

// Edits that move parts of brushes. Each may throw EditRefused.

namespace sconce {

/// Moves every corner of the brushes among `objects` to where `place` says. A face that would bend is split, and
/// corners that meet become one; a brush that would have a dent is refused.
void move_corners(Transaction& edit, const ObjectIds& objects,
                  const std::function<glm::dvec3(const glm::dvec3&)>& place);

/// Slides a face `distance` units out along its normal. The other faces keep their planes.
void push_face(Transaction& edit, FaceId face, double distance);

/// Adds a brush that stands `distance` units out from a face.
ObjectId extrude_face(Transaction& edit, FaceId face, double distance);

}  // namespace sconce
