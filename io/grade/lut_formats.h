#pragma once

#include <string>
#include <string_view>

#include "colorgrade/color_table.h"
#include "entities/base/diagnostics.h"

namespace sconce {

// LUT files other than pictures. `file` names the text in messages. The readers throw InputError.

/// Adobe's dialect, Resolve's, or any mixture of them.
ColorTable parse_cube(std::string_view text, const std::string& file, Warnings& warnings);
std::string format_cube(const Lut& lut, std::string_view title);

/// Unlike OpenColorIO it believes a stated bit depth, without which a dark table passes for one of fewer bits.
ColorTable parse_3dl(std::string_view text, const std::string& file);
/// With 12 bits. The size is at least 4.
std::string format_3dl(const Lut& lut);

/// The Academy's Common LUT Format, version 3.
std::string format_clf(const Lut& lut);

constexpr int source_lut_size = 32;
/// Source's `.raw`.
ColorTable decode_source_lut(std::string_view bytes, const std::string& file);
std::string encode_source_lut(const Lut& lut);

}  // namespace sconce
