#include "tests/support/scoring.h"

#include <algorithm>
#include <fstream>
#include <numeric>

#include "entities/geometry/angles.h"
#include "io/files/points_file.h"
#include "io/files/read_file.h"
#include "lighting/meter.h"
#include "tests/support/files.h"

namespace sconce::test {

Score score(const Scene& scene, const std::string& name, const glm::dmat4& moved) {
    const auto sum = [](const glm::dvec3& color) { return color.r + color.g + color.b; };
    const LightMeter meter(scene);
    std::ifstream truths(reference(name + ".truth"));
    std::vector<double> errors;
    double lit = 0;
    double leak = 0;
    for (const SurfacePoint& point : parse_points(read_text(reference(name + ".points")), name)) {
        glm::dvec3 truth;
        (truths >> truth.r >> truth.g >> truth.b).ignore(100, '\n');
        const glm::dvec3 reading(
            meter.read(transform_point(moved, point.position), glm::dmat3(moved) * point.normal).value());
        lit += sum(truth);
        if (sum(truth) > 0) {
            errors.push_back(sum(glm::abs(reading - truth)) / sum(truth));
        } else {
            leak = std::max(leak, sum(reading));
        }
    }
    std::ranges::sort(errors);
    const auto count = static_cast<double>(errors.size());
    return {std::accumulate(errors.begin(), errors.end(), 0.0) / count,
            errors.at(static_cast<std::size_t>(0.95 * count)), leak / (lit / count)};
}

}  // namespace sconce::test
