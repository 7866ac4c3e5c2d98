#pragma once

#include "lighting/direct/arrival.h"
#include "lighting/direct/shadows.h"
#include "lighting/layout/layout.h"

namespace sconce {

/// Light along each of `bump_basis`.
using BasisLight = std::array<glm::vec3, 3>;

/// The light that reaches each luxel straight from lamps and the sun. Shadows are kept, so a light costs rays only
/// when it is new or has moved.
class DirectLight {
public:
    explicit DirectLight(const Layout& layout);

    /// If interrupted, the object is of no further use.
    void update(const Lighting& lighting, const Job& job);

    /// Luxels count over all charts. `sky_share` matters to Quake's sky dome alone.
    glm::vec3 light(std::size_t luxel, float sky_share) const {
        return quake_ ? sums_[luxel].total(quake_, sky_share) : glm::vec3(flat_[luxel]);
    }
    float sun_share(std::size_t luxel) const { return flat_[luxel].w; }
    /// Only for a bumped material, and right only in proportion to each other.
    const BasisLight& directional(std::size_t luxel) const { return directional_[luxel]; }

private:
    /// A light that reaches a chart.
    struct Sighting {
        std::uint32_t light;
        Shadow shadow;
    };

    void sum(const Chart& chart, std::span<const Sighting> sightings);

    const Layout& layout_;
    std::vector<Light> lights_;
    std::optional<QuakeLighting> quake_;
    std::vector<std::vector<Sighting>> sightings_;  ///< By chart.
    std::vector<glm::vec4> flat_;                   ///< Source's lights, and the visible share of the sun.
    std::vector<LightSum> sums_;                    ///< Only in a Quake level.
    std::vector<BasisLight> directional_;
};

}  // namespace sconce
