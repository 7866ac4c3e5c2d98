#include "entities/compile/material_table.h"

#include "entities/base/text.h"
#include "entities/compile/tool_textures.h"

namespace sconce {

const MaterialPtr& MaterialTable::get(std::string_view name, const std::string& file, int line) {
    const std::string key = asset_key(name);
    MaterialPtr& material = materials_[key];
    if (!material) material = std::make_shared<const Material>(resolve(key, file, line));
    return material;
}

const MaterialPtr& MaterialTable::glowing(const MaterialPtr& material, double light) {
    MaterialPtr& known = glowing_[{material, light}];
    if (!known) {
        Material lamp = *material;
        lamp.emission = quake_emission(lamp, light);
        known = std::make_shared<const Material>(std::move(lamp));
    }
    return known;
}

const MaterialPtr& MaterialTable::translucent(const MaterialPtr& material, float opacity) {
    MaterialPtr& known = translucent_[{material, opacity}];
    if (!known) {
        Material pane = *material;
        pane.blending = Blending::translucent;
        pane.opacity = opacity;
        known = std::make_shared<const Material>(std::move(pane));
    }
    return known;
}

std::string MaterialTable::fault_of(std::string_view name) const {
    const auto found = faults_.find(asset_key(name));
    return found != faults_.end() ? found->second : "";
}

Material MaterialTable::resolve(const std::string& key, const std::string& file, int line) {
    std::optional<Material> tool = tool_material(key, dialect_);
    std::optional<Material> found;
    faults_.erase(key);
    try {
        if (!tool || tool->role == SurfaceRole::sky) found = assets_->material(key);
        if (!tool && !found) warnings_->add({file, line, "material '" + key + "' was not found"});
    } catch (const InputError& error) {
        warnings_->add(error.diagnostic());
        faults_[key] = error.what();
        if (const auto* untextured = dynamic_cast<const MissingTexture*>(&error)) found = untextured->stand_in();
    }
    if (tool) {
        if (found && !cloud_layers_ && found->albedo->width == 2 * found->albedo->height) cloud_layers_ = found->albedo;
        return std::move(*tool);
    }
    Material material = found ? std::move(*found) : missing_material(key);
    material.emission = material.glows() ? material.emission : assets_->emission(key);
    if (dialect_ == Dialect::quake) apply_quake_naming(material);
    return material;
}

}  // namespace sconce
