#include "io/assets/model_material.h"

#include <assimp/GltfMaterial.h>
#include <assimp/material.h>

#include <algorithm>

namespace sconce {
namespace {

std::optional<Image> texture(const aiMaterial& source, const ModelTextures& textures, aiTextureType type) {
    aiString name;
    return source.GetTexture(type, 0, &name) == AI_SUCCESS ? textures(name.C_Str()) : std::nullopt;
}

ImagePtr shared_texture(const aiMaterial& source, const ModelTextures& textures, aiTextureType type) {
    std::optional<Image> image = texture(source, textures, type);
    return image ? std::make_shared<const Image>(std::move(*image)) : nullptr;
}

void read_transparency(const aiMaterial& source, float base_alpha, Material& result) {
    aiString mode;
    if (source.Get(AI_MATKEY_GLTF_ALPHAMODE, mode) == AI_SUCCESS) {
        result.masked = mode == aiString("MASK");
        source.Get(AI_MATKEY_GLTF_ALPHACUTOFF, result.cutoff);
        if (mode == aiString("BLEND")) result.opacity = std::clamp(base_alpha, 0.0F, 1.0F);
    } else {
        source.Get(AI_MATKEY_OPACITY, result.opacity);
        if (!(result.opacity > 0 && result.opacity < 1)) result.opacity = 1;  // Some exporters write 0 for opaque.
    }
    if (mode == aiString("BLEND") || result.opacity < 1) result.blending = Blending::translucent;
    int two_sided = 0;
    source.Get(AI_MATKEY_TWOSIDED, two_sided);
    result.two_sided = two_sided != 0;
}

void read_shine(const aiMaterial& source, const ModelTextures& textures, Material& result) {
    const auto color_of = [&](const char* key, unsigned type, unsigned index) {
        aiColor3D color(0, 0, 0);
        source.Get(key, type, index, color);
        return glm::clamp(glm::vec3(color.r, color.g, color.b), 0.0F, 1000.0F);
    };
    Physical physical;
    float exponent = 0;
    source.Get(AI_MATKEY_SHININESS, exponent);
    if (source.Get(AI_MATKEY_ROUGHNESS_FACTOR, physical.roughness) == AI_SUCCESS &&
        source.Get(AI_MATKEY_METALLIC_FACTOR, physical.metalness) == AI_SUCCESS) {
        if (std::optional<Image> map = texture(source, textures, aiTextureType_UNKNOWN)) {
            for (glm::u8vec4& texel : map->pixels) texel.r = texel.b;  // Where glTF keeps metalness.
            physical.map = std::make_shared<const Image>(std::move(*map));
        }
        result.physical = std::move(physical);
    } else if (const glm::vec3 specular = color_of(AI_MATKEY_COLOR_SPECULAR);
               exponent >= 1 && specular != glm::vec3(0)) {
        result.phong = {.exponent = std::min(exponent, 4096.0F),
                        .boost = specular,
                        .fresnel_ranges = glm::vec3(1),
                        .mask = MaskSource::none};
    }
    result.occlusion = shared_texture(source, textures, aiTextureType_LIGHTMAP);
    result.emissive_tint = color_of(AI_MATKEY_COLOR_EMISSIVE);
    if (result.emissive_tint == glm::vec3(0)) return;
    result.emissive = shared_texture(source, textures, aiTextureType_EMISSIVE);
    if (!result.emissive) result.emissive = one_texel(glm::u8vec4(255));
}

}  // namespace

Material convert_material(const aiMaterial& source, const ModelTextures& textures) {
    std::optional<Image> albedo = texture(source, textures, aiTextureType_DIFFUSE);
    aiColor4D color(1, 1, 1, 1);
    // Older formats keep a diffuse colour that a texture replaces; glTF's multiplies it.
    if (source.Get(AI_MATKEY_BASE_COLOR, color) != AI_SUCCESS && !albedo) source.Get(AI_MATKEY_COLOR_DIFFUSE, color);
    Material result =
        make_material(source.GetName().C_Str(),
                      std::make_shared<const Image>(std::move(albedo).value_or(Image{1, 1, {glm::u8vec4(255)}})),
                      glm::clamp(glm::vec3(color.r, color.g, color.b), 0.0F, 1.0F));
    if (std::optional<Image> normals = texture(source, textures, aiTextureType_NORMALS)) {
        for (glm::u8vec4& pixel : normals->pixels) pixel.g = 255 - pixel.g;
        result.bump = std::make_shared<const Image>(std::move(*normals));
        result.bump_kind = BumpKind::normal_map;
    }
    read_transparency(source, color.a, result);
    read_shine(source, textures, result);
    return result;
}

}  // namespace sconce
