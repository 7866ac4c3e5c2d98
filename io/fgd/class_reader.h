#pragma once

#include <string_view>

#include "entities/base/diagnostics.h"
#include "entities/classes/entity_class.h"
#include "io/files/scanner.h"

namespace sconce {

/// What ends a name in an FGD, besides white space.
constexpr std::string_view fgd_symbols = "()[]=:,+\"@";

/// Reads the class that follows `@` and its `kind`, which is in lower case: "pointclass", say. `known` has its bases.
/// Throws InputError, whose cause says that the class is left out.
EntityClass parse_fgd_class(Scanner& in, std::string_view kind, const EntityClasses& known, Warnings& warnings);

}  // namespace sconce
