#pragma once

#include <string>
#include <utility>
#include <vector>

namespace sconce::test {

// The bytes of small game files, written from the formats' descriptions.

using Packed = std::vector<std::pair<std::string, std::string>>;

struct VtfSpec {
    int minor = 2;
    int format = 0;
    int width = 1;
    int height = 1;
    int mips = 1;
    int frames = 1;
    bool cube = false;
};
/// `data` is all that follows the thumbnail.
std::string vtf_bytes(const VtfSpec& spec, const std::string& data);
/// An RGBA8888 texture of one texel.
std::string plain_vtf(char red, char green, char blue);

/// With the data in the same file. Each name has a folder and an extension. The first two bytes are preloaded.
std::string vpk_bytes(int version, const Packed& files);
std::string pak_bytes(const Packed& files);
/// One 8 × 8 texture whose indices count up to 255. With a palette it is a WAD3.
std::string wad_bytes(const std::string& name, const std::string& palette = {});
/// Index i has the colour (i, 255 - i, 7).
std::string ramp_palette();

}  // namespace sconce::test
