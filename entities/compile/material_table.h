#pragma once

#include <unordered_map>
#include <utility>

#include "entities/base/diagnostics.h"
#include "entities/base/text.h"
#include "entities/compile/asset_source.h"

namespace sconce {

/// Turns the material names of a level into materials, each once.
class MaterialTable {
public:
    MaterialTable(AssetSource& assets, Warnings& warnings, Dialect dialect)
        : assets_(&assets), warnings_(&warnings), dialect_(dialect) {}

    Dialect dialect() const { return dialect_; }

    /// Never null. If the material cannot be had, its first use gets a warning at `file` and `line`.
    const MaterialPtr& get(std::string_view name, const std::string& file, int line);

    /// `material` as a Quake 2 surface light; see `quake_emission`.
    const MaterialPtr& glowing(const MaterialPtr& material, double light);
    /// `material` as a Quake 2 face that is see-through.
    const MaterialPtr& translucent(const MaterialPtr& material, float opacity);
    /// Why a material that exists could not be used; empty if nothing is known against it.
    std::string fault_of(std::string_view name) const;

    /// Returns what `get` gave for it; null if it was never asked for.
    MaterialPtr forget(std::string_view name) { return std::exchange(materials_[asset_key(name)], nullptr); }
    /// The image of the first sky texture in use that has Quake's two cloud layers, or null.
    const ImagePtr& cloud_layers() const { return cloud_layers_; }

private:
    Material resolve(const std::string& key, const std::string& file, int line);

    AssetSource* assets_;
    Warnings* warnings_;
    Dialect dialect_;
    std::unordered_map<std::string, MaterialPtr> materials_;
    std::map<std::pair<MaterialPtr, double>, MaterialPtr> glowing_;
    std::map<std::pair<MaterialPtr, float>, MaterialPtr> translucent_;
    std::map<std::string, std::string> faults_;
    ImagePtr cloud_layers_;
};

}  // namespace sconce
