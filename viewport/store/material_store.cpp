#include "viewport/store/material_store.h"

#include <set>

namespace sconce {
namespace {

constexpr int warp_width = 256;
constexpr int warp_rows = 256;

/// As in lib/material.glsl.
struct Block {
    glm::vec4 tint, u_transform, v_transform, layer_scales;
    glm::vec3 detail;
    int detail_mode;
    glm::vec4 self_illum;
    glm::vec3 emissive;
    int warp_row;
    glm::vec4 reflection, reflection_mask, phong_mask, phong;
    glm::vec3 fresnel_ranges;
    int flags;
    glm::vec4 adjustments, rim;
};

glm::vec4 weights_of(MaskSource mask) {
    if (mask >= MaskSource::inverse_base_alpha) return {1, 0, 0, -1};
    return glm::mat4(1)[static_cast<int>(mask)];
}

Block block_of(const Material& own, int warp_row) {
    const DetailTexture detail = own.detail.value_or(DetailTexture());
    const Phong phong = own.phong.value_or(Phong());
    const Physical physical = own.physical.value_or(Physical());
    const RimLight rim = own.rim.value_or(RimLight());
    return {{own.tint, own.opacity},
            {own.u_transform, own.cutoff},
            {own.v_transform, own.ssbump_scale},
            {own.layers[0].scale, own.layers[1].scale, own.layers[2].scale, own.triplanar_scale},
            {detail.scale, detail.factor},
            static_cast<int>(detail.mode),
            {own.self_illum.value_or(glm::vec3(0)), own.glows()},
            own.emissive_tint,
            warp_row,
            {own.reflection.tint, own.reflection.fresnel},
            weights_of(own.reflection.mask),
            weights_of(phong.mask),
            {phong.boost, phong.exponent_map ? 150 : phong.exponent},
            phong.fresnel_ranges,
            (own.half_lambert ? 1 : 0) | (own.diffuse_warp ? 2 : 0) | (own.specular_warp ? 4 : 0),
            {own.reflection.contrast, own.reflection.saturation, physical.metalness, physical.roughness},
            {rim.boost, rim.exponent, 0, 0}};
}

}  // namespace

std::array<MaterialTexture, unit::material_count> textures_of(const Material& material) {
    using enum TextureStore::Encoding;
    const auto& [second, third, fourth] = material.layers;
    const ImagePtr gloss = material.physical ? material.physical->map
                           : material.phong  ? material.phong->exponent_map
                                             : nullptr;
    return {{{material.albedo, srgb},
             {second.albedo, srgb},
             {third.albedo, srgb},
             {fourth.albedo, srgb},
             {material.bump, linear},
             {second.bump, linear},
             {third.bump, linear},
             {fourth.bump, linear},
             {material.detail ? material.detail->image : nullptr, linear},
             {material.reflection.mask_map, linear},
             {material.blend_modulate, linear},
             {material.occlusion, linear},
             {gloss, linear},
             {material.emissive, srgb}}};
}

MaterialStore::MaterialStore() : warps_(GL_RGBA8, {warp_width, 2 * warp_rows}) {}

/// All ramps share one texture, so that a deferred light can find any by a number in the G-buffer.
int MaterialStore::add_warps(const Material& material) {
    if (!material.diffuse_warp && !material.specular_warp) return 0;
    std::set<int> taken;
    for (const auto& [key, entry] : entries_) taken.insert(entry.warp_row);
    int row = 1;
    while (taken.contains(row) && row < warp_rows - 1) ++row;

    std::vector<glm::vec3> texels;
    for (const ImagePtr& ramp : {material.diffuse_warp, material.specular_warp}) {
        for (int x = 0; x < warp_width; ++x)
            texels.push_back(
                ramp ? sample_image<glm::vec3>(*ramp, {(static_cast<float>(x) + 0.5F) / warp_width, 0.5F}) / 255.0F
                     : glm::vec3(1));
    }
    glTextureSubImage2D(warps_.name(), 0, 0, 2 * row, warp_width, 2, GL_RGB, GL_FLOAT, texels.data());
    return row;
}

const MaterialStore::Entry& MaterialStore::entry_for(const MaterialPtr& material, TextureStore& textures) {
    if (const auto found = entries_.find(material.get()); found != entries_.end() && !found->second.material.expired())
        return found->second;
    std::erase_if(entries_, [](const auto& entry) { return entry.second.material.expired(); });

    std::vector<GLuint> names;
    for (const auto& [image, encoding] : textures_of(*material))
        names.push_back(image ? textures.get(image, encoding).name() : 0);
    const int warp_row = add_warps(*material);
    const Block block = block_of(*material, warp_row);
    Entry entry{material, Buffer(sizeof block, &block), std::move(names), warp_row};
    return entries_.insert_or_assign(material.get(), std::move(entry)).first->second;
}

void MaterialStore::bind(const MaterialPtr& material, TextureStore& textures, float anisotropy) {
    const Entry& entry = entry_for(material, textures);
    glBindBufferBase(GL_UNIFORM_BUFFER, uniform_block::material, entry.block.name());
    glBindTextures(0, unit::material_count, entry.textures.data());
    warps_.bind(unit::warps);

    // Drivers that filter anisotropically ignore a request for sharp texels. Only colour is worth the cost.
    constexpr GLuint albedo_count = 4;
    for (GLuint i = 0; i < unit::material_count; ++i) {
        const float own = material->pixelated || i >= albedo_count ? 1 : anisotropy;
        if (entry.textures[i] != 0)
            samplers_.try_emplace({material->pixelated, own}, material->pixelated ? GL_NEAREST : GL_LINEAR, own)
                .first->second.bind(i);
    }
    (material->two_sided ? glDisable : glEnable)(GL_CULL_FACE);
}

void MaterialStore::unbind() {
    glBindSamplers(0, unit::material_count, nullptr);
    glDisable(GL_CULL_FACE);
}

}  // namespace sconce
