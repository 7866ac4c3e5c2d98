#pragma once

#include <glm/glm.hpp>
#include <glm/gtc/type_precision.hpp>

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "entities/scene/image.h"

namespace sconce {

/// What a face with this material is for.
enum class SurfaceRole : std::uint8_t {
    drawn,
    sky,          ///< Shows the sky and admits its light.
    nodraw,       ///< Solid, but not drawn.
    block_light,  ///< A shadow and nothing else.
    volume,       ///< Marks a space: clip, trigger, hint and the like. Light passes.
    skip,         ///< No face at all; the other sides say what the brush is.
};

enum class BumpKind : std::uint8_t {
    none,
    normal_map,  ///< Tangent space, with green pointing down the image.
    ssbump,      ///< Each channel weighs one of the three directional lightmaps.
};

enum class Blending : std::uint8_t { opaque, translucent, additive, water };

/// A further texture, which vertices blend over those before it.
struct BlendLayer {
    ImagePtr albedo;  ///< Null if the layer is not used.
    ImagePtr bump;    ///< Of the material's `bump_kind`. Null only if the material has none.
    float scale = 1;  ///< Repeats to one of the first texture.
};

struct DetailTexture {
    /// The values of `$detailblendmode`.
    enum class Mode : std::uint8_t { twice = 0, add = 1, over = 2, fade = 3, multiply = 8, ssbump = 10 };

    ImagePtr image;
    glm::vec2 scale{4};
    float factor = 1;
    Mode mode = Mode::twice;
};

/// What scales a reflection or a highlight from texel to texel.
enum class MaskSource : std::uint8_t { none, texture, bump_alpha, base_alpha, inverse_base_alpha };

/// The mirror image of a probe.
struct Reflection {
    glm::vec3 tint{0};
    float fresnel = 1;  ///< The share that is left when it is seen head on.
    float contrast = 0;
    float saturation = 1;
    MaskSource mask = MaskSource::none;
    ImagePtr mask_map;
};

struct Phong {
    float exponent = 5;
    ImagePtr exponent_map;  ///< If set, the exponent is 1 + 149 × its red.
    glm::vec3 boost{1};
    glm::vec3 fresnel_ranges{0, 0.5F, 1};
    MaskSource mask = MaskSource::bump_alpha;
};

/// GGX highlights, and reflections that blur with roughness.
struct Physical {
    float metalness = 0;
    float roughness = 0.5F;
    ImagePtr map;  ///< Its red multiplies the metalness and its green the roughness.
};

struct RimLight {
    float exponent = 4;
    float boost = 1;
};

struct Water {
    glm::vec3 color{0.02F, 0.07F, 0.08F};  ///< Of deep water, in a light of 1.
    float depth = 128;                     ///< A line of sight this long sees nothing else.
    glm::vec3 reflection{1};
    float distortion = 0.5F;
    glm::vec2 scroll1{0.02F, 0.013F};  ///< Repeats a second, of two copies of the normal map.
    glm::vec2 scroll2{-0.017F, 0.022F};
};

struct Material {
    std::string name;
    SurfaceRole role = SurfaceRole::drawn;
    ImagePtr albedo;  ///< sRGB; never null.
    ImagePtr bump;    ///< Null with BumpKind::none.
    BumpKind bump_kind = BumpKind::none;
    float ssbump_scale = 1;        ///< Brings the weights of a flat texel to a sum of 1.
    glm::vec3 tint{1};             ///< Linear; multiplies the albedo.
    glm::vec3 reflectivity{0.5F};  ///< The share of light that bounces off, tint included.
    glm::vec3 emission{0};         ///< One repeat of the texture gives this light at 100 units.
    bool masked = false;           ///< Texels with alpha under `cutoff` are holes.
    bool liquid = false;           ///< Quake's: its texture swirls.
    bool unlit = false;            ///< Shown at its own colour, with no lightmap.
    bool pixelated = false;        ///< Magnified without filtering.
    bool two_sided = false;
    bool missing = false;  ///< Stands in for one that was not found.

    float cutoff = 0.5F;
    Blending blending = Blending::opaque;
    float opacity = 1;
    bool writes_depth = false;  ///< Though blended, it counts for focus and occlusion.
    bool fogged = true;

    glm::vec3 u_transform{1, 0, 0};  ///< From (u, v, 1) of a vertex to the u of its textures; likewise v.
    glm::vec3 v_transform{0, 1, 0};
    float triplanar_scale = 0;  ///< If set, textures are projected along the axes, with this many repeats to a unit.
    std::array<BlendLayer, 3> layers;
    ImagePtr blend_modulate;  ///< Shapes the edge of the second texture.
    std::optional<DetailTexture> detail;
    ImagePtr occlusion;                   ///< Its red dims indirect light, unless SSAO does.
    std::optional<glm::vec3> self_illum;  ///< Takes the place of the light, by the albedo's alpha.
    ImagePtr emissive;                    ///< sRGB. Added to the picture; it lights nothing.
    glm::vec3 emissive_tint{1};

    Reflection reflection;
    std::optional<Phong> phong;
    std::optional<Physical> physical;  ///< Never together with `phong`.
    std::optional<RimLight> rim;
    bool half_lambert = false;
    ImagePtr diffuse_warp;  ///< Ramps that recolour light by its strength.
    ImagePtr specular_warp;
    Water water;

    glm::dvec2 size() const { return {albedo->width, albedo->height}; }
    bool takes_light() const { return role == SurfaceRole::drawn && !unlit; }
    bool bumped() const { return bump != nullptr; }
    bool blended() const { return blending != Blending::opaque; }
    bool reflects() const { return reflection.tint != glm::vec3(0) || physical || blending == Blending::water; }
    bool glows() const { return emission != glm::vec3(0); }
    /// One such side lets light through a whole brush.
    bool see_through() const { return masked || liquid || blended() || role == SurfaceRole::volume; }
};

using MaterialPtr = std::shared_ptr<const Material>;

/// A plain material of that image, whose reflectivity is the image's mean colour.
Material make_material(std::string name, ImagePtr albedo, const glm::vec3& tint = glm::vec3(1));

}  // namespace sconce
