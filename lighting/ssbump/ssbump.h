#pragma once

#include "entities/scene/material.h"
#include "lighting/job.h"

namespace sconce {

/// Values from 0 to 1.
using GreyImage = Raster<float>;

struct SsbumpOptions {
    float height = 16;    ///< Of white above black, in texels.
    int rays = 256;       ///< One direction round the texel for every eight; each is exact in elevation.
    float sharpness = 1;  ///< The power of a ray's cosine to a basis direction. Higher gives harder shadows.
    float smoothing = 1;  ///< The radius, in texels, of the filter that takes out the steps of an 8-bit height map.
    bool tiling = true;
};

struct BumpMaps {
    Image ssbump;  ///< The three weights of a flat texel are a third each.
    Image normals;
    Image occlusion;
};

/// `brightness` may be null. If not, it is stretched over the height map and multiplies the weights.
BumpMaps make_bump_maps(const GreyImage& heights, const GreyImage* brightness, const SsbumpOptions& options,
                        const Job& job);

}  // namespace sconce
