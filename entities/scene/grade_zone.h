#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "colorgrade/lut.h"
#include "entities/base/object_id.h"
#include "entities/scene/hull.h"
#include "entities/scene/player.h"

namespace sconce {

/// Full weight within `near` units, none beyond `far`.
struct Falloff {
    float near = 0;
    float far = 0;

    bool operator==(const Falloff&) const = default;
};

/// Weight of a point grade at `distance` units: 1 inside `near`, falling linearly to 0 at `far`.
float falloff_weight(float distance, Falloff falloff);

/// Where a colour grade holds: inside brushes, round a point or, with neither `hulls` nor `falloff`, everywhere.
struct GradeZone {
    std::shared_ptr<const Lut> lut;
    std::string file;  ///< As the level names it.
    glm::vec3 position{0};
    std::optional<Falloff> falloff;
    std::vector<Hull> hulls;
    float max_weight = 1;
    bool enabled = true;
    // Seconds. A point grade fades as it is switched, and a volume as the player enters and leaves it.
    float fade_in = 0;
    float fade_out = 0;
    std::optional<float> forced_weight;  ///< Set by a game, in the place of all the above.
    ObjectId entity{};

    bool operator==(const GradeZone&) const = default;
};

/// Follows the weights of a level's grades as the player moves.
class GradeFader {
public:
    /// With no time `elapsed`, or a zone that is new, all fades are over at once.
    void follow(std::span<const GradeZone> zones, const Player& player, std::optional<double> elapsed);

    /// One to a zone.
    const std::vector<float>& weights() const { return weights_; }
    /// Those of `zones` that have any weight.
    std::vector<WeightedLut> grades(std::span<const GradeZone> zones) const;
    /// Whether a weight would change with time alone.
    bool fading() const;

private:
    struct Fade {
        bool rising = false;
        double level = 0;
        double start = 0;  ///< The level when it last changed direction.
    };

    std::vector<Fade> fades_;
    std::vector<float> weights_;
};

}  // namespace sconce
