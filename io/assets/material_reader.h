#pragma once

#include <functional>
#include <optional>
#include <string>

#include "entities/base/diagnostics.h"
#include "entities/scene/material.h"
#include "io/assets/vmt_keys.h"

namespace sconce {

/// Gives null for an image that does not exist, and throws InputError for one that cannot be read.
using ImageSource = std::function<ImagePtr(const std::string& name)>;

/// Nothing if it has no base texture. Any other that cannot be had gets a warning. Throws InputError.
std::optional<Material> read_material(const std::string& name, const VmtKeys& keys, const ImageSource& images,
                                      Warnings& warnings);

/// The name of the image that a material shows.
std::string base_texture_of(const std::string& name, const VmtKeys& keys);

}  // namespace sconce
