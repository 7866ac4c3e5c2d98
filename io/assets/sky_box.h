#pragma once

#include <array>
#include <memory>

#include "entities/scene/scene.h"

namespace sconce {

/// One of the six pictures of a sky.
struct SkySide {
    std::shared_ptr<const LinearImage> image;  ///< Null shows black.
    glm::mat3x2 transform{1};                  ///< Of its texture coordinates.
};

/// What Source adds to the name of a sky, for +X, -X, +Y, -Y, +Z and -Z.
constexpr std::array<const char*, 6> sky_suffixes{"rt", "lf", "bk", "ft", "up", "dn"};

SkyBox make_sky_box(const std::array<SkySide, 6>& sides);

/// An sRGB image as light. `compressed` is Source's packing of HDR: colour × alpha × 8, with no sRGB curve.
LinearImage sky_light_of(const Image& image, bool compressed);

}  // namespace sconce
