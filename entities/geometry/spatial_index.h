#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "entities/geometry/bounds.h"
#include "entities/geometry/ray.h"

namespace sconce {

/// Finds boxes by place, in logarithmic time. Queries may run on several threads at once.
class SpatialIndex {
public:
    struct Entry {
        Bounds bounds;
        std::uint32_t key = 0;
    };

    explicit SpatialIndex(std::span<const Entry> entries = {});
    SpatialIndex(SpatialIndex&&) noexcept;
    SpatialIndex& operator=(SpatialIndex&&) noexcept;
    ~SpatialIndex();

    void insert(const Entry& entry);
    /// `entry` must equal one that was inserted.
    void remove(const Entry& entry);

    // Keys come in rising order.
    std::vector<std::uint32_t> overlapping(const Bounds& bounds) const;
    std::vector<std::uint32_t> along(const Ray& ray) const;

private:
    struct Tree;
    std::unique_ptr<Tree> tree_;
};

}  // namespace sconce
