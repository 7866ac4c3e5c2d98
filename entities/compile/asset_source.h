#pragma once

#include <optional>
#include <string>

#include "colorgrade/lut.h"
#include "entities/level/level.h"
#include "entities/scene/mesh.h"
#include "entities/scene/scene.h"

namespace sconce {

struct InstanceFile {
    std::string path;
    Level level;
};

/// Where the compile step gets what a level names. Each call gives nothing for an asset that does not exist, and
/// throws InputError for one that exists and cannot be read.
class AssetSource {
public:
    virtual ~AssetSource() = default;

    virtual std::optional<Material> material(const std::string& name) = 0;
    /// The light that a `.rad` file gives a material, whether that is at hand or not.
    virtual glm::vec3 emission(const std::string& material) = 0;
    virtual ModelPtr model(const std::string& name) = 0;
    /// A material's base texture, or a bare image.
    virtual ImagePtr texture(const std::string& name) = 0;
    virtual std::shared_ptr<const SkyBox> sky_box(const std::string& name) = 0;
    virtual std::shared_ptr<const Lut> lut(const std::string& name) = 0;
    /// A view of OpenColorIO's. One that does not exist throws.
    virtual std::shared_ptr<const DisplayLut> display(const std::string& view) = 0;
    /// `parent` is the path of the level that holds the instance.
    virtual std::shared_ptr<const InstanceFile> instance(const std::string& name, const std::string& parent) = 0;
};

}  // namespace sconce
