#pragma once

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "colorgrade/color_table.h"
#include "colorgrade/tone_curve.h"

namespace sconce {

// The parameters of a grade. Layers take and give sRGB-encoded colours from 0 to 1; grader.h evaluates them.

/// What a parameter may be, in files and in the editor.
struct Limits {
    float least;
    float most;
};
namespace limits {
constexpr Limits unit{0, 1};
constexpr Limits both_ways{-1, 1};
constexpr Limits gamma{0.1F, 10};
constexpr Limits gain{0, 4};
constexpr Limits hue{0, 360};
constexpr Limits hue_shift{-180, 180};
constexpr Limits temperature{2500, 15000};
}  // namespace limits

/// The master, then red, green and blue. A channel's own acts first.
template <typename Value>
using PerChannel = std::array<Value, 4>;

struct CurvesLayer {
    PerChannel<ToneCurve> channels;
    bool linear = false;  ///< They act on linear light.

    bool operator==(const CurvesLayer&) const = default;
};

struct ChannelLevels {
    float in_black = 0;
    float in_white = 1;
    float gamma = 1;  ///< Above 1 brightens.
    float out_black = 0;
    float out_white = 1;

    bool operator==(const ChannelLevels&) const = default;
};

struct LevelsLayer {
    PerChannel<ChannelLevels> channels;
    bool linear = false;
    bool clamp_input = true;   ///< If not, the line goes on beyond the black and white points.
    bool clamp_output = true;  ///< If not, the master sees what a channel takes beyond 0 and 1.

    bool operator==(const LevelsLayer&) const = default;
};

/// GIMP's. Each is cyan to red, magenta to green and yellow to blue, from -1 to 1.
struct BalanceLayer {
    glm::vec3 shadows{0};
    glm::vec3 midtones{0};
    glm::vec3 highlights{0};
    bool preserve_luminosity = true;

    bool operator==(const BalanceLayer&) const = default;
};

/// (gain × (x + lift × (1 − x))) ^ (1 / gamma).
struct WheelsLayer {
    glm::vec3 lift{0};
    glm::vec3 gamma{1};
    glm::vec3 gain{1};

    bool operator==(const WheelsLayer&) const = default;
};

struct HueSaturationLayer {
    float hue = 0;         ///< Degrees, from red towards green.
    float saturation = 0;  ///< -1 leaves the luma alone, 1 doubles the distance from it.
    float lightness = 0;   ///< -1 is black and 1 is white.

    bool operator==(const HueSaturationLayer&) const = default;
};

/// Scales linear light so that a lamp of this colour looks white.
struct WhiteBalanceLayer {
    float temperature = 6500;  ///< Kelvin. As on a camera, more makes the picture warmer.
    float tint = 0;            ///< From green to magenta, in stops.

    bool operator==(const WhiteBalanceLayer&) const = default;
};

struct TableLayer {
    std::string file;                         ///< From the folder of the grade.
    std::string choice;                       ///< The layout of a picture; empty for the likeliest.
    std::shared_ptr<const ColorTable> table;  ///< Null until it is read, and the layer then does nothing.

    bool operator==(const TableLayer&) const = default;
};

/// Between sRGB and the Xbox 360's curve of four straight lines.
struct XboxGammaLayer {
    bool to_xbox = true;

    bool operator==(const XboxGammaLayer&) const = default;
};

using Adjustment = std::variant<CurvesLayer, LevelsLayer, BalanceLayer, WheelsLayer, HueSaturationLayer,
                                WhiteBalanceLayer, TableLayer, XboxGammaLayer>;

/// In full from `low` to `high`, and fading to nothing over `softness` on each side.
struct SoftRange {
    float low = 0;
    float high = 1;
    float softness = 0;

    bool operator==(const SoftRange&) const = default;
};

/// The colours that a layer is limited to, as they enter it.
struct Qualifier {
    std::optional<SoftRange> hue;         ///< Degrees; through red if `low` is above `high`. Greys have none.
    std::optional<SoftRange> saturation;  ///< (max − min) / max.
    std::optional<SoftRange> lightness;   ///< (max + min) / 2.
    bool invert = false;

    bool operator==(const Qualifier&) const = default;
    bool limits() const { return hue || saturation || lightness; }
};

struct GradeLayer {
    std::string name;
    Adjustment adjustment;
    float opacity = 1;
    bool bypass = false;
    Qualifier only;

    bool operator==(const GradeLayer&) const = default;
};

struct Grade {
    static constexpr std::size_t most_layers = 64;

    std::vector<GradeLayer> layers;  ///< The first acts first.
    int size = 33;                   ///< Of the table that it is baked to.

    bool operator==(const Grade&) const = default;
};

struct AdjustmentKind {
    std::string_view key;  ///< In files.
    std::string_view title;
    Adjustment neutral;
};
/// In the order of Adjustment.
std::span<const AdjustmentKind> adjustment_kinds();

}  // namespace sconce
