#pragma once

#include "entities/scene/light.h"
#include "lighting/input/bake_shape.h"

namespace sconce {

enum class BakeQuality : std::uint8_t { draft, normal, final };

/// What a quality level may spend.
struct BakeBudget {
    double luxels;      ///< A level that asks for more is coarsened.
    double patch_size;  ///< In units, until there are more than `patches`.
    double patches;
    double few_patches;  ///< A small level gets smaller patches, up to this many.
    int first_rays;      ///< Per patch. Powers of two.
    int most_rays;
    double rays;   ///< Of all patches. Each takes four bytes.
    double noise;  ///< The relative error at which a patch would stop, were its rays independent.

    double volume_samples;
    int volume_rays;

    static BakeBudget of(BakeQuality quality);
    bool operator==(const BakeBudget&) const = default;
};

/// All that a bake depends on: the baker is given nothing else. It is cheap to copy, apart from its lights.
///
/// To let the baker know something more, add a field here or in a type below this one, and fill it in from_scene.cpp.
/// Each of these types is a plain struct of values with a defaulted `==`. The cache's key and the live baker's
/// comparisons walk all their fields, so there is no other list to keep.
struct BakeInput {
    Shared<BakeShapes> shapes;
    BakeQuality quality = BakeQuality::normal;
    Lighting lighting;
    bool fullbright = false;  ///< The level has no light of any kind, and is lit evenly.
    std::optional<glm::vec3> player_eye;

    /// Places that the mapper means to be inside the level.
    std::vector<glm::vec3> inside_points() const;
    /// Without what a baker can follow as it runs. A change to any of the rest needs a new baker.
    BakeInput without_light() const;

    bool operator==(const BakeInput&) const = default;
};

}  // namespace sconce
