#include <memory>
#include <string>
#include <string_view>

#include "io/files/read_file.h"
#include "io/package/package.h"
#include "runtime/handles.h"

using namespace sconce;

namespace {

sconce_level* load(std::string_view bytes, const std::string& name) {
    return new sconce_level{std::make_shared<const Scene>(decode_package(bytes, name))};
}

}  // namespace

sconce_level* sconce_level_load_file(const char* path) {
    return guarded([&] { return load(read_bytes(&given(path, "the path")), path); });
}

sconce_level* sconce_level_load_memory(const void* bytes, size_t size) {
    return guarded([&] { return load({&given(static_cast<const char*>(bytes), "the memory"), size}, "memory"); });
}

void sconce_level_free(sconce_level* level) {
    delete level;
}

int sconce_level_start_camera(const sconce_level* level, double aspect, sconce_camera* camera) {
    return guarded([&] {
        require(aspect > 0, "the aspect is not positive");
        const auto [position, angles, fov] = given(level, "the level").scene->start_camera(Camera().fov, aspect);
        given(camera, "the camera") = {{position.x, position.y, position.z}, {angles.x, angles.y, angles.z}, fov};
        return 1;
    });
}

int sconce_level_ambient_cube(const sconce_level* level, const double position[3], float cube[18]) {
    return guarded([&] {
        copy_ambient_cube(*given(level, "the level").scene, position, std::nullopt, {}, cube);
        return 1;
    });
}
