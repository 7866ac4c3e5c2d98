#pragma once

#include <map>

#include "entities/scene/scene.h"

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

using Shapes = std::map<ObjectId, ShapePtr>;

/// False for triggers, clips and their like, which a bake leaves out.
bool takes_part_in_light(const Shape& shape);

/// A snapshot of all that a bake depends on. It shares the scene's immutable shapes.
struct BakeInput {
    Shapes shapes;
    Lighting lighting;
    std::optional<glm::vec3> player_eye;
    std::vector<Probe> probes;

    static BakeInput of(const Scene& scene);

    /// Places that the mapper means to be inside the level.
    std::vector<glm::vec3> inside_points() const;
};

}  // namespace sconce
