#include "app/project/bake_cache.h"

#include <xxhash.h>

#include <algorithm>
#include <cstring>

#include "app/project/content_hash.h"
#include "app/project/user_folders.h"
#include "entities/base/diagnostics.h"
#include "io/files/read_file.h"
#include "io/files/write_file.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t cache_limit = 2'000'000'000;

/// Calls `visit` with each plain value and each list of `light`, in file order. A list comes before what is in it.
template <typename Light, typename Visit>
void for_each_field(Light& light, const Visit& visit) {
    visit(light.lightmaps.width, light.lightmaps.height, light.lightmaps.flat, light.lightmaps.planes,
          light.lightmaps.layers);
    for (auto& plane : light.lightmaps.planes) visit(plane);
    const auto visit_switching = [&](auto& own) {
        visit(own.name, own.pattern, own.starts_on, own.layered, own.bounce_only);
    };
    for (auto& [switching, tiles, texels] : light.lightmaps.layers) {
        visit_switching(switching);
        visit(tiles, texels);
    }
    visit(light.volume.spacing, light.volume.samples, light.volume.cubes, light.volume.layers);
    for (auto& [switching, samples, cubes] : light.volume.layers) {
        visit_switching(switching);
        visit(samples, cubes);
    }
}

/// Of a list of plain values that is all of it; of any other list, its length.
template <typename Field>
void write_field(const Field& field, std::string& bytes) {
    if constexpr (std::is_trivially_copyable_v<Field>) {
        bytes.append(reinterpret_cast<const char*>(&field), sizeof field);
    } else {
        write_field(field.size(), bytes);
        if (std::is_trivially_copyable_v<typename Field::value_type>)
            bytes.append(reinterpret_cast<const char*>(field.data()), field.size() * sizeof field[0]);
    }
}

template <typename Field>
void read_field(Field& field, std::string_view& bytes) {
    if constexpr (std::is_trivially_copyable_v<Field>) {
        bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(&field), sizeof field));
    } else {
        std::size_t count = 0;
        read_field(count, bytes);
        field.resize(count);
        if (std::is_trivially_copyable_v<typename Field::value_type>)
            bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(field.data()), count * sizeof field[0]));
    }
}

void evict(const fs::path& folder) {
    std::vector<std::pair<fs::file_time_type, fs::path>> files;
    std::error_code ignored;  // Another Sconce may be doing the same.
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
        if (entry.path().extension() == ".bake") files.emplace_back(entry.last_write_time(ignored), entry.path());
    }
    std::ranges::sort(files, std::greater());
    std::uintmax_t total = 0;
    for (const auto& [time, file] : files) {
        if (total > cache_limit) fs::remove(file, ignored);
        if (const std::uintmax_t size = fs::file_size(file, ignored); !ignored) total += size;
    }
}

}  // namespace

CachedBake::CachedBake(const BakeInput& input)
    : file_(user_folder("XDG_CACHE_HOME", ".cache") / (content_hash(input) + ".bake")) {}

std::shared_ptr<const BakedLight> CachedBake::load() const {
    std::string bytes;
    try {
        bytes = read_bytes(file_);
    } catch (const InputError&) {
        return nullptr;
    }
    std::string_view rest = bytes;
    std::uint64_t checksum = 0;
    read_field(checksum, rest);
    if (checksum != XXH3_64bits(rest.data(), rest.size())) return nullptr;

    auto light = std::make_shared<BakedLight>();
    for_each_field(*light, [&](auto&... fields) { (read_field(fields, rest), ...); });
    std::error_code ignored;
    fs::last_write_time(file_, fs::file_time_type::clock::now(), ignored);
    return light;
}

void CachedBake::store(const BakedLight& light) const {
    std::string bytes(sizeof(std::uint64_t), 0);
    for_each_field(light, [&](const auto&... fields) { (write_field(fields, bytes), ...); });
    const std::uint64_t checksum = XXH3_64bits(bytes.data() + sizeof checksum, bytes.size() - sizeof checksum);
    std::memcpy(bytes.data(), &checksum, sizeof checksum);

    std::error_code ignored;  // Writing says what is wrong.
    fs::create_directories(file_.parent_path(), ignored);
    write_atomically(file_, bytes);
    evict(file_.parent_path());
}

}  // namespace sconce
