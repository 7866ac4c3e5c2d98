#include "colorgrade/grader.h"

#include <algorithm>
#include <array>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "colorgrade/channel_maths.h"
#include "colorgrade/hue.h"

namespace sconce {

namespace {

constexpr float grey_chroma = 0.04F;  ///< Below this a hue counts less and less.

/// Colours with each channel in a row of its own: the form that vector instructions want, and small enough to stay
/// in the cache from layer to layer.
struct ColorRows {
    static constexpr std::size_t length = 256;
    std::array<std::array<float, length>, 3> rows{};

    glm::vec3 get(std::size_t i) const { return {rows[0][i], rows[1][i], rows[2][i]}; }
    void set(std::size_t i, const glm::vec3& color) {
        rows[0][i] = color.r;
        rows[1][i] = color.g;
        rows[2][i] = color.b;
    }
};
using Step = std::function<void(ColorRows&)>;

template <typename Function>
Step each_color(Function function) {
    return [function](ColorRows& colors) {
        const Function local = function;  // The compiler then knows that the rows do not overlap it.
        for (std::size_t i = 0; i < ColorRows::length; ++i) colors.set(i, local(colors.get(i)));
    };
}

glm::vec3 balanced(const BalanceLayer& layer, const glm::vec3& color) {
    const float lightness = lightness_of(color);
    const float above_shadows = saturate((lightness - 0.333F) * 4 + 0.5F);
    const float highlights = saturate((lightness - 0.667F) * 4 + 0.5F);
    return saturate(color + 0.7F * ((1 - above_shadows) * layer.shadows +
                                    above_shadows * (1 - highlights) * layer.midtones + highlights * layer.highlights));
}

/// Keeps the hue and saturation of HSL.
glm::vec3 with_lightness(const glm::vec3& color, float lightness) {
    const auto room = [](float level) { return 1 - std::abs(2 * level - 1); };
    const float own = lightness_of(color);
    return lightness + (color - own) * (room(lightness) / std::max(room(own), 1e-6F));
}

glm::vec3 shifted(const HueSaturationLayer& layer, const glm::vec3& color) {
    const glm::vec3 turned = lowest_of(color) + chroma_of(color) * pure_hue(wrapped_hue(hue_of(color) + layer.hue));
    const glm::vec3 vivid = saturate(turned + (turned - luma_of(turned)) * layer.saturation);
    return vivid * (1 - std::abs(layer.lightness)) + std::max(layer.lightness, 0.0F);
}

Step table_step(std::shared_ptr<const ColorTable> table) {
    return [table = std::move(table)](ColorRows& colors) {
        std::array<glm::vec3, ColorRows::length> packed{};
        for (std::size_t i = 0; i < packed.size(); ++i) packed[i] = colors.get(i);
        if (table) table->apply(packed);
        for (std::size_t i = 0; i < packed.size(); ++i) colors.set(i, packed[i]);
    };
}

Step mixing_step(const Adjustment& adjustment) {
    if (const auto* own = std::get_if<HueSaturationLayer>(&adjustment))
        return each_color([layer = *own](const glm::vec3& color) { return shifted(layer, color); });
    const auto* balance = std::get_if<BalanceLayer>(&adjustment);
    if (balance == nullptr) return table_step(std::get<TableLayer>(adjustment).table);
    if (!balance->preserve_luminosity)
        return each_color([layer = *balance](const glm::vec3& color) { return balanced(layer, color); });
    return each_color([layer = *balance](const glm::vec3& color) {
        return saturate(with_lightness(balanced(layer, color), lightness_of(color)));
    });
}

/// Layers that treat each channel by itself, run together into one 1D table for each.
class ChannelTables {
public:
    explicit ChannelTables(int segments) : segments_(static_cast<float>(segments)) {
        for (std::vector<float>& table : tables_) {
            for (int i = 0; i <= segments + 1; ++i) table.push_back(saturate(static_cast<float>(i) / segments_));
        }
    }

    void add(const ChannelFunction& function, float opacity) {
        for (int channel = 0; channel < 3; ++channel) {
            for (float& value : tables_[channel]) value = glm::mix(value, function(channel, value), opacity);
        }
    }

    void operator()(ColorRows& colors) const {
        for (int channel = 0; channel < 3; ++channel) {
            for (float& value : colors.rows[channel]) {
                const float place = value * segments_;
                const int cell = static_cast<int>(place);
                const float* pair = &tables_[channel][cell];
                value = pair[0] + (place - static_cast<float>(cell)) * (pair[1] - pair[0]);
            }
        }
    }

private:
    float segments_;
    std::array<std::vector<float>, 3> tables_;  ///< The last value twice, so that 1 has a cell too.
};

/// A Qualifier in a form that needs no branches.
class Mask {
public:
    explicit Mask(const Qualifier& qualifier)
        : hue_(qualifier.hue.value_or(SoftRange{-360, 720})),
          saturation_(qualifier.saturation.value_or(SoftRange{-1, 2})),
          lightness_(qualifier.lightness.value_or(SoftRange{-1, 2})),
          hueless_(qualifier.hue ? 0 : 1),
          inverse_(qualifier.invert && qualifier.limits() ? 1 : 0) {}

    float operator()(const glm::vec3& color) const {
        const float inside = hue_.weight(hue_distance(hue_of(color), wrapped_hue(hue_.middle))) *
                             saturate(chroma_of(color) / grey_chroma + hueless_) *
                             saturation_.weight(std::abs(saturation_of(color) - saturation_.middle)) *
                             lightness_.weight(std::abs(lightness_of(color) - lightness_.middle));
        return std::abs(inverse_ - inside);
    }

private:
    struct Window {
        explicit Window(const SoftRange& range)
            : reach((range.high - range.low + (range.high < range.low ? 360.0F : 0.0F)) / 2),
              middle(range.low + reach),
              sharpness(1 / std::max(range.softness, 1e-4F)) {}

        float weight(float distance) const {
            const float t = saturate(1 - (distance - reach) * sharpness);
            return t * t * (3 - 2 * t);
        }

        float reach;
        float middle;
        float sharpness;
    };

    Window hue_;
    Window saturation_;
    Window lightness_;
    float hueless_;
    float inverse_;
};

Step in_part(Step whole, const GradeLayer& layer) {
    if (layer.opacity == 1 && !layer.only.limits()) return whole;
    return [whole = std::move(whole), &layer](ColorRows& colors) {
        const ColorRows before = colors;
        whole(colors);
        std::array<float, ColorRows::length> weights{};
        weights.fill(layer.opacity);
        if (layer.only.limits()) {
            const Mask mask(layer.only);
            for (std::size_t i = 0; i < weights.size(); ++i) weights[i] *= mask(before.get(i));
        }
        for (std::size_t i = 0; i < weights.size(); ++i)
            colors.set(i, glm::mix(before.get(i), colors.get(i), weights[i]));
    };
}

/// The 1D tables that come first have `first_segments`, and any others `later_segments`.
std::vector<Step> steps_of(std::span<const GradeLayer> layers, int first_segments, int later_segments) {
    std::vector<Step> steps;
    for (const GradeLayer& layer : layers) {
        if (layer.bypass || layer.opacity == 0) continue;
        const ChannelFunction function = channel_function(layer.adjustment);
        const int segments = steps.empty() ? first_segments : later_segments;
        if (!function) {
            steps.push_back(in_part(mixing_step(layer.adjustment), layer));
        } else if (layer.only.limits()) {
            ChannelTables tables(segments);
            tables.add(function, 1);
            steps.push_back(in_part(std::move(tables), layer));
        } else {
            if (steps.empty() || steps.back().target<ChannelTables>() == nullptr)
                steps.emplace_back(ChannelTables(segments));
            steps.back().target<ChannelTables>()->add(function, layer.opacity);
        }
    }
    return steps;
}

void run(const std::vector<Step>& steps, std::span<glm::vec3> colors) {
    ColorRows rows;
    for (std::size_t start = 0; start < colors.size(); start += ColorRows::length) {
        const std::span part = colors.subspan(start, std::min(ColorRows::length, colors.size() - start));
        for (std::size_t i = 0; i < part.size(); ++i) rows.set(i, part[i]);
        for (const Step& step : steps) {
            for (auto& row : rows.rows) {
                for (float& value : row) value = value > 0 ? std::min(value, 1.0F) : 0;  // NaN too becomes 0.
            }
            step(rows);
        }
        for (std::size_t i = 0; i < part.size(); ++i) part[i] = rows.get(i);
    }
}

}  // namespace

void apply_grade(std::span<const GradeLayer> layers, std::span<glm::vec3> colors) {
    // Each 8-bit value falls on an entry, and where the colours are many enough to pay for it each 16-bit one.
    const int segments = colors.size() < 65536 ? 255 * 16 : 65535;
    run(steps_of(layers, segments, segments), colors);
}

glm::vec3 apply_grade(std::span<const GradeLayer> layers, glm::vec3 color) {
    apply_grade(layers, std::span(&color, 1));
    return color;
}

Lut bake_grade(const Grade& grade, int size) {
    Lut lut = Lut::identity(size);
    run(steps_of(grade.layers, size - 1, 1024), lut.entries);
    return lut;
}

float qualify(const Qualifier& qualifier, const glm::vec3& color) {
    return Mask(qualifier)(color);
}

void pick_qualifier(Qualifier& qualifier, const glm::vec3& color) {
    if (!qualifier.limits()) (chroma_of(color) < grey_chroma ? qualifier.lightness : qualifier.hue).emplace();
    const auto round = [](float value) { return SoftRange{saturate(value - 0.1F), saturate(value + 0.1F), 0.15F}; };
    if (qualifier.hue) qualifier.hue = {wrapped_hue(hue_of(color) - 15), wrapped_hue(hue_of(color) + 15), 25};
    if (qualifier.saturation) qualifier.saturation = round(saturation_of(color));
    if (qualifier.lightness) qualifier.lightness = round(lightness_of(color));
}

}  // namespace sconce
