#include "app/project/bake_cache.h"

#include <fmt/format.h>
#include <xxhash.h>

#include <algorithm>
#include <cstring>

#include "app/project/user_folders.h"
#include "entities/base/diagnostics.h"
#include "entities/base/platform.h"
#include "io/files/read_file.h"
#include "io/files/write_file.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t cache_limit = 2'000'000'000;

/// Hashes field by field: padding would make equal inputs differ.
class InputHash {
public:
    InputHash() { XXH3_128bits_reset(state_.get()); }

    template <typename... Values>
    void add(const Values&... values) {
        (add_one(values), ...);
    }

    std::string name() const {
        const XXH128_hash_t hash = XXH3_128bits_digest(state_.get());
        return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
    }

private:
    template <typename Plain>
        requires std::is_trivially_copyable_v<Plain>
    void add_one(const Plain& value) {
        XXH3_128bits_update(state_.get(), &value, sizeof value);
    }
    template <typename Item>
    void add_one(const std::vector<Item>& items) {
        add(items.size());
        for (const Item& item : items) add(item);
    }
    template <typename Value>
    void add_one(const std::optional<Value>& value) {
        value ? add(true, *value) : add(false);
    }
    void add_one(const MaterialPtr& m) {
        add(m->role, m->bump_kind, m->reflectivity, m->masked, m->cutoff, m->liquid, m->unlit, m->emission);
        if (m->masked && masks_.insert(m->albedo.get()).second) add(m->albedo->width, m->albedo->pixels);
    }
    void add_one(const std::string& text) { add(std::vector(text.begin(), text.end())); }
    void add_one(const Face& face) {
        add(face.polygon, face.plane, face.u, face.v, face.material, face.luxel_size, face.smoothing_groups);
    }
    void add_one(const Brush& brush) { add(brush.faces, brush.solidity, brush.cutout); }
    void add_one(const SurfaceGrid::Point& point) { add(point.position, point.uv); }
    void add_one(const CurvedFace& face) {
        add(face.grid.rows, face.grid.points, face.material, face.luxel_size, face.blocks_light);
    }
    void add_one(const Mesh& mesh) { add(mesh.material, mesh.vertices, mesh.indices); }
    void add_one(const Prop& prop) {
        const auto [model, is_new] = models_.try_emplace(prop.model.get(), models_.size());
        if (is_new) add(prop.model->meshes);
        add(model->second, prop.transform, prop.casts_shadow);
    }
    void add_one(const QuakeFalloff& falloff) {
        add(falloff.curve, falloff.strength, falloff.distance_scale, falloff.angle_scale);
    }
    void add_one(const Light& light) {
        add(light.kind, light.position, light.direction, light.color, light.cone, light.spread, light.falloff.index());
        add(light.switching.name, light.switching.pattern, light.switching.starts_on, light.switching.layered,
            light.switching.bounce_only);
        std::visit([this](const auto& falloff) { add(falloff); }, light.falloff);
    }

    std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)> state_{XXH3_createState(), XXH3_freeState};
    std::map<const Model*, std::size_t> models_;
    std::set<const Image*> masks_;
};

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

CachedBake::CachedBake(const BakeInput& input, BakeQuality quality) {
    InputHash hash;
    hash.add(fs::file_size(program_file()), fs::last_write_time(program_file()), quality, input.player_eye);
    hash.add(input.lighting.lights, input.lighting.sky_light, input.lighting.quake);
    for (const auto& [id, shape] : input.shapes) hash.add(shape->brushes, shape->curved, shape->props);
    file_ = user_folder("XDG_CACHE_HOME", ".cache") / (hash.name() + ".bake");
}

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
