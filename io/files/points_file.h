#pragma once

#include <glm/glm.hpp>

#include <string>
#include <vector>

namespace sconce {

struct SurfacePoint {
    glm::dvec3 position;
    glm::dvec3 normal;
    int line;
};

/// One "x y z nx ny nz" to a line. Blank lines, and all from a `#` on, are skipped. Throws InputError.
std::vector<SurfacePoint> parse_points(std::string_view text, const std::string& file);

}  // namespace sconce
