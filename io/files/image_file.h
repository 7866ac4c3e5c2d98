#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "entities/scene/material.h"

namespace sconce {

/// Throws InputError for a size that is empty or beyond the limits.
void check_image_size(std::int64_t width, std::int64_t height, const std::string& file);

/// Decodes PNG, JPEG, TGA or BMP. `file` names the bytes in messages. Throws InputError.
Image decode_image(std::string_view bytes, const std::string& file);

/// The same formats as grey values from 0 to 1, keeping all of 16 bits.
Raster<float> decode_grey_image(std::string_view bytes, const std::string& file);

std::string encode_png(const Image& image);

/// Radiance's `.hdr`.
LinearImage decode_radiance(std::string_view bytes, const std::string& file);

}  // namespace sconce
