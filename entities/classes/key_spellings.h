#pragma once

#include "entities/level/level.h"

namespace sconce {

/// Quake's light compilers know some keys under two names. Given the one that the FGD has, this is the one that
/// counts for `entity`: the other if only that has a value, and else `key`.
std::string_view spelling(const Entity& entity, std::string_view key, Dialect dialect);

}  // namespace sconce
