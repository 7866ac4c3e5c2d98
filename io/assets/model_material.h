#pragma once

#include <functional>
#include <optional>
#include <string>

#include "entities/scene/material.h"

struct aiMaterial;

namespace sconce {

/// Gives the picture that a model calls by a name, or nothing.
using ModelTextures = std::function<std::optional<Image>(const std::string& name)>;

/// Which names it asks for does not depend on the answers.
Material convert_material(const aiMaterial& source, const ModelTextures& textures);

}  // namespace sconce
