#include "viewport/warm_up/swatch.h"

#include <bit>
#include <numbers>
#include <set>
#include <utility>

#include "viewport/scene/surfaces.h"

namespace sconce {
namespace {

using Carrier = Swatch::Carrier;

/// The bounds of a prop grow and shrink as it turns, by up to the diagonal of a cube.
constexpr double max_growth_by_turning = std::numbers::sqrt3;

Carrier carrier_of(MeshLayer layer) {
    switch (layer) {
        case MeshLayer::sky: return Carrier::sky_face;
        case MeshLayer::backdrop: return Carrier::backdrop_face;
        case MeshLayer::volume: return Carrier::tool_volume;
        case MeshLayer::game: break;
    }
    return Carrier::face;
}

Swatch::Kind kind_of(const Swatch& swatch, const Frame& frame) {
    const Material& material = *swatch.material;
    std::uint64_t shapes = 0;
    for (const auto& [image, encoding] : textures_of(material))
        shapes = shapes << 3 | (image ? shape_code({image->width, image->height}) : 0);
    return {.carrier = swatch.carrier,
            .defines = material_defines(material, frame).text,
            .blending = material.blending,
            .unlit = material.unlit,
            .fogged = material.fogged,
            .writes_depth = material.writes_depth,
            .pixelated = material.pixelated,
            .texture_shapes = shapes};
}

}  // namespace

unsigned shape_code(const glm::ivec2& size) {
    return static_cast<unsigned>(std::has_single_bit(static_cast<unsigned>(size.x))) |
           static_cast<unsigned>(std::has_single_bit(static_cast<unsigned>(size.y))) << 1 |
           static_cast<unsigned>(size == glm::ivec2(1)) << 2;
}

std::map<Swatch::Kind, Swatch> swatches_of(const Frame& frame) {
    std::map<Swatch::Kind, Swatch> swatches;
    std::set<std::pair<Carrier, const Material*>> seen;
    const auto add = [&](Carrier carrier, const MaterialPtr& material) {
        if (!seen.emplace(carrier, material.get()).second) return;
        const Swatch swatch{carrier, material};
        swatches.emplace(kind_of(swatch, frame), swatch);
    };
    for (const GpuScene::MaterialBatch& group : frame.scene.batches()) add(carrier_of(group.layer), group.material);
    for (const auto& [id, props] : frame.scene.all_props()) {
        for (const GpuScene::PlacedProp& placed : props) {
            const double growth = placed.prop.moves ? max_growth_by_turning : 1;
            const auto is_large = [&](double scale) {
                return light_grid_size(placed.prop, placed.bounds.size() * scale, frame.scene.space()) != glm::ivec3(1);
            };
            for (const Mesh& mesh : placed.prop.model->meshes) {
                if (!is_large(1 / growth)) add(Carrier::prop, mesh.material);
                if (is_large(growth)) add(Carrier::large_prop, mesh.material);
            }
        }
    }
    return swatches;
}

}  // namespace sconce
