#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "entities/scene/light.h"
#include "lighting/job.h"
#include "lighting/trace/tracer.h"

namespace sconce {

/// A static prop that is large enough to stand in. The irradiance volume goes inside it, and takes its shadow and its
/// bounce. Smaller props are left out of the volume, or they would darken themselves.
bool is_building(const BakeProp& prop);

/// The surfaces of buildings, as coarse pieces that reflect light into the irradiance volume.
class Facets {
public:
    /// Where a ray of the volume has met a building.
    struct Facet {
        glm::vec3 position;
        glm::vec3 normal;  ///< Towards the sample.
        glm::vec3 reflectivity;
        float distance;
        std::uint32_t sample;
    };

    /// Returns the number of the facet that stands for it: of those in one place, the one nearest to its sample.
    std::uint32_t add(const Facet& facet);
    bool empty() const { return facets_.empty(); }

    std::vector<glm::vec3> direct_light(const Lighting& lighting, const Tracer& tracer, const Job& job) const;
    /// What each gives back of that light and of its sample's cube.
    void reflect(std::span<const glm::vec3> direct, std::span<const AmbientCube> cubes,
                 std::span<glm::vec4> exitance) const;

private:
    std::vector<Facet> facets_;
    std::map<std::array<int, 4>, std::uint32_t> numbers_;
};

}  // namespace sconce
