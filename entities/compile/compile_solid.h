#pragma once

#include "entities/compile/compile_context.h"

namespace sconce {

/// What the entity that owns a solid makes of it.
struct SolidTraits {
    Solidity solidity = Solidity::seal;  ///< The most that the solid can have; its materials may lower it.
    bool volume = false;                 ///< Never drawn, whatever its materials.
    bool passable = false;               ///< The player walks through it.

    static SolidTraits of(const Entity& owner, Dialect dialect);
    bool operator==(const SolidTraits&) const = default;
};

/// Adds `solid` to `shape`. An invalid solid adds nothing and gets a warning.
void compile_solid(const Solid& solid, SolidTraits traits, const CompileContext& context, Shape& shape);

}  // namespace sconce
