#pragma once

#include <string>
#include <string_view>

#include "entities/scene/material.h"

namespace sconce {

/// OpenEXR with 32-bit float R, G and B.
std::string encode_exr(const LinearImage& image);

/// Throws InputError.
LinearImage decode_exr(std::string_view bytes, const std::string& file);

}  // namespace sconce
