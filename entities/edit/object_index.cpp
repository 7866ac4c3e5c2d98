#include "entities/edit/object_index.h"

#include <algorithm>

namespace sconce {
namespace {

using Hit = ObjectIndex::Hit;

/// The most that an icon grows on each side, for being far away.
constexpr double icon_margin = 24;

SpatialIndex::Entry entry_for(ObjectId id, const ObjectIndex::Item& item) {
    return {item.shape ? item.bounds : item.bounds.grown(icon_margin), static_cast<std::uint32_t>(id)};
}

class NearestHit {
public:
    explicit NearestHit(const Ray& ray) : ray_(ray) {}

    void test(const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c, int side, const Material& material) {
        const std::optional<double> distance = intersect_front(ray_, a, b, c);
        if (!distance || (hit && hit->distance <= *distance)) return;
        hit = {{}, side, *distance, ray_.at(*distance), glm::normalize(glm::cross(b - a, c - a)), &material};
    }

    void test(const Shape& shape) {
        for (const Brush& brush : shape.brushes) {
            for (const Face& face : brush.faces) {
                for (std::size_t i = 2; i < face.polygon.size(); ++i)
                    test(face.polygon[0], face.polygon[i - 1], face.polygon[i], face.side, *face.material);
            }
        }
        for (const CurvedFace& face : shape.curved) {
            const std::vector<std::uint32_t> indices = face.indices();
            const auto corner = [&](std::size_t i) { return face.grid.points[indices[i]].position; };
            for (std::size_t i = 0; i < indices.size(); i += 3)
                test(corner(i), corner(i + 1), corner(i + 2), face.side, *face.material);
        }
        for (const Prop& prop : shape.props) {
            if (!intersect(ray_, prop.bounds())) continue;
            for (const Mesh& mesh : prop.model->meshes) {
                const auto corner = [&](std::size_t i) {
                    return glm::dvec3(prop.transform * glm::vec4(mesh.vertices[mesh.indices[i]].position, 1));
                };
                for (std::size_t i = 0; i < mesh.indices.size(); i += 3)
                    test(corner(i), corner(i + 1), corner(i + 2), -1, *mesh.material);
            }
        }
    }

    std::optional<Hit> hit;

private:
    const Ray& ray_;
};

std::optional<ObjectIndex::Item> item_for(ObjectId id, const Level& level, const Scene& scene,
                                          const EntityClasses& classes) {
    if (const auto part = scene.parts.find(id); part != scene.parts.end())
        return {{part->second.shape->bounds(), part->second.shape}};
    const auto* entity = level.find<Entity>(id);
    if (entity == nullptr || entity->hidden || id == ObjectId::world || !level.solids_of(id).empty())
        return std::nullopt;
    const EntityClass* described = classes.describe(*entity, level.dialect());
    const Bounds size =
        described != nullptr && described->size ? *described->size : Bounds{glm::dvec3(-8), glm::dvec3(8)};
    const glm::dvec3 origin = glm::clamp(entity->origin(), -2 * world_extent, 2 * world_extent);
    return {{{origin + size.min, origin + size.max}, nullptr}};
}

}  // namespace

void ObjectIndex::update(const Level& level, const Scene& scene, const EntityClasses& classes, const ObjectIds& changed,
                         const std::optional<Bounds>& limit) {
    const bool all_new = changed.size() > items_.size();  // Packing in one go is faster, and makes a better tree.
    for (const ObjectId id : changed) {
        if (const auto old = items_.extract(id); old && !all_new) index_.remove(entry_for(id, old.mapped()));
        icons_.erase(id);
        const std::optional<Item> item = item_for(id, level, scene, classes);
        if (!item || (limit && !limit->overlaps(item->bounds))) continue;
        items_.emplace(id, *item);
        if (!item->shape) icons_.insert(id);
        if (!all_new) index_.insert(entry_for(id, *item));
    }
    if (!all_new) return;
    std::vector<SpatialIndex::Entry> entries;
    entries.reserve(items_.size());
    for (const auto& [id, item] : items_) entries.push_back(entry_for(id, item));
    index_ = SpatialIndex(entries);
}

const ObjectIndex::Item* ObjectIndex::find(ObjectId id) const {
    const auto found = items_.find(id);
    return found == items_.end() ? nullptr : &found->second;
}

Bounds ObjectIndex::bounds_of(const ObjectIds& objects) const {
    Bounds bounds;
    for (const ObjectId id : objects) {
        if (const Item* item = find(id)) bounds.add(item->bounds);
    }
    return bounds;
}

std::vector<ObjectId> ObjectIndex::overlapping(const Bounds& box) const {
    std::vector<ObjectId> found;
    for (const std::uint32_t key : index_.overlapping(box)) {
        if (items_.at(ObjectId{key}).bounds.overlaps(box)) found.push_back(ObjectId{key});
    }
    return found;
}

std::vector<Hit> ObjectIndex::along(const Ray& ray, double icon_spread) const {
    std::vector<Hit> hits;
    for (const std::uint32_t key : index_.along(ray)) {
        const Item& item = items_.at(ObjectId{key});
        NearestHit nearest(ray);
        if (item.shape) {
            nearest.test(*item.shape);
        } else if (!item.bounds.contains(ray.origin)) {
            const double width = icon_spread * glm::distance(ray.origin, item.bounds.center());
            const std::optional<double> distance =
                intersect(ray, item.bounds.grown(std::clamp((width - item.bounds.size().x) / 2, 0.0, icon_margin)));
            if (distance) nearest.hit = {.distance = *distance, .point = ray.at(*distance), .normal = -ray.direction};
        }
        if (!nearest.hit) continue;
        hits.push_back(*nearest.hit);
        hits.back().id = ObjectId{key};
    }
    std::ranges::stable_sort(hits, {}, &Hit::distance);
    return hits;
}

}  // namespace sconce
