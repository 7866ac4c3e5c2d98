#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "io/grade/picture.h"
#include "io/grade/unfit_options.h"

namespace sconce {

/// Where the entries of a table lie in a picture.
struct LutLayout {
    enum class Kind : std::uint8_t {
        hald,        ///< In their own order, row by row.
        strip,       ///< A row of slices of one blue each, with red across and green down. Unreal's.
        tiles,       ///< Those slices in several rows.
        screenshot,  ///< A strip in a corner of a larger picture.
    };

    Kind kind = Kind::hald;
    bool green_up = false;  ///< Unity's.
    int size = 0;
    glm::ivec2 extent{0};
    glm::ivec2 corner{0};

    /// Such as "hald", "strip" or "strip-up".
    std::string name() const;
    glm::ivec2 pixel(const glm::ivec3& entry) const;

    /// Throws UnfitOptions, with the reason, if there is no such layout for a table of that size.
    static LutLayout named(std::string_view name, int size);
};

struct LayoutGuess {
    std::vector<LutLayout> layouts;  ///< All that fit the picture, the likeliest first.
    std::size_t likely = 0;          ///< How many of them its content allows.
};
/// In the right layout neighbouring entries change smoothly, and brightness rises the same way along each axis.
LayoutGuess guess_layout(const Picture& picture);

Lut lut_in(const Picture& picture, const LutLayout& layout);
Picture picture_of(const Lut& lut, const LutLayout& layout, int bits = 8);

/// `shot`, with the strip of a table that changes nothing below it. It is widened to hold that.
Picture with_neutral_strip(const Image& shot);

}  // namespace sconce
