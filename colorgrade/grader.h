#pragma once

#include <span>

#include "colorgrade/grade.h"

namespace sconce {

/// Of a level's grades, and of what OpenColorIO reads.
constexpr int largest_lut = 129;

/// Grades colours layer by layer, with no 3D table between. They are clamped on the way in. Only an imported table
/// at the end of the stack can give values beyond 0 and 1.
void apply_grade(std::span<const GradeLayer> layers, std::span<glm::vec3> colors);
glm::vec3 apply_grade(std::span<const GradeLayer> layers, glm::vec3 color);

/// `size` is at least 2.
Lut bake_grade(const Grade& grade, int size);
inline Lut bake_grade(const Grade& grade) {
    return bake_grade(grade, grade.size);
}

/// How far `color` is among those of `qualifier`, from 0 to 1.
float qualify(const Qualifier& qualifier, const glm::vec3& color);
/// Centres each range that `qualifier` has on `color`. With none, it gets one of hue, or of lightness for a grey.
void pick_qualifier(Qualifier& qualifier, const glm::vec3& color);

}  // namespace sconce
