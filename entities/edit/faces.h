#pragma once

#include <functional>

#include "entities/edit/edit.h"

namespace sconce {

/// Calls `change` with a copy of each side and with its face, and stores the copy.
void modify_faces(Transaction& edit, const FaceIds& faces, const std::function<void(Side&, const Polygon&)>& change);

/// All sides of the solids among `objects`.
FaceIds faces_of(const Level& level, const ObjectIds& objects);

/// The faces that an entity's `sides` key lists, and the value of that key for some faces.
FaceIds listed_faces(const Level& level, const Entity& entity);
std::string side_list(const Level& level, const FaceIds& faces);

/// Changes every use of one material among `objects`, and returns how many there were.
int replace_material(Transaction& edit, const ObjectIds& objects, std::string_view from, const std::string& to);

/// Gives `side` the material, alignment and lightmap scale of `model`. Round a corner the texture is folded over the
/// edge where their planes meet, so that it runs on unbroken.
void copy_look(Side& side, const Side& model);

// These change the axes of one face.

/// Turns the texture in its own plane, so that its `rotation` becomes `degrees`.
void set_rotation(TextureAxes& axes, double degrees);

enum class Alignment : std::uint8_t { world, face };
/// Keeps scale and shift.
void align(TextureAxes& axes, const glm::dvec3& normal, Alignment alignment);

enum class Justify : std::uint8_t { left, right, top, bottom, center, fit };
/// Places one repeat of a texture of `size` texels against the extent of `points`.
void justify(TextureAxes& axes, std::span<const glm::dvec3> points, const glm::dvec2& size, Justify how);

}  // namespace sconce
