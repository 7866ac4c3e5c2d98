#pragma once

#include "entities/scene/irradiance_volume.h"
#include "lighting/bounce/transport.h"

namespace sconce {

/// The samples of an irradiance volume and what their rays hit. Like Transport it holds no light.
class VolumeTransport {
public:
    VolumeTransport(const Layout& layout, const Patches& patches, const Transport& transport, const BakeBudget& budget,
                    const Job& job);

    IrradianceVolume gather(const Transport::Exitance& exitance, const Job& job) const;

private:
    IrradianceVolume volume_;
    std::vector<glm::vec3> directions_;
    std::vector<std::uint32_t> hits_;  ///< Sample by sample, one to a direction.
};

}  // namespace sconce
