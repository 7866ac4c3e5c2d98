#include "app/project/side_files.h"

#include <fmt/format.h>
#include <glm/gtc/packing.hpp>

#include <string>

#include "io/files/exr_file.h"
#include "io/files/write_file.h"
#include "io/grade/lut_formats.h"

namespace sconce {

std::vector<std::filesystem::path> write_side_files(const Scene& scene, const std::filesystem::path& package) {
    std::vector<std::filesystem::path> files;
    const auto write = [&](const std::string& ending, const std::string& bytes) {
        write_side_file(files.emplace_back(std::filesystem::path(package).replace_extension(ending)), bytes);
    };
    // The first row is at v = 0, as glTF has it.
    const auto write_light = [&](const std::string& name, const auto& light_at) {
        LinearImage image{scene.lightmaps->width, scene.lightmaps->height, {}};
        for (int i = 0; i < image.width * image.height; ++i) image.pixels.push_back(light_at(i));
        write(name + ".exr", encode_exr(image));
    };

    if (scene.lightmaps) {
        const Lightmaps& maps = *scene.lightmaps;
        write_light("lightmap", [&](int i) { return glm::vec3(glm::unpackHalf(maps.flat[i])); });
        for (std::size_t plane = 1; plane < maps.planes.size(); ++plane)
            write_light(fmt::format("basis{}", plane - 1), [&](int i) { return unpack_rgb9e5(maps.planes[plane][i]); });
        for (int number = 0; const LightLayer& layer : maps.layers)
            write_light(fmt::format("layer{}", number++),
                        [&](int i) { return layer.flat_at({i % maps.width, i / maps.width}, maps.width); });
    }
    for (int number = 0; const GradeZone& zone : scene.grades)
        write(fmt::format("grade{}.cube", number++),
              format_cube(*zone.lut, std::filesystem::path(zone.file).stem().string()));
    return files;
}

}  // namespace sconce
