#include "entities/geometry/texture_axes.h"

#include "entities/base/text.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

TextureAxis locked_axis(const TextureAxis& axis, const glm::dmat4& inverse) {
    const glm::dvec4 equation = axis.equation() * inverse;
    const glm::dvec3 gradient(equation);
    if (gradient == glm::dvec3(axis.equation())) return {axis.direction, rounded(equation.w, 9), axis.scale};

    const double scale = std::copysign(1 / glm::length(gradient), axis.scale);
    if (!std::isfinite(scale)) return axis;
    return {rounded(gradient * scale, 12), rounded(equation.w, 9), rounded(scale, 12)};
}

}  // namespace

TextureAxes world_aligned_axes(const glm::dvec3& normal, double rotation) {
    const int facing = dominant_axis(normal);
    const int s = facing == 0 ? 1 : 0;
    const int t = facing == 2 ? 1 : 2;
    const glm::dvec3 turn = rotation_from_angles({0, rotation, 0})[0];  // Cosine and sine.

    TextureAxes axes{{glm::dvec3(0)}, {glm::dvec3(0)}, rotation};
    axes.u.direction[s] = turn.x;
    axes.u.direction[t] = turn.y;
    axes.v.direction[s] = turn.y;
    axes.v.direction[t] = -turn.x;
    return axes;
}

TextureAxes locked_axes(const TextureAxes& axes, const glm::dmat4& transform) {
    const glm::dmat4 inverse = glm::inverse(transform);
    return {locked_axis(axes.u, inverse), locked_axis(axes.v, inverse), axes.rotation};
}

}  // namespace sconce
