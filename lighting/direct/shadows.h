#pragma once

#include <optional>
#include <span>
#include <vector>

#include "entities/scene/light.h"
#include "lighting/direct/lattice.h"

namespace sconce {

/// How much of each luxel of a lattice sees one light, from 0 to 255. Empty if all of them do.
using Shadow = std::vector<std::uint8_t>;

/// Adds the ray from `point` to `light`. `jitter`, in the unit disk, picks a spot on a light that has a size.
void add_shadow_ray(RayPacket& rays, const Light& light, const glm::vec3& point,
                    const glm::vec2& jitter = glm::vec2(0));
/// Bit i is set if shadow ray i reaches `light`.
unsigned rays_that_reach(const Light& light, const RayPacket& rays, const Tracer& tracer,
                         Tracer::Props props = Tracer::Props::block);

/// Finds the shadows on one chart: a ray per luxel, then many more where a shadow's edge passes.
class ShadowTracer {
public:
    ShadowTracer(const Lattice& lattice, const Tracer& tracer)
        : lattice_(lattice), chart_(lattice.chart), luxels_(lattice.luxels), tracer_(tracer) {}

    /// Nothing if the light does not reach the chart. The light's colour plays no part.
    std::optional<Shadow> trace(const Light& whole);

private:
    void probe(const Light& light, int pass);
    bool on_edge(int x, int y) const;
    std::uint8_t supersample(const Light& light, int index);
    glm::vec3 subsample(int index, int sample) const;
    unsigned usable_subsamples(int index);

    const Lattice& lattice_;
    const Chart& chart_;
    std::span<const Luxel> luxels_;
    const Tracer& tracer_;
    std::vector<std::uint8_t> seen_;  ///< What the probes of each luxel found.
    std::vector<std::optional<std::uint16_t>> usable_;
};

}  // namespace sconce
