#pragma once

#include <glm/glm.hpp>

#include <cstdint>
#include <vector>

namespace sconce {

/// A curve through points, flat beyond the first and the last, and kept between 0 and 1.
struct ToneCurve {
    enum class Spline : std::uint8_t {
        natural,  ///< Photoshop's: no bend at the ends.
        hermite,  ///< GIMP's: a point pulls only on its neighbours.
        straight,
    };
    static constexpr std::size_t most_points = 256;

    std::vector<glm::vec2> points{{0, 0}, {1, 1}};  ///< Input and output. At least one, by strictly rising input.
    Spline spline = Spline::natural;

    bool operator==(const ToneCurve&) const = default;
    /// Whether `points` are as they must be.
    bool sound() const;
};

/// A ToneCurve with its slopes solved.
class ToneFunction {
public:
    explicit ToneFunction(ToneCurve curve);
    float operator()(float input) const;

private:
    ToneCurve curve_;
    std::vector<float> slopes_;  ///< At each point; none for straight lines.
};

}  // namespace sconce
