#pragma once

#include <optional>
#include <string_view>

#include "entities/level/level.h"
#include "entities/scene/material.h"

namespace sconce {

/// The material that a tool texture's name stands for, with a built-in image for the editor; nothing for any other
/// name. `key` is an `asset_key`.
std::optional<Material> tool_material(std::string_view key, Dialect dialect);

/// Applies what Quake reads from a texture's name: `*` or `#` for a liquid, `{` for a mask.
void apply_quake_naming(Material& material);

/// Of the grey grid, where it stands in for glass or a grate.
constexpr float missing_pane_opacity = 0.25F;

/// A neutral grey grid, for a material that is not at hand.
Material missing_material(std::string name);

/// The emission of a Quake 2 or 3 light that has the colour of its texture. Head on and one unit away, one repeat of
/// it gives `light`, of which 128 shows a texture at its own colour.
glm::vec3 quake_emission(const Material& material, double light);

}  // namespace sconce
