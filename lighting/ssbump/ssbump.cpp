// Over a height field, the rays that escape in one direction of the compass are those above its horizon. So in the
// place of tracing each ray, this finds the horizon, a row at a time, and looks up the sum over the rays above it.

#include "lighting/ssbump/ssbump.h"

#include <numbers>

#include "entities/scene/lightmaps.h"

namespace sconce {
namespace {

constexpr float pi = std::numbers::pi_v<float>;
constexpr int horizon_steps = 128;
/// Height differences beyond this share of the range are edges, which smoothing keeps.
constexpr float edge_height = 3.0F / 255;

/// Heights with a margin all round, so that the inner loops need no wrapping.
class HeightField {
public:
    HeightField(const GreyImage& image, int margin, bool tiling) : margin_(margin), stride_(image.width + 2 * margin) {
        const auto place = [&](int at, int size) {
            return tiling ? (at % size + size) % size : std::clamp(at, 0, size - 1);
        };
        values_.reserve(static_cast<std::size_t>(stride_) * (image.height + 2 * margin));
        for (int y = -margin; y < image.height + margin; ++y) {
            for (int x = -margin; x < image.width + margin; ++x)
                values_.push_back(image.at(place(x, image.width), place(y, image.height)));
        }
    }

    const float* row(int y) const { return &values_[static_cast<std::size_t>(y + margin_) * stride_ + margin_]; }

private:
    int margin_;
    int stride_;
    std::vector<float> values_;
};

GreyImage bilateral(const GreyImage& image, const SsbumpOptions& options, const Job& job) {
    const int radius = static_cast<int>(std::ceil(2 * options.smoothing));
    const HeightField field(image, radius, options.tiling);
    GreyImage result = image;
    job.for_each("Smoothing", radius > 0 ? image.height : 0, [&](std::size_t row) {
        const auto y = static_cast<int>(row);
        std::vector<float> sums(image.width);
        std::vector<float> weights(image.width);
        for (int dy = -radius; dy <= radius; ++dy) {
            for (int dx = -radius; dx <= radius; ++dx) {
                const float nearness =
                    std::exp(-static_cast<float>(dx * dx + dy * dy) / (2 * options.smoothing * options.smoothing));
                const float* own = field.row(y);
                const float* other = field.row(y + dy) + dx;
                for (int x = 0; x < image.width; ++x) {
                    const float step = (other[x] - own[x]) / edge_height;
                    const float weight = nearness / (1 + step * step * step * step);
                    sums[x] += other[x] * weight;
                    weights[x] += weight;
                }
            }
        }
        for (int x = 0; x < image.width; ++x) result.at(x, y) = sums[x] / weights[x];
    });
    return result;
}

/// For one direction of the compass, and each sine of the horizon's elevation: the three weights and the occlusion
/// that the rays above it give.
using SkyTable = std::array<glm::vec4, horizon_steps + 2>;

std::vector<SkyTable> sky_tables(std::span<const glm::vec2> compass, float sharpness) {
    std::vector<SkyTable> tables(compass.size(), SkyTable{});
    glm::vec4 open(0);
    for (std::size_t i = 0; i < compass.size(); ++i) {
        for (int step = horizon_steps - 1; step >= 0; --step) {
            const float sine =
                (static_cast<float>(step) + 0.5F) / horizon_steps;  // Even steps of it span even solid angles.
            const glm::vec3 ray(compass[i] * std::sqrt(1 - sine * sine), sine);
            const auto along = [&](int b) { return std::pow(std::max(glm::dot(ray, bump_basis[b]), 0.0F), sharpness); };
            tables[i][step] = tables[i][step + 1] + glm::vec4(along(0), along(1), along(2), sine);
        }
        open += tables[i][0];
    }
    for (SkyTable& table : tables) {
        for (glm::vec4& entry : table) entry /= open * glm::vec4(3, 3, 3, 1);
    }
    return tables;
}

/// Raises each of `slopes` to that of the ground `offset` away.
void raise_horizon(const HeightField& field, int y, const glm::vec2& offset, float height, std::span<float> slopes) {
    const glm::ivec2 whole(glm::floor(offset));
    const glm::vec2 share = offset - glm::vec2(whole);
    const float* own = field.row(y);
    const float* low = field.row(y + whole.y) + whole.x;
    const float* high = field.row(y + whole.y + 1) + whole.x;
    const float scale = height / glm::length(offset);
    float* __restrict out = slopes.data();
    for (std::size_t x = 0; x < slopes.size(); ++x) {
        const float there =
            glm::mix(glm::mix(low[x], low[x + 1], share.x), glm::mix(high[x], high[x + 1], share.x), share.y);
        out[x] = std::max(out[x], (there - own[x]) * scale);
    }
}

glm::u8vec4 to_texel(const glm::vec3& value) {
    return {glm::clamp(value, 0.0F, 1.0F) * 255.0F + 0.5F, 255};
}

}  // namespace

BumpMaps make_bump_maps(const GreyImage& heights, const GreyImage* brightness, const SsbumpOptions& options,
                        const Job& job) {
    // Ground further away than this stands less than 5° above the horizon.
    const float reach = std::clamp(12 * options.height, 4.0F,
                                   static_cast<float>(std::clamp(std::max(heights.width, heights.height), 4, 1024)));
    const HeightField field(bilateral(heights, options, job), static_cast<int>(reach) + 2, options.tiling);
    std::vector<glm::vec2> compass(std::max(options.rays / 8, 6));
    for (std::size_t i = 0; i < compass.size(); ++i) {
        const float angle = 2 * pi * (static_cast<float>(i) + 0.5F) / static_cast<float>(compass.size());
        compass[i] = {std::cos(angle), std::sin(angle)};
    }
    const std::vector<SkyTable> tables = sky_tables(compass, options.sharpness);

    const Image blank{heights.width, heights.height, std::vector<glm::u8vec4>(heights.pixels.size())};
    BumpMaps maps{blank, blank, blank};
    job.for_each("Finding horizons", heights.height, [&](std::size_t row) {
        const auto y = static_cast<int>(row);
        std::vector<glm::vec4> sums(heights.width, glm::vec4(0));
        std::vector<float> slopes(heights.width);
        for (std::size_t i = 0; i < compass.size(); ++i) {
            std::ranges::fill(slopes, 0);
            for (int distance = 1; static_cast<float>(distance) <= reach; distance += 1 + distance / 24) {
                raise_horizon(field, y, compass[i] * static_cast<float>(distance), options.height, slopes);
            }
            for (int x = 0; x < heights.width; ++x) {
                const float step = horizon_steps * slopes[x] / std::sqrt(1 + slopes[x] * slopes[x]);
                const auto below = static_cast<int>(step);
                sums[x] += glm::mix(tables[i][below], tables[i][below + 1], step - static_cast<float>(below));
            }
        }
        for (int x = 0; x < heights.width; ++x) {
            const float tone = brightness != nullptr ? brightness->at(x * brightness->width / heights.width,
                                                                      y * brightness->height / heights.height)
                                                     : 1;
            const glm::vec2 fall(field.row(y)[x - 1] - field.row(y)[x + 1], field.row(y - 1)[x] - field.row(y + 1)[x]);
            maps.ssbump.at(x, y) = to_texel(glm::vec3(sums[x]) * tone);
            maps.normals.at(x, y) = to_texel(glm::normalize(glm::vec3(fall * options.height, 2)) * 0.5F + 0.5F);
            maps.occlusion.at(x, y) = to_texel(glm::vec3(sums[x].w));
        }
    });
    return maps;
}

}  // namespace sconce
