#include "io/files/points_file.h"

#include "entities/base/diagnostics.h"
#include "entities/base/text.h"

namespace sconce {

std::vector<SurfacePoint> parse_points(std::string_view text, const std::string& file) {
    std::vector<SurfacePoint> points;
    int line = 0;
    for (const std::string_view whole : split(text, text.find('\n') != std::string_view::npos ? '\n' : '\r')) {
        ++line;
        const std::string_view content = trim(whole.substr(0, whole.find('#')));
        if (content.empty()) continue;
        const std::vector<double> n = parse_numbers(content).value_or(std::vector<double>());
        if (n.size() != 6) throw InputError(file, line, "expected six numbers: x y z nx ny nz");
        points.push_back({{n[0], n[1], n[2]}, {n[3], n[4], n[5]}, line});
        if (points.back().normal == glm::dvec3(0)) throw InputError(file, line, "the normal has no length");
    }
    if (points.empty()) throw InputError(file, 1, "the file lists no points");
    return points;
}

}  // namespace sconce
