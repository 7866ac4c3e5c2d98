#pragma once

#include <glm/glm.hpp>

#include <optional>

namespace sconce {

// What the camera does to the picture.

/// The rules of automatic exposure. Luminances are those of the exposed picture.
struct Tonemap {
    float least = 0.5F;
    float most = 2;
    float bright_share = 0.02F;  ///< This share of the picture is to be brighter than `target`.
    float target = 0.6F;
    float least_median = 0.03F;
    bool sticky = true;  ///< Anywhere in the target's bin of the histogram is near enough.
    float rate = 1;
    std::optional<float> fixed;  ///< Takes the place of all the above.
    float bloom = 0;

    bool operator==(const Tonemap&) const = default;
};

/// Screen-space ambient occlusion. Distances are in units.
struct Occlusion {
    bool enabled = false;
    float wide_radius = 48;
    float tight_radius = 10;
    // The curve, in multiples of either radius: an occluder this far in front of a sample counts fully, or not at all.
    float full_depth = 0.5F;
    float no_depth = 2;
    float power = 1;
    float strength = 1;
    float direct_share = 0.25F;  ///< How much it dims direct light too.
    float screen_cap = 0.1F;     ///< The largest radius, as a share of the picture's width.

    bool operator==(const Occlusion&) const = default;
};

struct Focus {
    bool enabled = false;
    float distance = 256;
    float sharp_range = 64;  ///< Either side of `distance`.
    float blurred_range = 512;
    float amount = 1;

    bool operator==(const Focus&) const = default;
};

struct Film {
    float motion_blur = 1;
    float grain = 0;
    bool gamma_blending = false;  ///< Translucent surfaces blend as on DirectX 9.

    bool operator==(const Film&) const = default;
};

}  // namespace sconce
