#pragma once

#include <functional>
#include <unordered_map>

#include "entities/classes/entity_class.h"
#include "entities/edit/edit.h"
#include "entities/geometry/spatial_index.h"
#include "entities/scene/scene.h"

namespace sconce {

/// Finds the shown solids and point entities of a level by place.
class ObjectIndex {
public:
    struct Item {
        Bounds bounds;
        ShapePtr shape;  ///< Null for an entity that shows as an icon.
    };
    struct Hit {
        ObjectId id{};
        int side = -1;  ///< Of a solid.
        double distance = 0;
        glm::dvec3 point{0};
        glm::dvec3 normal{0, 0, 1};
        const Material* material = nullptr;  ///< Null for an icon.
    };

    /// `scene` must be up to date. Icons outside `limit` are left out.
    void update(const Level& level, const Scene& scene, const EntityClasses& classes, const ObjectIds& changed,
                const std::optional<Bounds>& limit = {});

    /// Null if the object is hidden or has no extent of its own, like a group.
    const Item* find(ObjectId id) const;
    Bounds bounds_of(const ObjectIds& objects) const;
    /// The entities that show as icons.
    const ObjectIds& icons() const { return icons_; }

    std::vector<ObjectId> overlapping(const Bounds& box) const;
    /// The first hit on each object, nearest first. Icons count as at least `icon_spread` × their distance wide.
    std::vector<Hit> along(const Ray& ray, double icon_spread = 0) const;

private:
    std::unordered_map<ObjectId, Item> items_;
    ObjectIds icons_;
    SpatialIndex index_;
};

}  // namespace sconce
