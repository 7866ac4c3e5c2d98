#pragma once

#include <string>

#include "lighting/input/bake_input.h"

namespace sconce {

/// 128 bits in hexadecimal, from every field of the input and from the running program. The ids of objects are left
/// out: they only name things, and change when an object before them is deleted from a file.
std::string content_hash(const BakeInput& input);

}  // namespace sconce
