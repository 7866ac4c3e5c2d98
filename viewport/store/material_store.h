#pragma once

#include <array>
#include <map>
#include <memory>
#include <utility>
#include <vector>

#include "entities/scene/material.h"
#include "viewport/bindings.h"
#include "viewport/store/texture_store.h"

namespace sconce {

struct MaterialTexture {
    ImagePtr image;  ///< Null where the material has none.
    TextureStore::Encoding encoding;
};
/// By unit, as in lib/material.glsl.
std::array<MaterialTexture, unit::material_count> textures_of(const Material& material);

/// What the shaders need of each material, made on first use and kept for as long as the material lives.
class MaterialStore {
public:
    MaterialStore();

    /// Binds the material's block and textures, and says which sides to draw.
    void bind(const MaterialPtr& material, TextureStore& textures, float anisotropy);
    /// For deferred lights, which find a material's ramps by a number in the G-buffer.
    const Texture& warps() const { return warps_; }
    /// Lets the units go back to the textures' own filters.
    static void unbind();

private:
    struct Entry {
        std::weak_ptr<const Material> material;
        Buffer block;
        std::vector<GLuint> textures;  ///< By unit.
        int warp_row = 0;
    };

    const Entry& entry_for(const MaterialPtr& material, TextureStore& textures);
    int add_warps(const Material& material);

    std::map<const Material*, Entry> entries_;
    std::map<std::pair<bool, float>, Sampler> samplers_;  ///< By whether they are pixelated, and their anisotropy.
    Texture warps_;
};

}  // namespace sconce
