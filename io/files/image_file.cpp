#include "io/files/image_file.h"

#include <fmt/format.h>
#include <stb_image.h>
#include <stb_image_write.h>

#include <climits>
#include <cstring>
#include <memory>
#include <span>

#include "entities/base/diagnostics.h"
#include "entities/base/failure.h"

namespace sconce {
namespace {

constexpr int max_side = 16384;  // What OpenGL 4.5 promises.
constexpr int max_pixels = 8192 * 8192;

}  // namespace

void check_image_size(std::int64_t width, std::int64_t height, const std::string& file) {
    if (width < 1 || height < 1) throw InputError(file, 0, "the image has no pixels");
    if (std::max(width, height) > max_side || width * height > max_pixels) {
        throw InputError(file, 0,
                         fmt::format("the image is {} × {}; the limit is {} a side and {} megapixels", width, height,
                                     max_side, max_pixels >> 20));
    }
}

Image decode_image(std::string_view bytes, const std::string& file) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const int size = static_cast<int>(std::min<std::size_t>(bytes.size(), INT_MAX));
    Image image;
    if (stbi_info_from_memory(data, size, &image.width, &image.height, nullptr) != 0)
        check_image_size(image.width, std::abs(image.height), file);
    const AllocationWatch allocations;
    const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
        stbi_load_from_memory(data, size, &image.width, &image.height, nullptr, 4), stbi_image_free);
    if (!pixels || image.width <= 0 || image.height <= 0) {
        if (allocations.refused()) throw OutOfMemory(file);
        const char* reason = stbi_failure_reason();
        throw InputError(file, 0,
                         fmt::format("the image cannot be read: {}", reason != nullptr ? reason : "it is damaged"));
    }
    image.pixels.resize(static_cast<std::size_t>(image.width) * image.height);
    std::memcpy(static_cast<void*>(image.pixels.data()), pixels.get(), image.pixels.size() * 4);
    return image;
}

Raster<float> decode_grey_image(std::string_view bytes, const std::string& file) {
    const Image checked = decode_image(bytes, file);
    Raster<float> image;
    const std::unique_ptr<stbi_us, void (*)(void*)> values(
        stbi_load_16_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()), static_cast<int>(bytes.size()),
                                 &image.width, &image.height, nullptr, 1),
        stbi_image_free);
    if (!values) throw std::bad_alloc();
    for (const stbi_us value : std::span(values.get(), checked.pixels.size()))
        image.pixels.push_back(static_cast<float>(value) / 65535);
    return image;
}

std::string encode_png(const Image& image) {
    std::string bytes;
    const auto append = [](void* out, void* data, int size) {
        static_cast<std::string*>(out)->append(static_cast<const char*>(data), size);
    };
    // It fails only for lack of memory.
    if (stbi_write_png_to_func(append, &bytes, image.width, image.height, 4, image.pixels.data(), image.width * 4) == 0)
        throw std::bad_alloc();
    return bytes;
}

LinearImage decode_radiance(std::string_view bytes, const std::string& file) {
    const Image checked = decode_image(bytes, file);
    LinearImage image{0, 0, std::vector<glm::vec3>(checked.pixels.size())};
    const std::unique_ptr<float, void (*)(void*)> values(
        stbi_loadf_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()), static_cast<int>(bytes.size()),
                               &image.width, &image.height, nullptr, 3),
        stbi_image_free);
    if (!values) throw std::bad_alloc();
    std::memcpy(static_cast<void*>(image.pixels.data()), values.get(), image.pixels.size() * sizeof(glm::vec3));
    return image;
}

}  // namespace sconce
