#pragma once

#include "entities/classes/entity_class.h"

namespace sconce {

/// What decides the meaning of an entity's keys, beside their names.
struct KeyContext {
    const EntityClass* entity_class = nullptr;  ///< Null if it is not known.
    Dialect dialect = Dialect::source;
    bool has_solids = false;
};

/// Takes every key that holds a place or a direction through an invertible affine transform, apart from `origin`.
/// A key whose meaning does not change keeps its text.
void transform_keys(Entity& entity, const glm::dmat4& transform, const KeyContext& context);

}  // namespace sconce
