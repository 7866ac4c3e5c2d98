#pragma once

#include <filesystem>
#include <stdexcept>

#include "colorgrade/lut.h"

namespace sconce {

/// OpenColorIO could not read a file.
struct LutError : std::runtime_error {
    LutError(const std::string& cause, int at_line) : std::runtime_error(cause), line(at_line) {}
    int line;  ///< 0 when the cause names none.
};

/// Reads any LUT file that OpenColorIO knows. A plain 3D table keeps its entries exactly; anything else (1D tables,
/// shapers, input ranges) is sampled into a 65³ table. Throws LutError.
Lut read_lut_with_ocio(const std::filesystem::path& file);

}  // namespace sconce
