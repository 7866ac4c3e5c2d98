#pragma once

#include <span>
#include <string>
#include <string_view>

#include "colorgrade/grade.h"
#include "entities/scene/image.h"

namespace sconce {

/// A picture that keeps the depth and the alpha that its file has. Values are from 0 to 65535 at either depth.
struct Picture : Raster<glm::u16vec4> {
    int bits = 8;  ///< Or 16.
    bool has_alpha = false;

    glm::vec3 color(int x, int y) const { return glm::vec3(at(x, y)) / 65535.0F; }
    /// The nearest opaque value of this depth.
    glm::u16vec4 pixel_of(const glm::vec3& color) const;

    static Picture of(const Image& image);
};

/// PNG, JPEG, TGA and BMP.
std::span<const std::string> picture_extensions();

/// `file` names the bytes in messages. Throws InputError.
Picture decode_picture(std::string_view bytes, const std::string& file);
/// Only a PNG holds 16 bits.
std::string encode_picture(const Picture& picture, std::string_view extension);

/// Alpha stays as it is.
void grade_picture(const Grade& grade, Picture& picture);

}  // namespace sconce
