#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>

#include "colorgrade/color_table.h"

namespace sconce {

/// OpenColorIO could not read a file.
struct LutError : std::runtime_error {
    LutError(const std::string& cause, int at_line) : std::runtime_error(cause), line(at_line) {}
    int line;  ///< 0 when the cause names none.
};

/// Reads any LUT file that OpenColorIO knows. Throws LutError.
ColorTable read_table_with_ocio(const std::filesystem::path& file);

/// Of those files, each with its dot.
std::vector<std::string> ocio_extensions();

}  // namespace sconce
