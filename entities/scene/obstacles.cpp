#include "entities/scene/obstacles.h"

#include <algorithm>
#include <array>
#include <optional>

namespace sconce {
namespace {

/// The face through which a ray enters a brush, and how far along.
std::optional<std::pair<const Face*, double>> entry_into(const Brush& brush, const Ray& ray, double reach) {
    std::pair<const Face*, double> entry{nullptr, 0};
    for (const Face& face : brush.faces) {
        const double height = face.plane.distance(ray.origin);
        const double rise = glm::dot(face.plane.normal, ray.direction);
        if (rise >= 0 && height > 0) return std::nullopt;
        if (rise > 0) reach = std::min(reach, -height / rise);
        if (rise < 0 && -height / rise > entry.second) entry = {&face, -height / rise};
    }
    return entry.first != nullptr && entry.second < reach ? std::optional(entry) : std::nullopt;
}

std::optional<double> hit_on(const SurfaceGrid& grid, const Ray& ray) {
    std::optional<double> nearest;
    for (int cell = 0; cell < (grid.rows - 1) * (grid.columns - 1); ++cell) {
        const auto corners = grid.cell_triangles(cell / (grid.columns - 1), cell % (grid.columns - 1));
        const auto at = [&](int i) { return grid.points[corners[i]].position; };
        for (const auto& [a, b, c] : {std::array{0, 1, 2}, {2, 1, 0}, {3, 4, 5}, {5, 4, 3}}) {
            if (const auto hit = intersect_front(ray, at(a), at(b), at(c)))
                nearest = std::min(*hit, nearest.value_or(*hit));
        }
    }
    return nearest;
}

}  // namespace

void Obstacles::update(const Scene& scene, const SceneChanges& changes) {
    for (const ObjectId id : changes) {
        const auto part = scene.parts.find(id);
        set(id, part != scene.parts.end() ? part->second.shape : nullptr);
    }
}

void Obstacles::set(ObjectId id, const ShapePtr& shape) {
    const auto key = static_cast<std::uint32_t>(id);
    if (const auto old = shapes_.find(key); old != shapes_.end()) {
        if (old->second.first == shape) return;
        index_.remove({old->second.second, key});
        shapes_.erase(old);
    }
    if (!shape || shape->empty()) return;
    const Bounds bounds = shape->bounds();
    shapes_[key] = {shape, bounds};
    index_.insert({bounds, key});
}

Obstacles::Hit Obstacles::first_hit(const Ray& ray, double reach) const {
    Hit hit{reach};
    for (const std::uint32_t key : index_.along(ray)) {
        const auto& [shape, bounds] = shapes_.at(key);
        if (intersect(ray, bounds).value_or(0) > hit.distance) continue;
        for (const Brush& brush : shape->brushes) {
            const auto entry = brush.solidity != Solidity::clear ? entry_into(brush, ray, hit.distance) : std::nullopt;
            if (entry) hit = {entry->second, entry->first->material->role == SurfaceRole::sky};
        }
        for (const CurvedFace& face : shape->curved) {
            const double distance = face.blocks_light ? hit_on(face.grid, ray).value_or(reach) : reach;
            if (distance < hit.distance) hit = {distance};
        }
    }
    return hit;
}

bool Obstacles::is_clear(const glm::dvec3& from, const glm::dvec3& to) const {
    const double length = glm::distance(from, to);
    return !(length > 0) || first_hit({from, (to - from) / length}, length).distance == length;
}

bool Obstacles::sees_sky(const Ray& ray) const {
    constexpr double endless = 1e9;
    const Hit hit = first_hit(ray, endless);
    return hit.sky || hit.distance == endless;
}

bool Obstacles::is_buried(const glm::dvec3& point) const {
    const auto holds = [&](const Brush& brush) {
        return brush.solidity != Solidity::clear &&
               std::ranges::all_of(brush.faces, [&](const Face& face) { return face.plane.distance(point) < 0; });
    };
    return std::ranges::any_of(shapes_in({point, point}),
                               [&](const Shape* shape) { return std::ranges::any_of(shape->brushes, holds); });
}

std::vector<const Shape*> Obstacles::shapes_in(const Bounds& box) const {
    std::vector<const Shape*> found;
    for (const std::uint32_t key : index_.overlapping(box)) found.push_back(shapes_.at(key).first.get());
    return found;
}

}  // namespace sconce
