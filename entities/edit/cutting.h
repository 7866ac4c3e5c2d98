#pragma once

#include "entities/edit/edit.h"

// Edits that cut brushes up or join them. Each returns the brushes that result and may throw EditRefused.

namespace sconce {

enum class ClipKeep : std::uint8_t { back, front, both };

/// Cuts the brushes among `objects` with a plane. One that lies wholly on the side that goes is removed.
ObjectIds clip(Transaction& edit, const ObjectIds& objects, const PlanePoints& plane, ClipKeep keep);

/// Takes the brushes among `cutters` out of those among `targets`. The cutters stay.
ObjectIds carve(Transaction& edit, const ObjectIds& cutters, const ObjectIds& targets);

/// Turns each brush into a group of walls, inside its faces or, with a negative thickness, outside them.
ObjectIds hollow(Transaction& edit, const ObjectIds& objects, double thickness);

/// Replaces the brushes by the smallest convex one round them all.
ObjectIds merge(Transaction& edit, const ObjectIds& objects);

}  // namespace sconce
