#include "io/textures/vtf_file.h"

#include <fmt/format.h>
#include <glm/gtc/packing.hpp>
#include <squish.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <vector>

#include "colorgrade/srgb.h"
#include "io/files/byte_reader.h"
#include "io/files/image_file.h"

namespace sconce {

namespace {

enum class Coding : std::uint8_t { packed, blue_screen, dxt1, dxt3, dxt5, half, fixed, single };

/// Some bits of a pixel, counted from the lowest of its first byte.
struct Field {
    int shift = 0;
    int bits = 0;
};

struct Format {
    int number;
    int bytes;  ///< Of a pixel, or of a block of 4 × 4.
    Coding coding;
    std::array<Field, 4> rgba{};

    bool in_blocks() const { return coding >= Coding::dxt1 && coding <= Coding::dxt5; }
    bool wide() const { return coding >= Coding::half; }
    std::uint64_t size_of(std::uint64_t width, std::uint64_t height) const {
        return bytes * (in_blocks() ? ((width + 3) / 4) * ((height + 3) / 4) : width * height);
    }
};

constexpr Field first{0, 8};
constexpr Field second{8, 8};
constexpr Field third{16, 8};
constexpr Field fourth{24, 8};
constexpr Field none;

constexpr auto formats = std::to_array<Format>({
    {0, 4, Coding::packed, {first, second, third, fourth}},      // RGBA8888
    {1, 4, Coding::packed, {fourth, third, second, first}},      // ABGR8888
    {2, 3, Coding::packed, {first, second, third, none}},        // RGB888
    {3, 3, Coding::packed, {third, second, first, none}},        // BGR888
    {4, 2, Coding::packed, {{{0, 5}, {5, 6}, {11, 5}, none}}},   // RGB565
    {5, 1, Coding::packed, {first, first, first, none}},         // I8
    {6, 2, Coding::packed, {first, first, first, second}},       // IA88
    {8, 1, Coding::packed, {none, none, none, first}},           // A8
    {9, 3, Coding::blue_screen, {first, second, third, none}},   // RGB888_BLUESCREEN
    {10, 3, Coding::blue_screen, {third, second, first, none}},  // BGR888_BLUESCREEN
    {11, 4, Coding::packed, {fourth, first, second, third}},     // ARGB8888, stored G, B, A, R
    {12, 4, Coding::packed, {third, second, first, fourth}},     // BGRA8888
    {13, 8, Coding::dxt1},
    {14, 16, Coding::dxt3},
    {15, 16, Coding::dxt5},
    {16, 4, Coding::packed, {third, second, first, none}},          // BGRX8888
    {17, 2, Coding::packed, {{{11, 5}, {5, 6}, {0, 5}, none}}},     // BGR565
    {18, 2, Coding::packed, {{{10, 5}, {5, 5}, {0, 5}, none}}},     // BGRX5551
    {19, 2, Coding::packed, {{{8, 4}, {4, 4}, {0, 4}, {12, 4}}}},   // BGRA4444
    {20, 8, Coding::dxt1},                                          // With one bit of alpha.
    {21, 2, Coding::packed, {{{10, 5}, {5, 5}, {0, 5}, {15, 1}}}},  // BGRA5551
    {22, 2, Coding::packed, {first, second, none, none}},           // UV88
    {23, 4, Coding::packed, {first, second, third, fourth}},        // UVWQ8888
    {24, 8, Coding::half},                                          // RGBA16161616F
    {25, 8, Coding::fixed},                                         // RGBA16161616
    {26, 4, Coding::packed, {first, second, third, fourth}},        // UVLX8888
    {27, 4, Coding::single},                                        // R32F
    {28, 12, Coding::single},                                       // RGB323232F
    {29, 16, Coding::single},                                       // RGBA32323232F
});

const Format& format_of(int number, const ByteReader& in) {
    const auto* found = std::ranges::find(formats, number, &Format::number);
    if (found == formats.end()) in.fail(fmt::format("the VTF's pixel format, number {}, is not supported", number));
    return *found;
}

struct Picture {
    int width;
    int height;
    Format format;
    std::string_view data;
};

/// Where the smallest mip begins.
std::uint64_t image_offset(ByteReader& in, std::uint32_t minor) {
    if (minor < 3) {
        const std::uint64_t header_size = in.seek(12).read<std::uint32_t>();
        const auto thumbnail = in.seek(57).read<std::int32_t>();
        const auto width = in.read<std::uint8_t>();
        const auto height = in.read<std::uint8_t>();
        return header_size + (thumbnail < 0 || width == 0 ? 0 : format_of(thumbnail, in).size_of(width, height));
    }
    constexpr std::uint32_t image_tag = 0x30;
    const auto resources = in.seek(68).read<std::uint32_t>();
    in.seek(80);
    for (std::uint32_t i = 0; i < resources; ++i) {
        const std::uint32_t tag = in.read<std::uint32_t>() & 0xFFFFFF;
        const auto offset = in.read<std::uint32_t>();
        if (tag == image_tag) return offset;
    }
    in.fail("the VTF holds no image");
}

Picture largest_picture(std::string_view bytes, const std::string& file) {
    constexpr std::uint32_t cube_flag = 0x4000;
    ByteReader in(bytes, file);
    if (!bytes.starts_with(std::string_view("VTF\0", 4))) in.fail("this is not a VTF texture");
    const auto major = in.seek(4).read<std::uint32_t>();
    const auto minor = in.read<std::uint32_t>();
    if (major != 7 || minor > 5) in.fail(fmt::format("VTF {}.{} is not supported; 7.0 to 7.5 are", major, minor));
    const int width = in.seek(16).read<std::uint16_t>();
    const int height = in.read<std::uint16_t>();
    check_image_size(width, height, file);
    const bool cube = (in.read<std::uint32_t>() & cube_flag) != 0;
    const int frames = std::max<int>(in.read<std::uint16_t>(), 1);
    const Format& format = format_of(in.seek(52).read<std::int32_t>(), in);
    const int mips = std::min<int>(in.read<std::uint8_t>(), 16);
    const int depth = minor >= 2 ? in.seek(63).read<std::uint16_t>() : 1;

    const auto size_of_mip = [&](int mip) {
        return format.size_of(std::max(width >> mip, 1), std::max(height >> mip, 1)) * std::max(depth >> mip, 1) *
               frames;
    };
    std::uint64_t smaller_mips = 0;
    for (int mip = 1; mip < mips; ++mip) smaller_mips += size_of_mip(mip);
    in.seek(image_offset(in, minor));
    // Most cube maps before 7.5 have a seventh face, and only their length tells.
    const int faces = !cube ? 1 : minor < 5 && in.left() >= 7 * (smaller_mips + size_of_mip(0)) ? 7 : 6;
    in.take(faces * smaller_mips);
    return {width, height, format, in.take(format.size_of(width, height))};
}

glm::u8vec4 unpack(std::string_view pixel, const Format& format) {
    std::uint32_t word = 0;
    std::memcpy(&word, pixel.data(), pixel.size());
    glm::u8vec4 color(0, 0, 0, 255);
    for (int channel = 0; channel < 4; ++channel) {
        const auto [shift, bits] = format.rgba[channel];
        const std::uint32_t most = (1U << bits) - 1;
        if (bits > 0) color[channel] = bits == 8 ? word >> shift : ((word >> shift & most) * 255 + most / 2) / most;
    }
    return format.coding == Coding::blue_screen && color == glm::u8vec4(0, 0, 255, 255) ? glm::u8vec4(0) : color;
}

/// Takes one pixel of a wide format.
glm::vec4 read_wide(ByteReader& in, const Format& format) {
    glm::vec4 value(1);
    if (format.coding == Coding::half) {
        value = glm::unpackHalf4x16(in.read<std::uint64_t>());
    } else if (format.coding == Coding::fixed) {
        value = glm::unpackUnorm4x16(in.read<std::uint64_t>());
    } else {
        for (int channel = 0; channel < format.bytes / 4; ++channel) value[channel] = in.read<float>();
        if (format.bytes == 4) value.g = value.b = value.r;
    }
    return glm::clamp(glm::mix(value, glm::vec4(0), glm::isnan(value)), 0.0F, 65504.0F);
}

}  // namespace

Image decode_vtf(std::string_view bytes, const std::string& file) {
    const auto [width, height, format, data] = largest_picture(bytes, file);
    Image image{width, height, std::vector<glm::u8vec4>(static_cast<std::size_t>(width) * height)};
    ByteReader in(data, file);
    if (format.in_blocks()) {
        const int method = format.coding == Coding::dxt1   ? squish::kDxt1
                           : format.coding == Coding::dxt3 ? squish::kDxt3
                                                           : squish::kDxt5;
        // Block by block, since the library's loop over an image starts threads of its own.
        for (int top = 0; top < height; top += 4) {
            for (int left = 0; left < width; left += 4) {
                std::array<glm::u8vec4, 16> block{};
                squish::Decompress(reinterpret_cast<squish::u8*>(block.data()), &in.take(format.bytes).front(), method);
                for (int y = 0; y < std::min(4, height - top); ++y)
                    std::copy_n(&block[4 * y], std::min(4, width - left), &image.at(left, top + y));
            }
        }
    } else if (format.wide()) {
        for (glm::u8vec4& pixel : image.pixels) {
            const glm::vec4 value = glm::min(read_wide(in, format), 1.0F);
            pixel = glm::round(glm::vec4(linear_to_srgb(glm::vec3(value)), value.a) * 255.0F);
        }
    } else {
        for (glm::u8vec4& pixel : image.pixels) pixel = unpack(in.take(format.bytes), format);
    }
    return image;
}

std::optional<LinearImage> decode_vtf_light(std::string_view bytes, const std::string& file) {
    const auto [width, height, format, data] = largest_picture(bytes, file);
    if (!format.wide()) return std::nullopt;
    const float range = format.coding == Coding::fixed ? 16 : 1;  // Source's integer HDR has four whole bits.
    LinearImage image{width, height, std::vector<glm::vec3>(static_cast<std::size_t>(width) * height)};
    ByteReader in(data, file);
    for (glm::vec3& pixel : image.pixels) pixel = read_wide(in, format) * range;
    return image;
}

}  // namespace sconce
