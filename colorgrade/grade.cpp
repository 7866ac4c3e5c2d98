#include "colorgrade/grade.h"

namespace sconce {

std::span<const AdjustmentKind> adjustment_kinds() {
    static const std::array<AdjustmentKind, std::variant_size_v<Adjustment>> kinds{{
        {"curves", "Curves", CurvesLayer()},
        {"levels", "Levels", LevelsLayer()},
        {"balance", "Colour balance", BalanceLayer()},
        {"wheels", "Lift, gamma, gain", WheelsLayer()},
        {"hue_saturation", "Hue and saturation", HueSaturationLayer()},
        {"white_balance", "White balance", WhiteBalanceLayer()},
        {"lut", "LUT", TableLayer()},
        {"xbox_gamma", "Xbox 360 gamma", XboxGammaLayer()},
    }};
    return kinds;
}

}  // namespace sconce
