#include "runtime/sconce.h"

#include <glm/gtc/type_ptr.hpp>

#include "io/files/files.h"
#include "io/package/package.h"
#include "viewport/graphics.h"
#include "viewport/renderer.h"

struct sconce_level {
    std::shared_ptr<const sconce::Scene> scene;
};

struct sconce_renderer {
    std::shared_ptr<const sconce::Scene> scene;
    sconce::Renderer renderer;
    std::optional<float> exposure;
    sconce::Switched switched;
    std::optional<double> last_time;
};
#include <cstring>

#include "entities/base/text.h"

namespace {

using namespace sconce;

thread_local std::string last_error;

/// No exception may cross into C.
template <typename Call>
auto guarded(const Call& call) -> decltype(call()) {
    try {
        return call();
    } catch (const std::exception& error) {
        last_error = error.what();
        return {};
    }
}

void require(bool condition, const char* message) {
    if (!condition) throw std::invalid_argument(message);
}

sconce_level* load(std::string_view bytes, const std::string& name) {
    return new sconce_level{std::make_shared<const Scene>(decode_package(bytes, name))};
}

}  // namespace

const char* sconce_last_error() {
    return last_error.c_str();
}

sconce_level* sconce_level_load_file(const char* path) {
    return guarded([&] {
        require(path != nullptr, "the path is null");
        return load(read_bytes(path), path);
    });
}

sconce_level* sconce_level_load_memory(const void* bytes, size_t size) {
    return guarded([&] {
        require(bytes != nullptr, "the bytes are null");
        return load({static_cast<const char*>(bytes), size}, "memory");
    });
}

void sconce_level_free(sconce_level* level) {
    delete level;
}

int sconce_level_start_camera(const sconce_level* level, double aspect, sconce_camera* camera) {
    return guarded([&] {
        require(level != nullptr && camera != nullptr, "the level or the camera is null");
        require(aspect > 0, "the aspect is not positive");
        const auto [position, angles, fov] = level->scene->start_camera(Camera().fov, aspect);
        *camera = {{position.x, position.y, position.z}, {angles.x, angles.y, angles.z}, fov};
        return 1;
    });
}

int sconce_level_ambient_cube(const sconce_level* level, const double position[3], float cube[18]) {
    return guarded([&] {
        require(level != nullptr && position != nullptr && cube != nullptr,
                "the level, the position or the cube is null");
        const std::optional<AmbientCube> light =
            level->scene->volume ? level->scene->volume->at(glm::make_vec3(position)) : std::nullopt;
        require(light.has_value(), "no sample of the irradiance volume sees that point");
        std::memcpy(cube, light->data(), sizeof *light);
        return 1;
    });
}

sconce_renderer* sconce_renderer_create(const sconce_level* level, sconce_gl_loader loader) {
    return guarded([&] {
        require(level != nullptr && loader != nullptr, "the level or the loader is null");
        load_opengl(loader);
        auto made = std::make_unique<sconce_renderer>();
        made->scene = level->scene;
        made->renderer.update(*made->scene, all_parts(*made->scene));
        return made.release();
    });
}

void sconce_renderer_free(sconce_renderer* renderer) {
    delete renderer;
}

int sconce_renderer_set_exposure(sconce_renderer* renderer, float exposure) {
    return guarded([&] {
        require(renderer != nullptr, "the renderer is null");
        require(exposure >= 0, "the exposure is negative");
        renderer->exposure = exposure > 0 ? std::optional(exposure) : std::nullopt;
        return 1;
    });
}

int sconce_renderer_switch_light(sconce_renderer* renderer, const char* name, int on) {
    return guarded([&] {
        require(renderer != nullptr && name != nullptr, "the renderer or the name is null");
        const auto named = [key = to_lower(name)](const auto& layer) {
            return !key.empty() && layer.switching.name == key;
        };
        const Scene& scene = *renderer->scene;
        require((scene.lightmaps && std::ranges::any_of(scene.lightmaps->layers, named)) ||
                    std::ranges::any_of(scene.ambience.lights, named),
                "no light of that name was baked to switch");
        renderer->switched[to_lower(name)].on = on != 0;
        return 1;
    });
}

int sconce_renderer_draw(sconce_renderer* renderer, const sconce_camera* camera, double seconds, unsigned framebuffer,
                         int width, int height) {
    return guarded([&] {
        require(renderer != nullptr && camera != nullptr, "the renderer or the camera is null");
        require(width > 0 && height > 0, "the picture has no size");
        require(camera->fov > 0 && camera->fov < 180, "the field of view is not between 0 and 180 degrees");
        FrameState state = FrameState::at(
            *renderer->scene, {glm::make_vec3(camera->position), glm::make_vec3(camera->angles), camera->fov});
        state.time = seconds;
        state.exposure = renderer->exposure;
        state.switched = renderer->switched;
        if (renderer->last_time && seconds >= *renderer->last_time)
            state.elapsed = static_cast<float>(seconds - *renderer->last_time);
        renderer->last_time = seconds;
        renderer->renderer.draw(state, {width, height});
        renderer->renderer.copy_picture_to(framebuffer);
        return 1;
    });
}
