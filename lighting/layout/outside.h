#pragma once

#include "lighting/layout/fragments.h"
#include "lighting/trace/tracer.h"

namespace sconce {

/// The fragments that are joined to the void by lines of sight, however many.
class Outside {
public:
    /// The tracer's first triangles belong to fragments: `owners` gives the fragment of each.
    Outside(std::span<const Fragment> fragments, std::vector<std::uint32_t> owners, const Tracer& tracer,
            const Job& job);

    bool contains(std::size_t fragment) const { return outside_[fragment]; }

    /// True if some of `points` are enclosed and none is outside. Points inside solids do not count.
    bool is_sealed_from(std::span<const glm::vec3> points, const Tracer& tracer) const;

private:
    /// The fragment whose front a ray met, the void, or nothing.
    std::optional<std::uint32_t> seen(const RayHit& hit) const;

    std::vector<std::uint32_t> owners_;
    std::uint32_t void_;  ///< Counts as one more fragment.
    std::vector<bool> outside_;
};

}  // namespace sconce
