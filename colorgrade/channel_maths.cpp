#include "colorgrade/channel_maths.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <variant>
#include <vector>

#include "colorgrade/hue.h"
#include "colorgrade/srgb.h"

namespace sconce {

namespace {

ChannelFunction in_light(bool linear, ChannelFunction function) {
    if (!linear) return function;
    return [function = std::move(function)](int channel, float value) {
        return linear_to_srgb(function(channel, srgb_to_linear(value)));
    };
}

float brightened(float value, float gamma) {
    return gamma == 1 || value <= 0 ? value : std::pow(value, 1 / gamma);
}

float between_points(const ChannelLevels& levels, float value) {
    const float span = levels.in_white - levels.in_black;
    return (value - levels.in_black) / (span == 0 ? 1e-6F : span);
}

float levelled(const LevelsLayer& layer, int channel, float value) {
    const ChannelLevels& levels = layer.channels[channel];
    const float share = between_points(levels, value);
    const float result = glm::mix(levels.out_black, levels.out_white,
                                  brightened(layer.clamp_input ? saturate(share) : share, levels.gamma));
    return layer.clamp_output ? saturate(result) : result;
}

/// The linear colour of a black body from 2222 K up, by the cubic fit of Kim and others.
glm::vec3 black_body(float kelvin) {
    const float t = 1000 / kelvin;
    const bool warm = kelvin < 4000;
    const float x = warm ? ((-0.2661239F * t - 0.2343589F) * t + 0.8776956F) * t + 0.179910F
                         : ((-3.0258469F * t + 2.1070379F) * t + 0.2226347F) * t + 0.240390F;
    const float y = warm ? ((-0.9549476F * x - 1.37418593F) * x + 2.09137015F) * x - 0.16748867F
                         : ((3.0817580F * x - 5.87338670F) * x + 3.75112997F) * x - 0.37001483F;
    const glm::mat3 from_xyz(3.2406F, -0.9689F, 0.0557F, -1.5372F, 1.8758F, -0.2040F, -0.4986F, 0.0415F, 1.0570F);
    return from_xyz * glm::vec3(x, y, 1 - x - y);
}

/// They keep the luminance of a grey.
glm::vec3 gains_of(const WhiteBalanceLayer& balance) {
    glm::vec3 gains = black_body(WhiteBalanceLayer().temperature) / black_body(balance.temperature);
    gains.g *= std::exp2(-balance.tint);
    return gains / luminance(gains);
}

float to_xbox(float value) {
    const float k = 1023 * srgb_to_linear(value);
    return std::min({k, k / 2 + 32, k / 4 + 64, k / 8 + 128, 255.0F}) / 255;
}

float from_xbox(float value) {
    const float code = 255 * value;
    // The last code stands for all from 1016 up. It is taken to the top, so that white stays white.
    const float top = 1023 - 15 * (255 - code);
    return linear_to_srgb(std::max({code, 2 * (code - 32), 4 * (code - 64), 8 * (code - 128), top}) / 1023);
}

struct Functions {
    ChannelFunction operator()(const CurvesLayer& layer) const {
        const std::vector<ToneFunction> curves(layer.channels.begin(), layer.channels.end());
        return in_light(layer.linear, [curves](int channel, float x) { return curves[0](curves[channel + 1](x)); });
    }
    ChannelFunction operator()(const LevelsLayer& layer) const {
        return in_light(layer.linear, [layer](int channel, float x) {
            return saturate(levelled(layer, 0, levelled(layer, channel + 1, x)));
        });
    }
    ChannelFunction operator()(const WheelsLayer& layer) const {
        return [layer](int channel, float x) {
            const float lifted = x + layer.lift[channel] * (1 - x);
            return brightened(saturate(layer.gain[channel] * lifted), layer.gamma[channel]);
        };
    }
    ChannelFunction operator()(const WhiteBalanceLayer& layer) const {
        return in_light(true, [gains = gains_of(layer)](int channel, float x) { return saturate(gains[channel] * x); });
    }
    ChannelFunction operator()(const XboxGammaLayer& layer) const {
        return [layer](int /*channel*/, float x) { return layer.to_xbox ? to_xbox(x) : from_xbox(x); };
    }
    ChannelFunction operator()(const auto& /*mixing*/) const { return {}; }
};

}  // namespace

ChannelFunction channel_function(const Adjustment& adjustment) {
    return std::visit(Functions(), adjustment);
}

void pick_levels(LevelsLayer& levels, LevelsPoint point, const glm::vec3& color) {
    constexpr float step = 1.0F / 255;
    const glm::vec3 picked = levels.linear ? srgb_to_linear(color) : color;
    glm::vec3 shares;
    for (int i = 0; i < 3; ++i)
        shares[i] = std::clamp(between_points(levels.channels[i + 1], picked[i]), step, 1 - step);
    for (int i = 0; i < 3; ++i) {
        ChannelLevels& own = levels.channels[i + 1];
        if (point == LevelsPoint::black) {
            own.in_black = saturate(std::min(picked[i], own.in_white - step));
        } else if (point == LevelsPoint::white) {
            own.in_white = saturate(std::max(picked[i], own.in_black + step));
        } else {
            own.gamma =
                std::clamp(std::log(shares[i]) / std::log(luma_of(shares)), limits::gamma.least, limits::gamma.most);
        }
    }
}

WhiteBalanceLayer balance_for(const glm::vec3& color) {
    const glm::vec3 light = glm::max(srgb_to_linear(color), 1e-4F);
    Limits range = limits::temperature;
    while (range.most - range.least > 1) {
        const float middle = (range.least + range.most) / 2;
        const glm::vec3 result = light * gains_of({middle});
        (result.r > result.b ? range.most : range.least) = middle;
    }
    const float temperature = std::round(range.least);
    const glm::vec3 result = light * gains_of({temperature});
    return {temperature, std::clamp(std::log2(result.g / std::sqrt(result.r * result.b)), -1.0F, 1.0F)};
}

}  // namespace sconce
