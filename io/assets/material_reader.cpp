#include "io/assets/material_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <string_view>
#include <vector>

#include "colorgrade/srgb.h"
#include "entities/compile/asset_source.h"
#include "entities/compile/light_color.h"
#include "entities/compile/tool_textures.h"

namespace sconce {
namespace {

/// Valve's ssbumps have weights that sum to √3 on flat texels, the paper's to 1.
float detect_ssbump_scale(const Image& image) {
    const auto over_one = [](const glm::u8vec4& texel) { return texel.r + texel.g + texel.b > 255 * 1.15; };
    return std::ranges::count_if(image.pixels, over_one) * 10 > std::ssize(image.pixels) ? 1 / std::sqrt(3.0F) : 1;
}

class MaterialReader {
public:
    MaterialReader(const VmtKeys& keys, const ImageSource& images, Warnings& warnings)
        : keys_(keys), images_(images), warnings_(warnings) {}

    std::optional<Material> read(const std::string& name) {
        ImagePtr albedo;
        try {
            albedo = base_texture(name);
        } catch (const InputError& error) {
            throw MissingTexture(error.diagnostic(), stand_in(name));
        }
        return albedo ? std::optional(with_texture(name, std::move(albedo))) : std::nullopt;
    }

private:
    bool is_water() const { return keys_.shader() == "water"; }

    /// Null if there is neither a VMT nor an image. Throws InputError if there is no image for a VMT.
    ImagePtr base_texture(const std::string& name) const {
        if (is_water()) return water_swatch();
        const std::string texture = base_texture_of(name, keys_);
        if (ImagePtr image = images_(texture)) return image;
        if (tool_role() || (keys_.has("$color") && !keys_.has("$basetexture")))
            return std::make_shared<const Image>(Image{64, 64, std::vector(4096, glm::u8vec4(255))});
        if (keys_.file().empty()) return nullptr;
        throw InputError(keys_.file(), keys_.line("$basetexture"),
                         fmt::format("the texture '{}' was not found", texture));
    }

    /// All that the keys say, on the grey grid. The grid has no alpha, so opacity stands in for that.
    Material stand_in(const std::string& name) {
        Material grey = missing_material(name);
        if (keys_.file().empty()) return grey;
        Material material = with_texture(name, grey.albedo);
        material.missing = true;
        // Glass that refracts has no base texture, and no key that says that it is see-through.
        if (material.masked || material.blending == Blending::translucent || keys_.shader() == "refract") {
            material.blending = Blending::translucent;
            material.opacity = std::min(material.opacity, missing_pane_opacity);
        }
        return material;
    }

    Material with_texture(const std::string& name, ImagePtr albedo) {
        material_ = make_material(name, std::move(albedo), gamma_color("$color", glm::vec3(1)));
        material_.reflectivity = glm::clamp(keys_.vector("$reflectivity", material_.reflectivity), 0.0F, 0.99F);
        material_.emission = light_color(keys_.numbers("$emitlight")).value_or(glm::dvec3(0));
        if (const std::optional<SurfaceRole> role = tool_role()) {
            material_.role = *role;
            material_.reflectivity = glm::vec3(0);
            return std::move(material_);
        }
        read_switches();
        read_layers(name);
        read_overlays();
        read_reflection();
        read_highlights();
        if (is_water()) read_water();
        return std::move(material_);
    }

    /// A game's own tool textures may have any name. These keys tell its compiler what they are.
    std::optional<SurfaceRole> tool_role() const {
        if (keys_.flag("%compilesky") || keys_.flag("%compile2dsky")) return SurfaceRole::sky;
        if (keys_.flag("%compileskip")) return SurfaceRole::skip;
        for (const char* key : {"%compileclip", "%playerclip", "%compilenpcclip", "%compiletrigger", "%compilehint",
                                "%compileorigin", "%compileinvisible", "%compileblocklos"}) {
            if (keys_.flag(key)) return SurfaceRole::volume;
        }
        if (!keys_.flag("%compilenodraw")) return std::nullopt;
        return keys_.flag("%compilenonsolid") ? SurfaceRole::block_light : SurfaceRole::nodraw;
    }

    glm::vec3 factor(std::string_view key) const { return glm::max(keys_.vector(key, glm::vec3(1)), 0.0F); }
    float share(std::string_view key, float absent) const { return std::clamp(keys_.number(key, absent), 0.0F, 1.0F); }
    glm::vec3 gamma_color(std::string_view key, const glm::vec3& absent) const {
        return keys_.has(key) ? glm::pow(factor(key), glm::vec3(2.2F)) : absent;
    }

    ImagePtr optional_image(const std::string& name) const {
        try {
            return images_(name);
        } catch (const InputError& error) {
            warnings_.add(error.diagnostic());
            return nullptr;
        }
    }

    ImagePtr texture(std::string_view key) const {
        if (!keys_.has(key)) return nullptr;
        ImagePtr image = optional_image(keys_.word(key));
        if (!image)
            warnings_.add(
                {keys_.file(), keys_.line(key), fmt::format("the texture '{}' cannot be had", keys_.word(key))});
        return image;
    }

    /// Water has no texture, but the editor wants one, and faces take their scale from its size.
    ImagePtr water_swatch() const {
        const ImagePtr ripples = texture(keys_.has("$normalmap") ? "$normalmap" : "$bumpmap");
        const glm::ivec2 size = ripples ? glm::ivec2(ripples->width, ripples->height) : glm::ivec2(256);
        const glm::u8vec4 color(linear_to_srgb(glm::min(gamma_color("$fogcolor", Water().color), 1.0F)) * 255.0F, 255);
        return std::make_shared<const Image>(
            Image{size.x, size.y, std::vector(static_cast<std::size_t>(size.x) * size.y, color)});
    }

    void read_switches() {
        material_.unlit = keys_.shader() == "unlitgeneric";
        material_.masked = keys_.flag("$alphatest");
        material_.cutoff = share("$alphatestreference", 0) > 0 ? share("$alphatestreference", 0) : 0.5F;
        material_.opacity = share("$alpha", 1);
        if (keys_.flag("$translucent") || material_.opacity < 1) material_.blending = Blending::translucent;
        if (keys_.flag("$additive")) material_.blending = Blending::additive;
        material_.writes_depth = keys_.flag("$writez");
        material_.two_sided = keys_.flag("$nocull");
        material_.fogged = !keys_.flag("$nofog");
        const glm::mat2x3 rows = glm::transpose(keys_.transform("$basetexturetransform"));
        material_.u_transform = rows[0];
        material_.v_transform = rows[1];
        material_.triplanar_scale = std::abs(keys_.number("$seamless_scale", 0));
    }

    void read_layers(const std::string& name) {
        bool ssbump = keys_.flag("$ssbump");
        ImagePtr& bump = material_.bump = texture(keys_.has("$normalmap") ? "$normalmap" : "$bumpmap");
        if (!keys_.has("$bumpmap") && !bump) {
            bump = optional_image(name + "_ssbump");
            ssbump = bump != nullptr;
            if (!bump) bump = optional_image(name + "_normal");
        }
        ImagePtr any_bump = bump;
        for (int number = 2; BlendLayer & layer : material_.layers) {
            layer.albedo = texture(fmt::format("$basetexture{}", number));
            if (layer.albedo) layer.bump = texture(fmt::format("$bumpmap{}", number));
            layer.scale = keys_.number(fmt::format("$texture{}_uvscale", number++), 1);
            if (!any_bump) any_bump = layer.bump;
        }
        material_.blend_modulate = texture("$blendmodulatetexture");
        if (!any_bump) return;

        material_.bump_kind = ssbump ? BumpKind::ssbump : BumpKind::normal_map;
        if (ssbump) {
            material_.ssbump_scale = !keys_.has("$ssbumpmathfix")   ? detect_ssbump_scale(*any_bump)
                                     : keys_.flag("$ssbumpmathfix") ? 1 / std::sqrt(3.0F)
                                                                    : 1;
        }
        const ImagePtr flat =
            one_texel({ssbump ? glm::vec3(85 / material_.ssbump_scale) : glm::vec3(128, 128, 255), 255});
        if (!bump) bump = flat;
        for (BlendLayer& layer : material_.layers) {
            if (layer.albedo && !layer.bump) layer.bump = flat;
        }
    }

    void read_overlays() {
        if (ImagePtr image = texture("$detail")) {
            using enum DetailTexture::Mode;
            const auto mode =
                static_cast<DetailTexture::Mode>(std::clamp(keys_.number("$detailblendmode", 0), 0.0F, 255.0F));
            if (mode <= fade || mode == multiply || mode == ssbump) {
                material_.detail = {std::move(image), keys_.vector("$detailscale", glm::vec3(4)),
                                    share("$detailblendfactor", 1), mode};
            } else {
                warnings_.add({keys_.file(), keys_.line("$detailblendmode"), "this detail blend mode is not drawn"});
            }
        }
        material_.occlusion = texture("$ambientoccltexture");
        if (keys_.flag("$selfillum")) material_.self_illum = factor("$selfillumtint");
        material_.emissive = texture("$emissiontexture");
        material_.emissive_tint = factor("$emissiontint");
    }

    void read_reflection() {
        if (!keys_.has("$envmap")) return;
        Reflection& own = material_.reflection = {factor("$envmaptint"),
                                                  share("$fresnelreflection", 1),
                                                  share("$envmapcontrast", 0),
                                                  std::max(keys_.number("$envmapsaturation", 1), 0.0F),
                                                  MaskSource::none,
                                                  texture("$envmapmask")};
        if (keys_.flag("$basealphaenvmapmask"))
            own.mask = keys_.shader() == "vertexlitgeneric" ? MaskSource::base_alpha : MaskSource::inverse_base_alpha;
        if (keys_.flag("$normalmapalphaenvmapmask")) own.mask = MaskSource::bump_alpha;
        if (own.mask_map) own.mask = MaskSource::texture;
    }

    void read_highlights() {
        if (keys_.shader() == "pbr" || keys_.flag("$pbr")) {
            ImagePtr map = texture("$mraotexture");
            material_.physical = {share("$metalness", map ? 1 : 0), share("$roughness", map ? 1 : 0.5F), map};
        } else if (keys_.flag("$phong")) {
            material_.phong = {std::clamp(keys_.number("$phongexponent", 5), 1.0F, 4096.0F),
                               keys_.has("$phongexponent") ? nullptr : texture("$phongexponenttexture"),
                               factor("$phongtint") * factor("$phongboost").x,
                               glm::max(keys_.vector("$phongfresnelranges", Phong().fresnel_ranges), 0.0F),
                               keys_.flag("$basemapalphaphongmask") ? MaskSource::base_alpha : MaskSource::bump_alpha};
        }
        if (keys_.flag("$rimlight"))
            material_.rim = {std::clamp(keys_.number("$rimlightexponent", 4), 1.0F, 255.0F),
                             std::min(factor("$rimlightboost").x, 16.0F)};
        material_.half_lambert = keys_.flag("$halflambert");
        material_.diffuse_warp = texture("$lightwarptexture");
        material_.specular_warp = texture("$phongwarptexture");
    }

    void read_water() {
        const Water usual;
        material_.blending = Blending::water;
        material_.water = {gamma_color("$fogcolor", usual.color),
                           std::max(keys_.number("$fogend", usual.depth), 1.0F),
                           factor("$reflecttint"),
                           keys_.number("$reflectamount", usual.distortion),
                           keys_.vector("$scroll1", {usual.scroll1, 0}),
                           keys_.vector("$scroll2", {usual.scroll2, 0})};
    }

    const VmtKeys& keys_;
    const ImageSource& images_;
    Warnings& warnings_;
    Material material_;
};

}  // namespace

std::optional<Material> read_material(const std::string& name, const VmtKeys& keys, const ImageSource& images,
                                      Warnings& warnings) {
    return MaterialReader(keys, images, warnings).read(name);
}

std::string base_texture_of(const std::string& name, const VmtKeys& keys) {
    for (const char* key : {"$basetexture", "$hdrbasetexture", "$hdrcompressedtexture"}) {
        if (keys.has(key)) return keys.word(key);
    }
    return name;
}

}  // namespace sconce
