#include "lighting/compose.h"

namespace sconce {
namespace {

/// The bounced light of one chart, between the nodes of its patch grid.
class BouncedField {
public:
    BouncedField(const BouncedLight& bounced, std::size_t chart, bool with_moments)
        : grid_(bounced.patches.grid(chart)) {
        for (int y = 0; y <= grid_.cells.y; ++y) {
            for (int x = 0; x <= grid_.cells.x; ++x) {
                glm::vec4 fitted(0);
                glm::vec4 mean(0);
                glm::mat3 moments(0);
                for (const Smoothing::Term& term : bounced.smoothing.terms(chart, {x, y})) {
                    const Transport::Gathered& gathered = bounced.radiosity.gathered[term.patch];
                    const glm::vec4 light(gathered.light, bounced.transport.sky_share(term.patch));
                    fitted += light * term.weight;
                    mean += light * term.mean_weight;
                    if (with_moments) moments += gathered.moments * term.mean_weight;
                }
                // A fit overshoots beside a steep change.
                light_.push_back(glm::clamp(fitted, mean * 0.4F, mean * 2.0F));
                if (with_moments) moments_.push_back(moments);
            }
        }
    }

    /// w is the share of the sky that is seen.
    glm::vec4 light_at(const glm::vec2& point) const { return glm::max(between(light_, point), 0.0F); }
    glm::mat3 moments_at(const glm::vec2& point) const { return between(moments_, point); }

private:
    /// Bilinear, and carried on a little beyond the grid, where the outer luxels lie.
    template <typename Value>
    Value between(const std::vector<Value>& nodes, const glm::vec2& point) const {
        const glm::vec2 located = grid_.locate(point);
        const glm::ivec2 cell = grid_.cell_at(located);
        const glm::vec2 share = glm::clamp(located - glm::vec2(cell), -0.5F, 1.5F);
        const Value* low = &nodes[cell.y * (grid_.cells.x + 1) + cell.x];
        const Value* high = low + grid_.cells.x + 1;
        return (low[0] * (1 - share.x) + low[1] * share.x) * (1 - share.y) +
               (high[0] * (1 - share.x) + high[1] * share.x) * share.y;
    }

    const PatchGrid& grid_;
    std::vector<glm::vec4> light_;
    std::vector<glm::mat3> moments_;
};

/// `shape`, scaled in each channel to have the mean `flat`.
BasisLight with_mean(BasisLight shape, const glm::vec3& flat) {
    for (glm::vec3& light : shape) light = glm::max(light, 1e-20F);
    const glm::vec3 mean = (shape[0] + shape[1] + shape[2]) / 3.0F;
    for (glm::vec3& light : shape) light = light / mean * flat;
    return shape;
}

/// If radiance varies linearly across the hemisphere, a normal tilted to b receives flat + 8/3 moment·b.
BasisLight bounced_along_basis(const glm::vec3& flat, const glm::mat3& moments, const glm::mat3& frame) {
    BasisLight shape{};
    for (int b = 0; b < 3; ++b) shape[b] = flat + frame * bump_basis[b] * moments * (8.0F / 3);
    return with_mean(shape, flat);
}

void compose_chart(const Layout& layout, std::size_t index, const DirectLight& direct, const BouncedLight* bounced,
                   Lightmaps& maps) {
    const Chart& chart = layout.charts()[index];
    const bool bumped = chart.material().bump != nullptr;
    const std::optional<BouncedField> field =
        bounced ? std::optional(BouncedField(*bounced, index, bumped)) : std::nullopt;
    std::size_t luxel = chart.first_luxel;
    for (int y = 0; y < chart.size().y; ++y) {
        for (int x = 0; x < chart.size().x; ++x, ++luxel) {
            if (layout.luxels()[luxel].place == Luxel::Place::unused) continue;
            const glm::vec2 point(x, y);
            const glm::vec4 indirect = field ? field->light_at(point) : glm::vec4(0);
            const glm::vec3 lamps = direct.light(luxel, indirect.w);
            const glm::vec3 flat = lamps + glm::vec3(indirect);
            const std::size_t texel =
                static_cast<std::size_t>(chart.atlas_corner.y + y) * maps.width + chart.atlas_corner.x + x;
            maps.flat[texel] = pack_half({flat, direct.sun_share(luxel)});
            if (bumped) {
                const BasisLight from_lamps = with_mean(direct.directional(luxel), lamps);
                const BasisLight from_bounces =
                    field ? bounced_along_basis(indirect, field->moments_at(point), chart.frame_at(point))
                          : BasisLight{};
                for (int b = 0; b < 3; ++b) maps.directional[b][texel] = pack_rgb9e5(from_lamps[b] + from_bounces[b]);
            } else {
                maps.directional[0][texel] = maps.directional[1][texel] = maps.directional[2][texel] =
                    pack_rgb9e5(flat);
            }
        }
    }
}

}  // namespace

Lightmaps compose_lightmaps(const Layout& layout, const DirectLight& direct, const BouncedLight* bounced,
                            const Job& job) {
    Lightmaps maps(layout.atlas_size().x, layout.atlas_size().y);
    job.for_each("Lightmaps", layout.charts().size(),
                 [&](std::size_t chart) { compose_chart(layout, chart, direct, bounced, maps); });
    return maps;
}

}  // namespace sconce
