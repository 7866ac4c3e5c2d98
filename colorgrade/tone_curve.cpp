#include "colorgrade/tone_curve.h"

#include <algorithm>
#include <utility>

namespace sconce {

namespace {

float chord(const glm::vec2& a, const glm::vec2& b) {
    return (b.y - a.y) / (b.x - a.x);
}

/// Asking for equal bends on both sides of each point gives a tridiagonal system, solved by the Thomas algorithm.
std::vector<float> natural_slopes(const std::vector<glm::vec2>& points) {
    const std::size_t count = points.size();
    std::vector<float> slopes(count);
    std::vector<float> upper(count);
    for (std::size_t i = 0; i < count; ++i) {
        const float left = i > 0 ? 1 / (points[i].x - points[i - 1].x) : 0;
        const float right = i + 1 < count ? 1 / (points[i + 1].x - points[i].x) : 0;
        float diagonal = 2 * (left + right);
        float sum = i + 1 < count ? 3 * right * chord(points[i], points[i + 1]) : 0;
        if (i > 0) {
            diagonal -= left * upper[i - 1];
            sum += left * (3 * chord(points[i - 1], points[i]) - slopes[i - 1]);
        }
        upper[i] = right / diagonal;
        slopes[i] = sum / diagonal;
    }
    for (std::size_t i = count - 1; i-- > 0;) slopes[i] -= upper[i] * slopes[i + 1];
    return slopes;
}

std::vector<float> hermite_slopes(const std::vector<glm::vec2>& points) {
    const std::size_t last = points.size() - 1;
    std::vector<float> slopes(points.size());
    for (std::size_t i = 1; i < last; ++i) slopes[i] = chord(points[i - 1], points[i + 1]);
    slopes[0] = (3 * chord(points[0], points[1]) - slopes[1]) / 2;
    slopes[last] = (3 * chord(points[last - 1], points[last]) - slopes[last - 1]) / 2;
    return slopes;
}

}  // namespace

bool ToneCurve::sound() const {
    constexpr float least_gap = 1e-6F;
    const auto inside = [](const glm::vec2& point) { return point == glm::clamp(point, 0.0F, 1.0F); };
    const auto crowded = [](const glm::vec2& a, const glm::vec2& b) { return b.x - a.x < least_gap; };
    return !points.empty() && points.size() <= most_points && std::ranges::all_of(points, inside) &&
           std::ranges::adjacent_find(points, crowded) == points.end();
}

ToneFunction::ToneFunction(ToneCurve curve) : curve_(std::move(curve)) {
    if (curve_.points.size() < 3 || curve_.spline == ToneCurve::Spline::straight) return;
    slopes_ = (curve_.spline == ToneCurve::Spline::natural ? natural_slopes : hermite_slopes)(curve_.points);
}

float ToneFunction::operator()(float input) const {
    const std::vector<glm::vec2>& points = curve_.points;
    if (input <= points.front().x) return points.front().y;
    if (input >= points.back().x) return points.back().y;
    const auto next = std::ranges::upper_bound(points, input, {}, [](const glm::vec2& point) { return point.x; });
    const glm::vec2 start = next[-1];
    const glm::vec2 span = *next - start;
    const float t = (input - start.x) / span.x;
    const float line = start.y + t * span.y;
    if (slopes_.empty()) return line;
    const auto slope = slopes_.begin() + (next - points.begin());
    const float bulge = (1 - t) * (slope[-1] * span.x - span.y) - t * (slope[0] * span.x - span.y);
    return std::clamp(line + t * (1 - t) * bulge, 0.0F, 1.0F);
}

}  // namespace sconce
