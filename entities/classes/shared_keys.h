#pragma once

#include <span>

#include "entities/classes/entity_class.h"

namespace sconce {

/// The keys that can be set on entities of all these classes at once, as the first describes them. A flag is shared
/// if it has the same bit and the same label in each. A null class shares nothing.
std::vector<KeyDefinition> shared_keys(std::span<const EntityClass* const> classes);

}  // namespace sconce
