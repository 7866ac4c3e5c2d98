#include "entities/geometry/spatial_index.h"

#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/algorithms/covered_by.hpp>
#include <boost/geometry/algorithms/equals.hpp>
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/geometries/segment.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include <algorithm>

#include "entities/geometry/polyhedron.h"

namespace sconce {
namespace {

namespace geometry = boost::geometry;
using Point = geometry::model::point<double, 3, geometry::cs::cartesian>;
using Box = geometry::model::box<Point>;
using Value = std::pair<Box, std::uint32_t>;

Point to_point(const glm::dvec3& point) {
    return {point.x, point.y, point.z};
}

Box to_box(const Bounds& bounds) {
    return {to_point(bounds.min), to_point(bounds.max)};
}

}  // namespace

struct SpatialIndex::Tree {
    geometry::index::rtree<Value, geometry::index::quadratic<16>> values;

    template <typename Geometry>
    std::vector<std::uint32_t> keys_meeting(const Geometry& region) const {
        std::vector<Value> found;
        values.query(geometry::index::intersects(region), std::back_inserter(found));
        std::vector<std::uint32_t> keys(found.size());
        std::ranges::transform(found, keys.begin(), &Value::second);
        std::ranges::sort(keys);
        return keys;
    }
};

SpatialIndex::SpatialIndex(std::span<const Entry> entries) : tree_(std::make_unique<Tree>()) {
    std::vector<Value> values;
    for (const Entry& entry : entries) {
        if (!entry.bounds.empty()) values.emplace_back(to_box(entry.bounds), entry.key);
    }
    tree_->values = {values.begin(), values.end()};
}

SpatialIndex::SpatialIndex(SpatialIndex&&) noexcept = default;
SpatialIndex& SpatialIndex::operator=(SpatialIndex&&) noexcept = default;
SpatialIndex::~SpatialIndex() = default;

void SpatialIndex::insert(const Entry& entry) {
    if (!entry.bounds.empty()) tree_->values.insert({to_box(entry.bounds), entry.key});
}

void SpatialIndex::remove(const Entry& entry) {
    if (!entry.bounds.empty()) tree_->values.remove({to_box(entry.bounds), entry.key});
}

std::vector<std::uint32_t> SpatialIndex::overlapping(const Bounds& bounds) const {
    return bounds.empty() ? std::vector<std::uint32_t>() : tree_->keys_meeting(to_box(bounds));
}

std::vector<std::uint32_t> SpatialIndex::along(const Ray& ray) const {
    const glm::dvec3 end = ray.at(glm::length(ray.origin) + 4 * world_extent);
    return tree_->keys_meeting(geometry::model::segment<Point>(to_point(ray.origin), to_point(end)));
}

}  // namespace sconce
