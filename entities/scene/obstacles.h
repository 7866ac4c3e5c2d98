#pragma once

#include <cstdint>
#include <map>
#include <utility>

#include "entities/geometry/ray.h"
#include "entities/geometry/spatial_index.h"
#include "entities/scene/scene.h"

namespace sconce {

/// The shapes of a scene, for the few rays and moves that a running level needs. Props stop no rays.
class Obstacles {
public:
    void update(const Scene& scene, const SceneChanges& changes);
    /// Null takes the part away.
    void set(ObjectId id, const ShapePtr& shape);

    /// Whether nothing that blocks light lies between two points.
    bool is_clear(const glm::dvec3& from, const glm::dvec3& to) const;
    /// Whether the ray ends on a sky face, or on nothing.
    bool sees_sky(const Ray& ray) const;
    /// Whether the point is inside a brush that blocks light.
    bool is_buried(const glm::dvec3& point) const;
    /// Those whose bounds touch `box`.
    std::vector<const Shape*> shapes_in(const Bounds& box) const;

private:
    struct Hit {
        double distance;
        bool sky = false;
    };

    /// Nothing nearer gives `reach`.
    Hit first_hit(const Ray& ray, double reach) const;

    std::map<std::uint32_t, std::pair<ShapePtr, Bounds>> shapes_;
    SpatialIndex index_;
};

}  // namespace sconce
