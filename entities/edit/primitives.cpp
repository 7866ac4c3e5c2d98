#include "entities/edit/primitives.h"

#include <algorithm>

#include "entities/base/text.h"
#include "entities/edit/organise.h"
#include "entities/edit/solids.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

using Kind = Primitive::Kind;
/// The corners of one brush, in a box that runs from 0 to 1.
using Corners = std::vector<glm::dvec3>;

constexpr int most_steps = 256;
constexpr int most_sphere_sides = 16;

/// Cosine and sine of a share of a full turn.
glm::dvec2 on_circle(double share) {
    return rotation_from_angles({0, 360 * share, 0})[0];
}

/// An outline in x and z, drawn out along y.
Corners prism(std::initializer_list<glm::dvec2> outline) {
    Corners corners;
    for (const glm::dvec2& point : outline)
        corners.insert(corners.end(), {{point.x, 0, point.y}, {point.x, 1, point.y}});
    return corners;
}

void add_ring(Corners& corners, int sides, double radius, double height) {
    for (int i = 0; i < sides; ++i)
        corners.emplace_back(0.5 + on_circle(static_cast<double>(i) / sides) * radius, height);
}

Corners round_body(Kind kind, int sides) {
    Corners corners;
    if (kind == Kind::sphere) {
        sides = std::clamp(sides, 4, most_sphere_sides);
        corners = {{0.5, 0.5, 0}, {0.5, 0.5, 1}};
        for (int ring = 1, rings = (sides + 2) / 4 * 2; ring < rings; ++ring) {
            const glm::dvec2 latitude = on_circle(0.5 * ring / rings) / 2.0;
            add_ring(corners, sides, latitude.y, 0.5 + latitude.x);
        }
        return corners;
    }
    add_ring(corners, sides, 0.5, 0);
    add_ring(corners, kind == Kind::cone ? 1 : sides, kind == Kind::cone ? 0 : 0.5, 1);
    return corners;
}

/// `size` is that of the box, along the same axes as the corners.
std::vector<Corners> pieces_of(const Primitive& primitive, const glm::dvec3& size) {
    const int sides = std::clamp(primitive.sides, 3, 64);
    std::vector<Corners> pieces;
    switch (primitive.kind) {
        case Kind::block: return {prism({{0, 0}, {1, 0}, {1, 1}, {0, 1}})};
        case Kind::wedge: return {prism({{0, 0}, {1, 0}, {1, 1}})};
        case Kind::cylinder:
        case Kind::cone:
        case Kind::sphere: return {round_body(primitive.kind, sides)};
        case Kind::arch: {
            const glm::dvec2 outer(0.5, 1);
            const glm::dvec2 inner = outer - primitive.thickness / glm::dvec2(size.x, size.z);
            if (inner.x <= 0 || inner.y <= 0) throw EditRefused("The box is too small for an arch of that thickness.");
            const auto at = [&](int i, const glm::dvec2& radii) {
                return glm::dvec2(0.5, 0) + on_circle(0.5 * i / sides) * radii;
            };
            for (int i = 0; i < sides; ++i)
                pieces.push_back(prism({at(i, inner), at(i, outer), at(i + 1, outer), at(i + 1, inner)}));
            break;
        }
        case Kind::stairs: {
            const auto steps =
                static_cast<int>(std::clamp<double>(std::round(size.z / primitive.step_height), 1, most_steps));
            for (int i = 0; i < steps; ++i) {
                const double from = static_cast<double>(i) / steps;
                const double to = static_cast<double>(i + 1) / steps;
                pieces.push_back(prism({{from, 0}, {to, 0}, {to, to}, {from, to}}));
            }
            break;
        }
    }
    return pieces;
}

/// Whether a face stands for a part of a curved surface. With few sides, the flats are what is wanted.
bool is_rounded(const Primitive& primitive, const glm::dvec3& normal, const glm::dvec3& axis) {
    const bool round =
        primitive.kind == Kind::cylinder || primitive.kind == Kind::cone || primitive.kind == Kind::sphere;
    return round && primitive.sides > 8 && std::abs(glm::dot(normal, axis)) < 0.9999;
}

/// The level's axes for a primitive's x, y and z.
glm::dmat3 axes_of(const Primitive& primitive, const Bounds& box) {
    const glm::dmat3 world(1);
    if (primitive.kind == Kind::cylinder || primitive.kind == Kind::cone || primitive.kind == Kind::sphere) {
        return {world[(primitive.axis + 1) % 3], world[(primitive.axis + 2) % 3], world[primitive.axis]};
    }
    return rotation_from_angles({0, 90 * (primitive.turns + (box.size().y > box.size().x ? 1 : 0)), 0});
}

}  // namespace

ObjectIds add_primitive(Transaction& edit, const Primitive& primitive, const Bounds& box, const std::string& material) {
    if (box.empty() || glm::any(glm::lessThanEqual(box.size(), glm::dvec3(0))))
        throw EditRefused("The box has no volume.");
    const glm::dmat3 axes = axes_of(primitive, box);
    // Quake's textures are made for one texel to a unit, Source's for four.
    Side model{.material = material};
    if (edit.level().dialect() == Dialect::quake) model.texture.u.scale = model.texture.v.scale = 1;

    ObjectIds added;
    for (Corners& corners : pieces_of(primitive, glm::abs(box.size() * axes))) {
        // Whole units keep corners on the grid, but would bend the faces of a sphere and spoil a small shape.
        const double smallest = std::min({box.size().x, box.size().y, box.size().z});
        const int decimals = primitive.kind == Kind::sphere ? plane_decimals : smallest >= 4 * primitive.sides ? 0 : 2;
        for (glm::dvec3& corner : corners)
            corner = box.min + rounded((axes * (corner - 0.5) + 0.5) * box.size(), decimals);
        for (glm::dvec3& corner : corners)
            corner = glm::mix(corner, box.max, glm::greaterThan(corner, box.max - 0.5 * std::pow(10, -decimals)));
        Solid solid{.sides = hull_sides(corners, {&model, 1})};
        for (Side& side : solid.sides) {
            const TextureAxes aligned = world_aligned_axes(Plane::through(side.points)->normal);
            side.texture.u.direction = aligned.u.direction;
            side.texture.v.direction = aligned.v.direction;
            if (is_rounded(primitive, Plane::through(side.points)->normal, axes[2])) side.smoothing_groups = 1;
        }
        added.insert(add_solid(edit, std::move(solid)));
    }
    if (added.size() > 1) added.insert(group_objects(edit, added));
    return added;
}

}  // namespace sconce
