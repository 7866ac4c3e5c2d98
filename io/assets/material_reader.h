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

/// Nothing if it has neither keys nor an image. Throws MissingTexture if its base texture cannot be had; any other that
/// cannot gets a warning.
std::optional<Material> read_material(const std::string& name, const VmtKeys& keys, const ImageSource& images,
                                      Warnings& warnings);

/// The name of the image that a material shows.
std::string base_texture_of(const std::string& name, const VmtKeys& keys);

}  // namespace sconce
