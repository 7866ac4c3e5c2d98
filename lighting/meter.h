#pragma once

#include <optional>

#include "entities/geometry/spatial_index.h"
#include "entities/scene/scene.h"

namespace sconce {

/// Reads the flat lightmap of a baked scene, filtered as the viewport filters it. The scene must outlive the meter.
class LightMeter {
public:
    /// A point may lie this many units off its face.
    static constexpr double tolerance = 2;

    /// Given a part, it reads only that, and is quick to make.
    explicit LightMeter(const Scene& scene, std::optional<ObjectId> only = {});

    /// The light on the nearest lit face that looks roughly along `normal`; nothing if there is none.
    std::optional<glm::vec3> read(const glm::dvec3& point, const glm::dvec3& normal, std::optional<double> time = 0,
                                  const Switched& switched = {}) const;

private:
    const Lightmaps* lightmaps_;
    std::vector<std::array<const Vertex*, 3>> triangles_;
    SpatialIndex index_;
};

}  // namespace sconce
