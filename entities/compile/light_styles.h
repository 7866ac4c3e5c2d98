#pragma once

#include "entities/compile/key_reader.h"

namespace sconce {

/// From a light's name, style, pattern and flags. Whether a wire leads to it is not known here.
Switching compile_switching(const KeyReader& keys);

/// Whether the target of a wire, which may end in `*`, names `name`. Both are in lower case.
bool is_named_by(std::string_view name, std::string_view target);

}  // namespace sconce
