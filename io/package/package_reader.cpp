#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "entities/base/diagnostics.h"
#include "io/package/gltf_reader.h"
#include "io/package/obstacle_packing.h"
#include "io/package/package.h"
#include "io/package/scene_check.h"

namespace sconce {
namespace {

using package::Json;
using package::require;

class PackageReader {
public:
    PackageReader(std::string_view bytes, const std::string& file) : gltf_(bytes, file), file_(file) {}

    Scene read() {
        const Json level = gltf_.level();
        if (const int version = level.at("version"); version > package_version) {
            throw InputError(
                file_, 0,
                fmt::format("the package has version {}, and this Sconce reads up to {}", version, package_version));
        }
        Scene scene{.eye_height = level.at("eyeHeight")};
        read_parts(level, scene);
        for (const Json& entity : level.value("entities", Json::array())) {
            Actor actor{.parts = read_parts(entity, scene)};
            unpack(entity, actor);
            scene.actors.push_back(std::move(actor));
        }
        if (const auto display = level.find("display"); display != level.end())
            scene.display = std::make_shared<const DisplayLut>(
                DisplayLut{display->at("low"), display->at("high"), *read_table(*display)});
        unpack(level.at("sky"), scene.sky);
        if (level.contains("exposureRange")) {  // Version 1.
            scene.ambience.tonemap = {level["exposureRange"].at(0), level["exposureRange"].at(1)};
            scene.ambience.film.motion_blur = 0;
        } else {
            unpack(level.at("ambience"), scene.ambience);
        }
        if (level.contains("lighting")) {
            unpack(level["lighting"], scene.lighting);
            scene.baked_lighting = std::make_shared<const Lighting>(scene.lighting);
        }
        if (level.contains("lightmaps")) scene.lightmaps = read_lightmaps(level["lightmaps"]);
        if (level.contains("volume")) scene.volume = read_volume(level["volume"]);
        for (const Json& grade : level.value("grades", Json::array())) scene.grades.push_back(read_grade(grade));
        for (const Json& probe : level.value("probes", Json::array())) {
            scene.captured_probes.push_back({probe.at("position"), std::clamp<int>(probe.at("size"), 1, 256),
                                             probe.at("parallax"), Bounds{probe.at("boxMin"), probe.at("boxMax")}});
        }
        if (level.contains("playerStart"))
            scene.player_start = {level["playerStart"].at("eye"), level["playerStart"].at("angles")};
        package::check_scene(scene);
        return scene;
    }

private:
    void unpack(const Json& json, auto& value) { package::unpack(json, value, gltf_); }

    /// Those of the level itself, or of one entity.
    std::vector<ObjectId> read_parts(const Json& holder, Scene& scene) {
        std::vector<ObjectId> added;
        const auto add_part = [&](Shape shape, Meshes meshes = {}) {
            added.push_back(static_cast<ObjectId>(scene.parts.size() + 1));
            scene.parts[added.back()] = {std::make_shared<const Shape>(std::move(shape)),
                                         std::make_shared<const Meshes>(std::move(meshes))};
        };
        Meshes meshes;
        if (holder.contains("faces")) gltf_.add_meshes(holder["faces"], MeshLayer::game, meshes);
        if (holder.contains("skyFaces")) gltf_.add_meshes(holder["skyFaces"], MeshLayer::sky, meshes);
        if (!meshes.empty()) add_part({}, std::move(meshes));
        for (const Json& own : holder.value("props", Json::array())) {
            Prop prop = gltf_.prop(own.at("node"));
            unpack(own, prop);
            add_part({.props = {std::move(prop)}});
        }
        if (holder.contains("obstacles")) {
            for (Shape& shape : package::unpack_obstacles(gltf_.items<double>(holder["obstacles"])))
                add_part(std::move(shape));
        }
        return added;
    }

    std::shared_ptr<const Lightmaps> read_lightmaps(const Json& json) {
        auto maps = std::make_shared<Lightmaps>();
        maps->width = json.at("size").at(0);
        maps->height = json.at("size").at(1);
        require(maps->width > 0 && maps->height > 0, "the lightmaps have no size");
        maps->flat = gltf_.items<glm::u16vec4>(json.at("flat"), maps->texel_count());
        for (const Json& plane : json.at("planes"))
            maps->planes.push_back(gltf_.items<std::uint32_t>(plane, maps->texel_count()));
        require(maps->planes.size() == 1 || maps->planes.size() == 4, "the lightmaps have a wrong number of planes");
        const auto tiles_along = [](int texels) {
            return static_cast<std::uint32_t>(texels - 1) / LightLayer::tile_size + 1;
        };
        for (const Json& own : json.value("layers", Json::array())) {
            LightLayer& layer = maps->layers.emplace_back(LightLayer{{.layered = true}});
            unpack(own, layer.switching);
            if (own.at("tileCount") == 0) continue;
            layer.tiles = gltf_.items<std::uint32_t>(own.at("tiles"), own["tileCount"]);
            layer.texels = gltf_.items<std::uint32_t>(
                own.at("texels"), layer.tiles.size() * (maps->planes.size() + 1) * LightLayer::tile_texels);
            require(std::ranges::max(layer.tiles) < tiles_along(maps->width) * tiles_along(maps->height),
                    "a tile lies outside the lightmaps");
        }
        return maps;
    }

    std::shared_ptr<const IrradianceVolume> read_volume(const Json& json) {
        const std::size_t count = json.at("count");
        IrradianceVolume volume{json.at("spacing"), gltf_.items<IrradianceVolume::Sample>(json.at("samples"), count),
                                gltf_.items<AmbientCube>(json.at("cubes"), count)};
        require(glm::all(glm::greaterThanEqual(volume.spacing, glm::vec3(1))), "the irradiance volume has no spacing");
        for (const Json& own : json.value("layers", Json::array())) {
            IrradianceVolume::Layer& layer = volume.layers.emplace_back();
            unpack(own, layer.switching);
            if (!own.contains("samples")) continue;
            layer.samples = gltf_.items<std::uint32_t>(own["samples"]);
            layer.cubes = gltf_.items<AmbientCube>(own.at("cubes"), layer.samples.size());
        }
        return std::make_shared<const IrradianceVolume>(std::move(volume));
    }

    std::shared_ptr<const Lut> read_table(const Json& holder) {
        std::shared_ptr<const Lut>& lut = luts_[holder.at("lut")];
        const int size = holder.at("lutSize");
        require(size >= 2 && size <= 256, "a look-up table has an impossible size");
        if (!lut)
            lut = std::make_shared<const Lut>(Lut{size, gltf_.items<glm::vec3>(holder["lut"], size * size * size)});
        return lut;
    }

    GradeZone read_grade(const Json& json) {
        GradeZone grade{read_table(json)};
        unpack(json, grade);
        if (json.contains("falloff")) grade.falloff = {json["falloff"].at(0), json["falloff"].at(1)};
        return grade;
    }

    package::GltfReader gltf_;
    const std::string& file_;
    std::map<int, std::shared_ptr<const Lut>> luts_;
};

}  // namespace

Scene decode_package(std::string_view bytes, const std::string& file) {
    const auto malformed = [&](const std::exception& error) {
        return InputError(file, 0, fmt::format("the package is malformed: {}", error.what()));
    };
    try {
        return PackageReader(bytes, file).read();
    } catch (const std::out_of_range& error) {
        throw malformed(error);
    } catch (const Json::exception& error) {
        throw malformed(error);
    }
}

}  // namespace sconce
