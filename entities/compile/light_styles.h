#pragma once

#include "entities/compile/key_reader.h"

namespace sconce {

/// From a light's name, style, pattern and flags. Whether a wire leads to it is not known here.
Switching compile_switching(const KeyReader& keys);

}  // namespace sconce
