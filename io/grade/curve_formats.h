#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "colorgrade/grade.h"

namespace sconce {

// The curves and levels of Photoshop and GIMP. `file` names the bytes in messages. These throw InputError.

CurvesLayer decode_acv(std::string_view bytes, const std::string& file);
LevelsLayer decode_alv(std::string_view bytes, const std::string& file);

/// GIMP gives these files no extension.
bool is_gimp_file(std::string_view text);
/// Curves or levels in the old form or the new: a layer for each preset, with its name if it has one.
std::vector<GradeLayer> parse_gimp_presets(std::string_view text, const std::string& file);

}  // namespace sconce
