#pragma once

#include "entities/edit/edit.h"

// Making and reshaping single brushes. Nothing here stores its result in the level.

namespace sconce {

/// Plane points are rounded to this many decimals.
constexpr int plane_decimals = 9;

/// Throws EditRefused unless `solid` is convex and closed, and each of its displacements has four corners.
void require_valid(const Solid& solid);

/// `solid` without the sides that do not touch it; nothing if no sound body is left.
std::optional<Solid> trimmed(Solid solid);

/// A side on a new plane with the look of `model`, or with world-aligned axes where those would smear.
Side side_like(const Side& model, const PlanePoints& points);

/// The convex hull of `corners`, each side with the look of the likest of `models`. Throws EditRefused.
std::vector<Side> hull_sides(std::span<const glm::dvec3> corners, std::span<const Side> models);

/// Gives ids to the sides that have none (0) or that repeat one.
void number_sides(Transaction& edit, Solid& solid);
/// Adds `solid` with new ids for it and all its sides.
ObjectId add_solid(Transaction& edit, Solid solid);

/// The solids among `objects` that are brushes, not patches.
std::vector<ObjectId> brushes_among(const Level& level, const ObjectIds& objects);

}  // namespace sconce
