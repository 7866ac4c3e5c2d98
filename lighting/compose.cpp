#include "lighting/compose.h"

namespace sconce {
namespace {

/// The bounced light of one chart, between the nodes of its patch grid.
class BouncedField {
public:
    BouncedField(const BouncedLight& bounced, std::size_t index, const Chart& chart, bool with_moments)
        : grid_(bounced.patches.grid(index)), width_(chart.size().x) {
        std::vector<glm::vec4> nodes;
        for (int y = 0; y <= grid_.cells.y; ++y) {
            for (int x = 0; x <= grid_.cells.x; ++x) {
                glm::vec4 fitted(0);
                glm::vec4 mean(0);
                glm::mat3 moments(0);
                for (const Smoothing::Term& term : bounced.smoothing.terms(index, {x, y})) {
                    const Transport::Gathered& gathered = bounced.radiosity.gathered[term.patch];
                    const glm::vec4 light(gathered.light, bounced.transport.sky_share(term.patch));
                    fitted += light * term.weight;
                    mean += light * term.mean_weight;
                    if (with_moments) moments += gathered.moments * term.mean_weight;
                }
                // A fit overshoots beside a steep change.
                nodes.push_back(glm::clamp(fitted, mean * 0.4F, mean * 2.0F));
                if (with_moments) moments_.push_back(moments);
            }
        }
        rows_.resize(4 * static_cast<std::size_t>(grid_.cells.y + 1) * width_);
        for (int x = 0; x < width_; ++x) {
            const auto [cell, share] = between({x, 0});
            for (int y = 0; y <= grid_.cells.y; ++y) {
                const glm::vec4* pair = &nodes[y * (grid_.cells.x + 1) + cell.x];
                const glm::vec4 light = glm::mix(pair[0], pair[1], share.x);
                for (int channel = 0; channel < 4; ++channel) rows_[(4 * y + channel) * width_ + x] = light[channel];
            }
        }
    }

    /// One channel of a row of luxels. The fourth is the share of the sky that is seen.
    void light_along(int y, int channel, float* __restrict out) const {
        const auto [cell, share] = between({0, y});
        const float* low = &rows_[(4 * cell.y + channel) * width_];
        for (int x = 0; x < width_; ++x) out[x] = std::max(glm::mix(low[x], low[x + 4 * width_], share.y), 0.0F);
    }

    glm::mat3 moments_at(const glm::vec2& point) const {
        const auto [cell, share] = between(point);
        const glm::mat3* low = &moments_[cell.y * (grid_.cells.x + 1) + cell.x];
        const glm::mat3* high = low + grid_.cells.x + 1;
        return (low[0] * (1 - share.x) + low[1] * share.x) * (1 - share.y) +
               (high[0] * (1 - share.x) + high[1] * share.x) * share.y;
    }

private:
    /// A cell and the place in it, carried on a little beyond the grid, where the outer luxels lie.
    std::pair<glm::ivec2, glm::vec2> between(const glm::vec2& point) const {
        const glm::vec2 located = grid_.locate(point);
        const glm::ivec2 cell = grid_.cell_at(located);
        return {cell, glm::clamp(located - glm::vec2(cell), -0.5F, 1.5F)};
    }

    const PatchGrid& grid_;
    int width_;
    std::vector<float> rows_;  ///< For each row of nodes and each channel, the light at every column of luxels.
    std::vector<glm::mat3> moments_;
};

/// `shape`, scaled in each channel to have the mean `flat`.
BasisLight with_mean(BasisLight shape, const glm::vec3& flat) {
    for (int b = 0; b < 3; ++b) shape[b] = glm::max(shape[b], 1e-20F);
    const glm::vec3 mean = (shape[0] + shape[1] + shape[2]) / 3.0F;
    for (int b = 0; b < 3; ++b) shape[b] = shape[b] / mean * flat;
    return shape;
}

/// If radiance varies linearly across the hemisphere, a normal tilted to b receives flat + 8/3 moment·b.
BasisLight bounced_along_basis(const glm::vec3& flat, const glm::mat3& moments, const glm::mat3& frame) {
    BasisLight shape(0);
    for (int b = 0; b < 3; ++b) shape[b] = flat + frame * bump_basis[b] * moments * (8.0F / 3);
    return with_mean(shape, flat);
}

/// One row of a chart, channel by channel, so that adding and packing become vector code.
using Row = std::array<std::array<float, Chart::most_luxels_across + 1>, 4>;

void pack_row(const Row& light, int count, std::uint32_t* __restrict out) {
    for (int x = 0; x < count; ++x) out[x] = pack_rgb9e5({light[0][x], light[1][x], light[2][x]});
}

void compose_chart(const Layout& layout, std::size_t index, const DirectLight& direct, const BouncedLight* bounced,
                   Lightmaps& maps) {
    const Chart& chart = layout.charts()[index];
    const LightField& lamps = direct.on(index);
    const bool bumped = chart.material().bumped;
    const std::optional<BouncedField> field =
        bounced ? std::optional(BouncedField(*bounced, index, chart, bumped)) : std::nullopt;
    const int width = chart.size().x;
    Row indirect;  // The fourth channel is the share of the sky that is seen.
    Row flat;      // And here that of the sun.
    for (int y = 0; y < chart.size().y; ++y) {
        const std::size_t luxel = static_cast<std::size_t>(y) * width;
        const std::size_t texel =
            static_cast<std::size_t>(chart.atlas_corner.y + y) * maps.width + chart.atlas_corner.x;
        for (int channel = 0; channel < 4; ++channel) {
            field ? field->light_along(y, channel, indirect[channel].data())
                  : static_cast<void>(std::fill_n(indirect[channel].begin(), width, 0));
        }
        for (int x = 0; x < width; ++x)
            flat[3][x] = lamps.sun.empty() ? 0 : static_cast<float>(lamps.sun[luxel + x]) * (1.0F / 255);
        if (direct.is_linear()) {
            for (int channel = 0; channel < 3; ++channel) {
                const std::vector<float>& own = lamps.linear[channel];
                for (int x = 0; x < width; ++x)
                    flat[channel][x] = indirect[channel][x] + (own.empty() ? 0 : own[luxel + x]);
            }
        } else {
            for (int x = 0; x < width; ++x) {
                const glm::vec3 own = direct.light(index, luxel + x, indirect[3][x]);
                for (int channel = 0; channel < 3; ++channel) flat[channel][x] = indirect[channel][x] + own[channel];
            }
        }

        glm::u16vec4* __restrict halves = &maps.flat[texel];
        for (int x = 0; x < width; ++x) halves[x] = pack_half({flat[0][x], flat[1][x], flat[2][x], flat[3][x]});
        pack_row(indirect, width, &maps.planes[0][texel]);
        for (int b = 1; maps.directional() && !bumped && b <= 3; ++b) pack_row(flat, width, &maps.planes[b][texel]);
        for (int x = 0; bumped && x < width; ++x) {
            const glm::vec3 from_bounces(indirect[0][x], indirect[1][x], indirect[2][x]);
            BasisLight along = with_mean(lamps.directional.empty() ? BasisLight(0) : lamps.directional[luxel + x],
                                         glm::vec3(flat[0][x], flat[1][x], flat[2][x]) - from_bounces);
            if (field) along += bounced_along_basis(from_bounces, field->moments_at({x, y}), chart.frame_at({x, y}));
            for (int b = 0; b < 3; ++b) maps.planes[b + 1][texel + x] = pack_rgb9e5(along[b]);
        }
    }
}

}  // namespace

Lightmaps compose_lightmaps(const Layout& layout, const DirectLight& direct, const BouncedLight* bounced,
                            const Job& job) {
    Lightmaps maps(layout.atlas_size().x, layout.atlas_size().y, layout.any_bumped());
    job.for_each("Lightmaps", layout.charts().size(),
                 [&](std::size_t chart) { compose_chart(layout, chart, direct, bounced, maps); });
    return maps;
}

}  // namespace sconce
