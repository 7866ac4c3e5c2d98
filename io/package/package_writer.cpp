#include <map>
#include <ranges>
#include <string>
#include <utility>
#include <vector>

#include "entities/geometry/angles.h"
#include "io/package/gltf_writer.h"
#include "io/package/obstacle_packing.h"
#include "io/package/package.h"

namespace sconce {
namespace {

using package::Json;

/// The meshes of one layer, joined by material in the order in which the renderer draws them.
Meshes joined(std::span<const Part> parts, MeshLayer layer) {
    Meshes meshes;
    std::map<const Material*, std::size_t> places;
    for (const Part& part : parts) {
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
        std::map<ObjectId, Part> unowned = scene.parts;
        for (Actor actor : scene.actors) {
            std::vector<Part> owned;
            for (const ObjectId id : std::exchange(actor.parts, {})) {
                if (const auto node = unowned.extract(id))
                    owned.push_back({node.mapped().shape, std::make_shared<const Meshes>(
                                                              moved_meshes(*node.mapped().meshes, glm::mat4(1)))});
            }
            const std::string& label = actor.name.empty() ? actor.classname : actor.name;
            Json& entity = level["entities"].emplace_back(pack(actor));
            add_parts(owned, label, entity);
            if (owned.empty()) gltf_.add_marker(label, placement(actor.origin, actor.angles));
        }
        const auto fixed = unowned | std::views::values;
        add_parts(std::vector(fixed.begin(), fixed.end()), "faces", level);
        for (const package::PunctualLight& light : package::punctual_lights(scene)) gltf_.add_light(light);
        if (scene.display)
            level["display"] =
                add_table(scene.display->table, {{"low", scene.display->low}, {"high", scene.display->high}});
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
        for (const GradeZone& grade : scene.grades) level["grades"].push_back(add_grade(grade));
        if (scene.player_start)
            level["playerStart"] = {{"eye", scene.player_start->position}, {"angles", scene.player_start->angles}};
        return gltf_.finish(std::move(level));
    }

private:
    Json pack(const auto& value) { return package::pack(value, gltf_); }

    void add_parts(std::span<const Part> parts, const std::string& name, Json& holder) {
        if (const Meshes faces = joined(parts, MeshLayer::game); !faces.empty()) {
            holder["faces"] = gltf_.add_mesh(name, faces);
            gltf_.add_node(name, holder["faces"]);
        }
        if (const Meshes faces = joined(parts, MeshLayer::sky); !faces.empty())
            holder["skyFaces"] = gltf_.add_mesh("sky", faces);
        for (const Part& part : parts) {
            for (const Prop& prop : part.shape->props)
                holder["props"].push_back(add_prop(prop, holder.contains("class") ? name : prop.model->name));
        }
        if (const std::vector<double> obstacles = package::pack_obstacles(parts); !obstacles.empty())
            holder["obstacles"] = gltf_.add_view(obstacles);
    }

    Json add_prop(const Prop& prop, const std::string& name) {
        if (!models_.contains(prop.model.get()))
            models_[prop.model.get()] = gltf_.add_mesh(prop.model->name, prop.model->meshes);
        Json result = pack(prop);
        result["node"] = gltf_.add_node(name, models_[prop.model.get()], prop.transform);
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

    Json add_table(const Lut& lut, Json holder) {
        if (!luts_.contains(&lut)) luts_[&lut] = gltf_.add_view(lut.entries);
        holder.update({{"lut", luts_[&lut]}, {"lutSize", lut.size}});
        return holder;
    }

    Json add_grade(const GradeZone& grade) {
        Json result = add_table(*grade.lut, pack(grade));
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
