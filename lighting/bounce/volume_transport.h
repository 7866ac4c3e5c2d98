#pragma once

#include "entities/scene/irradiance_volume.h"
#include "lighting/bounce/buildings.h"
#include "lighting/bounce/transport.h"

namespace sconce {

/// The samples of an irradiance volume and what their rays hit. Like Transport it holds no light.
class VolumeTransport {
public:
    VolumeTransport(const Layout& layout, const Patches& patches, const Transport& transport, const BakeBudget& budget,
                    const Job& job);

    /// `lighting` is what `exitance` comes from. It also falls on buildings.
    IrradianceVolume gather(Transport::Exitance exitance, const Lighting& lighting, const Job& job) const;

private:
    void fill_cubes(const Transport::Exitance& exitance, std::vector<AmbientCube>& cubes, const Job& job) const;

    const Tracer& tracer_;
    IrradianceVolume volume_;
    Facets facets_;  ///< A hit on one is numbered from the end of the exitance.
    std::vector<glm::vec3> directions_;
    std::vector<std::uint32_t> hits_;  ///< Sample by sample, one to a direction.
};

}  // namespace sconce
