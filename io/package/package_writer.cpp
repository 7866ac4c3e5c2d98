#include <map>
#include <string>
#include <vector>

#include "io/package/gltf_writer.h"
#include "io/package/obstacle_packing.h"
#include "io/package/package.h"

namespace sconce {
namespace {

using package::Json;

/// The meshes of one layer, joined by material in the order in which the renderer draws them.
Meshes joined(const Scene& scene, MeshLayer layer) {
    Meshes meshes;
    std::map<const Material*, std::size_t> places;
    for (const auto& [id, part] : scene.parts) {
        for (const Mesh& mesh : *part.meshes) {
            if (mesh.layer != layer || mesh.indices.empty()) continue;
            const auto [place, is_new] = places.try_emplace(mesh.material.get(), meshes.size());
            if (is_new) meshes.push_back({mesh.material, layer});
            meshes[place->second].append(mesh.vertices, mesh.indices);
        }
    }
    return meshes;
}

class PackageWriter {
public:
    std::string write(const Scene& scene) {
        Json level{{"version", package_version},
                   {"eyeHeight", scene.eye_height},
                   {"sky", pack(scene.sky)},
                   {"ambience", pack(scene.ambience)}};
        if (const Meshes faces = joined(scene, MeshLayer::game); !faces.empty()) {
            level["faces"] = gltf_.add_mesh("faces", faces);
            gltf_.add_node("faces", level["faces"]);
        }
        if (const Meshes faces = joined(scene, MeshLayer::sky); !faces.empty())
            level["skyFaces"] = gltf_.add_mesh("sky", faces);
        for (const auto& [id, part] : scene.parts) {
            for (const Prop& prop : part.shape->props) level["props"].push_back(add_prop(prop));
        }
        if (const std::vector<double> obstacles = package::pack_obstacles(scene); !obstacles.empty())
            level["obstacles"] = gltf_.add_view(obstacles);
        if (scene.baked_lighting) level["lighting"] = pack(*scene.baked_lighting);
        if (scene.lightmaps) level["lightmaps"] = add_lightmaps(*scene.lightmaps);
        if (scene.volume && !scene.volume->samples.empty()) level["volume"] = add_volume(*scene.volume);
        for (const Probe& probe : scene.captured_probes) {
            level["probes"].push_back({{"position", probe.position},
                                       {"size", probe.size},
                                       {"parallax", probe.parallax},
                                       {"boxMin", probe.box->min},
                                       {"boxMax", probe.box->max}});
        }
        for (const PointGrade& grade : scene.grades) level["grades"].push_back(add_grade(grade));
        if (scene.player_start)
            level["playerStart"] = {{"eye", scene.player_start->position}, {"angles", scene.player_start->angles}};
        return gltf_.finish(std::move(level));
    }

private:
    Json pack(const auto& value) { return package::pack(value, gltf_); }

    Json add_prop(const Prop& prop) {
        if (!models_.contains(prop.model.get()))
            models_[prop.model.get()] = gltf_.add_mesh(prop.model->name, prop.model->meshes);
        Json result = pack(prop);
        result["node"] = gltf_.add_node(prop.model->name, models_[prop.model.get()], prop.transform);
        return result;
    }

    Json add_lightmaps(const Lightmaps& maps) {
        Json result{{"size", glm::ivec2(maps.width, maps.height)}, {"flat", gltf_.add_view(maps.flat)}};
        for (const Lightmaps::Plane& plane : maps.planes) result["planes"].push_back(gltf_.add_view(plane));
        for (const auto& [switching, tiles, texels] : maps.layers) {
            Json layer = pack(switching);
            layer["tileCount"] = tiles.size();
            if (!tiles.empty()) layer.update({{"tiles", gltf_.add_view(tiles)}, {"texels", gltf_.add_view(texels)}});
            result["layers"].push_back(layer);
        }
        return result;
    }

    Json add_volume(const IrradianceVolume& volume) {
        Json result{{"spacing", volume.spacing},
                    {"count", volume.samples.size()},
                    {"samples", gltf_.add_view(volume.samples)},
                    {"cubes", gltf_.add_view(volume.cubes)}};
        for (const auto& [switching, samples, cubes] : volume.layers) {
            Json layer = pack(switching);
            if (!samples.empty())
                layer.update({{"samples", gltf_.add_view(samples)}, {"cubes", gltf_.add_view(cubes)}});
            result["layers"].push_back(layer);
        }
        return result;
    }

    Json add_grade(const PointGrade& grade) {
        if (!luts_.contains(grade.lut.get())) luts_[grade.lut.get()] = gltf_.add_view(grade.lut->entries);
        Json result{{"lut", luts_[grade.lut.get()]},
                    {"lutSize", grade.lut->size},
                    {"position", grade.position},
                    {"maxWeight", grade.max_weight},
                    {"enabled", grade.enabled}};
        if (grade.falloff) result["falloff"] = glm::vec2(grade.falloff->near, grade.falloff->far);
        return result;
    }

    package::GltfWriter gltf_;
    std::map<const Model*, int> models_;
    std::map<const Lut*, int> luts_;
};

}  // namespace

std::string encode_package(const Scene& scene) {
    return PackageWriter().write(scene);
}

}  // namespace sconce
