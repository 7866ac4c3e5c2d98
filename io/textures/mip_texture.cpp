#include "io/textures/mip_texture.h"

#include <array>
#include <cstdint>

#include "io/files/byte_reader.h"
#include "io/files/image_file.h"

namespace sconce {

Image decode_mip_texture(std::string_view bytes, std::string_view palette, const std::string& file) {
    constexpr std::size_t palette_size = 768;
    ByteReader in(bytes, file);
    const bool masked = in.padded_text(16).starts_with('{');
    const std::uint64_t width = in.read<std::uint32_t>();
    const std::uint64_t height = in.read<std::uint32_t>();
    check_image_size(static_cast<std::int64_t>(width), static_cast<std::int64_t>(height), file);
    const auto mips = in.read<std::array<std::uint32_t, 4>>();
    const std::string_view indices = in.seek(mips[0]).take(width * height);

    const std::uint64_t end = mips[3] + (width / 8) * (height / 8);
    if (end + 2 + palette_size <= bytes.size() && in.seek(end).read<std::uint16_t>() == 256)
        palette = in.take(palette_size);
    if (palette.size() < palette_size)
        in.fail("a Quake texture needs the game's palette: add the folder with pak0.pak or gfx/palette.lmp as content");

    Image image{static_cast<int>(width), static_cast<int>(height), {}};
    image.pixels.reserve(indices.size());
    for (const char byte : indices) {
        const std::size_t index = static_cast<unsigned char>(byte);
        const std::string_view color = palette.substr(3 * index, 3);
        image.pixels.push_back(masked && index == 255 ? glm::u8vec4(0)
                                                      : glm::u8vec4(color[0], color[1], color[2], 255));
    }
    return image;
}

}  // namespace sconce
