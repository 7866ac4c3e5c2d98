#pragma once

#include <string>
#include <string_view>

#include "entities/base/diagnostics.h"
#include "entities/level/level.h"

namespace sconce {

/// `file` names the text in messages. Throws InputError.
Level parse_vmf(std::string_view text, const std::string& file, Warnings& warnings);

}  // namespace sconce
