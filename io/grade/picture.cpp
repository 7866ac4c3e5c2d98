#include "io/grade/picture.h"

#include <png.h>
#include <stb_image.h>
#include <stb_image_write.h>

#include <algorithm>
#include <array>
#include <csetjmp>
#include <cstdint>
#include <cstring>
#include <memory>
#include <vector>

#include "colorgrade/grader.h"
#include "colorgrade/hue.h"
#include "io/files/image_file.h"

namespace sconce {

namespace {

constexpr int jpeg_quality = 95;

/// Big-endian, where a value has two.
std::vector<std::uint8_t> packed_bytes(const Picture& picture, int bits) {
    std::vector<std::uint8_t> bytes;
    for (const glm::u16vec4& pixel : picture.pixels) {
        for (int i = 0; i < (picture.has_alpha ? 4 : 3); ++i) {
            if (bits == 16) bytes.push_back(pixel[i] >> 8);
            bytes.push_back(bits == 16 ? pixel[i] & 255 : (pixel[i] + 128) / 257);
        }
    }
    return bytes;
}

std::string encode_with_libpng(const Picture& picture) {
    const std::vector<std::uint8_t> values = packed_bytes(picture, picture.bits);
    std::string bytes;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_infop info = png_create_info_struct(png);
    if (info == nullptr || setjmp(png_jmpbuf(png)) != 0) {
        png_destroy_write_struct(&png, &info);
        throw std::bad_alloc();
    }
    const auto append = [](png_structp writer, png_bytep data, std::size_t size) {
        static_cast<std::string*>(png_get_io_ptr(writer))->append(reinterpret_cast<const char*>(data), size);
    };
    png_set_write_fn(png, &bytes, append, [](png_structp /*writer*/) {});
    png_set_IHDR(png, info, picture.width, picture.height, picture.bits,
                 picture.has_alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_write_info(png, info);
    for (int y = 0; y < picture.height; ++y) png_write_row(png, &values[values.size() / picture.height * y]);
    png_write_end(png, nullptr);
    png_destroy_write_struct(&png, &info);
    return bytes;
}

}  // namespace

glm::u16vec4 Picture::pixel_of(const glm::vec3& color) const {
    const float white = bits == 16 ? 65535 : 255;
    return {glm::round(saturate(color) * white) * (65535 / white), 65535};
}

Picture Picture::of(const Image& image) {
    Picture picture{{image.width, image.height, {image.pixels.begin(), image.pixels.end()}}};
    for (glm::u16vec4& pixel : picture.pixels) pixel *= 257;
    return picture;
}

std::span<const std::string> picture_extensions() {
    static const std::array<std::string, 5> extensions{".png", ".jpg", ".jpeg", ".tga", ".bmp"};
    return extensions;
}

Picture decode_picture(std::string_view bytes, const std::string& file) {
    Picture picture = Picture::of(decode_image(bytes, file));
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto size = static_cast<int>(bytes.size());
    int channels = 0;
    stbi_info_from_memory(data, size, nullptr, nullptr, &channels);
    picture.has_alpha = channels % 2 == 0 ||
                        std::ranges::any_of(picture.pixels, [](const glm::u16vec4& pixel) { return pixel.a < 65535; });
    if (stbi_is_16_bit_from_memory(data, size) == 0) return picture;

    const std::unique_ptr<stbi_us, void (*)(void*)> values(
        stbi_load_16_from_memory(data, size, &picture.width, &picture.height, nullptr, 4), stbi_image_free);
    if (!values) throw std::bad_alloc();
    std::memcpy(static_cast<void*>(picture.pixels.data()), values.get(), picture.pixels.size() * sizeof(glm::u16vec4));
    picture.bits = 16;
    return picture;
}

std::string encode_picture(const Picture& picture, std::string_view extension) {
    if (extension == ".png") return encode_with_libpng(picture);
    const std::vector<std::uint8_t> values = packed_bytes(picture, 8);
    const int channels = picture.has_alpha ? 4 : 3;
    std::string bytes;
    const auto append = [](void* out, void* data, int size) {
        static_cast<std::string*>(out)->append(static_cast<const char*>(data), size);
    };
    if (extension == ".tga" || extension == ".bmp") {
        (extension == ".tga" ? stbi_write_tga_to_func : stbi_write_bmp_to_func)(
            append, &bytes, picture.width, picture.height, channels, values.data());
    } else {
        stbi_write_jpg_to_func(append, &bytes, picture.width, picture.height, channels, values.data(), jpeg_quality);
    }
    return bytes;
}

void grade_picture(const Grade& grade, Picture& picture) {
    std::vector<glm::vec3> colors;
    colors.reserve(picture.pixels.size());
    for (const glm::u16vec4& pixel : picture.pixels) colors.push_back(glm::vec3(pixel) / 65535.0F);
    apply_grade(grade.layers, colors);
    for (std::size_t i = 0; i < colors.size(); ++i)
        picture.pixels[i] = {glm::u16vec3(picture.pixel_of(colors[i])), picture.pixels[i].a};
}

}  // namespace sconce
