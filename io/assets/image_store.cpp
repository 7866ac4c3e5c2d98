#include "io/assets/image_store.h"

#include <array>

#include "io/files/file_names.h"
#include "io/files/image_file.h"
#include "io/textures/mip_texture.h"
#include "io/textures/vtf_file.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

Image decode(const fs::path& file, const std::string& bytes, const std::string& palette) {
    if (extension_of(file) == ".vtf") return decode_vtf(bytes, file);
    return extension_of(file) == ".mip" ? decode_mip_texture(bytes, palette, file) : decode_image(bytes, file);
}

}  // namespace

std::optional<fs::path> ImageStore::palette_for(const fs::path& file) {
    if (extension_of(file) != ".mip") return std::nullopt;
    return roots_.find(std::array<std::string, 2>{"gfx/palette.lmp", "palette.lmp"});
}

ImageStore::Decoding ImageStore::decoding_of(const fs::path& file) {
    const std::optional<fs::path> palette = palette_for(file);
    return deferred_work([file, read = roots_.reader_of(file), colors = palette ? roots_.read(*palette) : ""] {
        return std::make_shared<const Image>(decode(file, read(), colors));
    });
}

ImageStore::Answer ImageStore::fetch(const fs::path& file, bool may_wait) {
    Entry& entry = entries_[real_path(file)];
    ImagePtr image = entry.image.lock();
    const fs::file_time_type now = time_of(file);
    const std::optional<fs::path> palette = palette_for(file);
    const fs::file_time_type palette_now = palette ? time_of(*palette) : fs::file_time_type();
    const bool changed = entry.time != now || entry.palette_time != palette_now;
    if (changed || (!image && !entry.newer.valid())) entry.newer = decoding_of(file);
    entry.time = now;
    entry.palette_time = palette_now;
    if (!entry.newer.valid()) return {image};

    if (!may_wait && thread_.takes(entry.newer)) return {image, true};
    image = result_of(entry.newer, file);
    entry.image = image;
    entry.newer = {};
    return {image};
}

void ImageStore::forget_failures() {
    std::erase_if(entries_, [](const auto& named) { return named.second.image.expired(); });
}

}  // namespace sconce
