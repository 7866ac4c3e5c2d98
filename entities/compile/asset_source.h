#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "colorgrade/lut.h"
#include "entities/base/diagnostics.h"
#include "entities/level/level.h"
#include "entities/scene/mesh.h"
#include "entities/scene/scene.h"

namespace sconce {

struct InstanceFile {
    std::string path;
    Level level;
};

/// A material's base texture cannot be had, though the rest of it was read.
class MissingTexture : public InputError {
public:
    MissingTexture(const Diagnostic& fault, Material stand_in)
        : InputError(fault.file, fault.line, fault.cause),
          stand_in_(std::make_shared<const Material>(std::move(stand_in))) {}

    /// The material, with a grey grid for that texture.
    const Material& stand_in() const { return *stand_in_; }

private:
    MaterialPtr stand_in_;
};

/// The sun of a Quake 3 sky shader, as `q3map_sun` gives it. Angles are in degrees.
struct ShaderSun {
    glm::vec3 color{1};    ///< Only its hue counts.
    double intensity = 0;  ///< 128 shows a texture that faces the sun at its own colour.
    double azimuth = 0;    ///< Of its place in the sky, from +X towards +Y.
    double elevation = 0;
    double deviance = 0;  ///< Its angular radius.
};
/// By the `asset_key` of the sky.
using ShaderSuns = std::map<std::string, std::vector<ShaderSun>>;

/// Where the compile step gets what a level names. Each call gives nothing for an asset that does not exist, and
/// throws InputError for one that exists and cannot be read.
class AssetSource {
public:
    virtual ~AssetSource() = default;

    virtual std::optional<Material> material(const std::string& name) = 0;
    /// The light that a `.rad` file gives a material, whether that is at hand or not.
    virtual glm::vec3 emission(const std::string& material) = 0;
    /// Of all skies that have one, in use or not.
    virtual ShaderSuns shader_suns() = 0;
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
