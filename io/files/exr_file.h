#pragma once

#include <string>

#include "entities/scene/material.h"

namespace sconce {

/// OpenEXR with 32-bit float R, G and B.
std::string encode_exr(const LinearImage& image);

}  // namespace sconce
