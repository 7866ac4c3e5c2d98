#pragma once

#include <map>

#include "entities/base/diagnostics.h"
#include "entities/compile/asset_source.h"
#include "io/assets/content_roots.h"
#include "io/assets/material_scripts.h"

namespace sconce {

/// The assets on disk. Models, LUTs and instances are read once, until `forget`.
class ContentLibrary final : public AssetSource {
public:
    /// `level` gives its name to the level's own `.rad` file.
    ContentLibrary(ContentRoots roots, std::filesystem::path level, Warnings& warnings)
        : roots_(std::move(roots)), level_(std::move(level)), warnings_(&warnings) {}

    std::optional<Material> material(const std::string& name) override;
    glm::vec3 emission(const std::string& material) override;
    ModelPtr model(const std::string& name) override;
    std::shared_ptr<const Lut> lut(const std::string& name) override;
    std::shared_ptr<const InstanceFile> instance(const std::string& name, const std::string& parent) override;

    /// Reads a `.vmf` or a `.map`. Throws InputError.
    Level read_level(const std::filesystem::path& file);

    /// Every name that `material` finds.
    std::set<std::string> material_names();

    /// The files under `models/` that `model` can read.
    std::vector<std::string> model_names();

    ContentRoots& roots() { return roots_; }
    void forget();

private:
    /// Null if there is none.
    ImagePtr image(const std::string& name);

    ContentRoots roots_;
    std::filesystem::path level_;
    Warnings* warnings_;
    std::optional<Emissions> emissions_;
    std::map<std::filesystem::path, ModelPtr> models_;
    std::map<std::filesystem::path, std::shared_ptr<const Lut>> luts_;
    std::map<std::filesystem::path, std::shared_ptr<const InstanceFile>> instances_;
};

}  // namespace sconce
