#pragma once

#include <glm/glm.hpp>
#include <glm/gtc/type_precision.hpp>

#include <memory>
#include <string>
#include <vector>

namespace sconce {

/// Pixels row by row, top row first.
template <typename Pixel>
struct Raster {
    int width = 0;
    int height = 0;
    std::vector<Pixel> pixels;

    Pixel& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * width + x]; }
    const Pixel& at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * width + x]; }
};

using LinearImage = Raster<glm::vec3>;
/// Whether it is sRGB depends on its use.
using Image = Raster<glm::u8vec4>;
using ImagePtr = std::shared_ptr<const Image>;

/// The mean linear colour of an sRGB image, each pixel weighted by its alpha.
glm::vec3 mean_color(const Image& image);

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
    glm::vec3 reflection{0};       ///< The share of its probe's picture that it mirrors.
    float fresnel = 1;             ///< The part of that share that is left when it is seen head on.
    bool masked = false;           ///< Texels with alpha under one half are holes.
    bool liquid = false;
    bool unlit = false;      ///< Shown at its own colour, with no lightmap.
    bool pixelated = false;  ///< Magnified without filtering.
    bool two_sided = false;
    bool missing = false;  ///< Stands in for one that was not found.

    glm::dvec2 size() const { return {albedo->width, albedo->height}; }
    bool takes_light() const { return role == SurfaceRole::drawn && !unlit; }
    bool reflects() const { return reflection != glm::vec3(0); }
    bool bumped() const { return bump != nullptr; }
    bool glows() const { return emission != glm::vec3(0); }
    /// One such side lets light through a whole brush.
    bool see_through() const { return masked || liquid || role == SurfaceRole::volume; }
};
using MaterialPtr = std::shared_ptr<const Material>;

/// A plain material of that image, whose reflectivity is the image's mean colour.
Material make_material(std::string name, ImagePtr albedo, const glm::vec3& tint = glm::vec3(1));

}  // namespace sconce
