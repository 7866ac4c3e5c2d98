#include "viewport/renderer.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "entities/base/text.h"
#include "entities/scene/part_watch.h"
#include "runtime/handles.h"
#include "viewport/graphics.h"
#include "viewport/saved_gl_state.h"

using namespace sconce;

struct sconce_renderer {
    std::shared_ptr<const Scene> level;
    Renderer renderer;
    PartWatch watch;
    std::optional<float> exposure;
    Preset preset = Preset::high;
    Switched switched;
    std::optional<double> last_time;
    std::optional<glm::mat4> open_frame;  ///< The projection of a frame that is not finished.
};

namespace {

Camera given_camera(const sconce_camera* camera) {
    const auto& [position, angles, fov] = given(camera, "the camera");
    require(fov > 0 && fov < 180, "the field of view is not between 0 and 180 degrees");
    return {given_vector(position, "the position"), given_vector(angles, "the angles"), fov};
}

void begin_frame(sconce_renderer& own, const Scene& scene, FrameState state, const glm::ivec2& size) {
    require(size.x > 0 && size.y > 0, "the picture has no size");
    own.open_frame.reset();
    state.exposure = own.exposure;
    state.preset = own.preset;
    state.switched.insert(own.switched.begin(), own.switched.end());
    if (own.last_time && state.time >= *own.last_time) state.elapsed = static_cast<float>(state.time - *own.last_time);
    own.last_time = state.time;
    const glm::mat4 projection = state.camera.view_projection(static_cast<double>(size.x) / size.y);
    own.renderer.update(scene, own.watch.catch_up(scene));
    own.renderer.draw_scene(std::move(state), size);
    own.open_frame = projection;
}

sconce_renderer& in_frame(sconce_renderer* renderer) {
    require(given(renderer, "the renderer").open_frame.has_value(), "sconce_renderer_draw_scene has to come first");
    return *renderer;
}

void describe_canvas(const sconce_renderer& own, sconce_canvas* canvas) {
    if (canvas == nullptr) return;
    const auto [framebuffer, size, exposure] = own.renderer.canvas();
    *canvas = {framebuffer, size.x, size.y, {}, exposure};
    std::copy_n(glm::value_ptr(*own.open_frame), 16, canvas->view_projection);
}

void end_frame(sconce_renderer& own, unsigned framebuffer) {
    own.open_frame.reset();
    own.renderer.finish();
    own.renderer.copy_picture_to(framebuffer);
}

}  // namespace

sconce_renderer* sconce_renderer_create(const sconce_level* level, sconce_gl_loader loader) {
    return guarded([&] {
        const std::shared_ptr<const Scene>& scene = given(level, "the level").scene;
        load_opengl(&given(loader, "the loader"));
        const SavedGlState saved;
        auto made = std::make_unique<sconce_renderer>();
        made->level = scene;
        made->renderer.update(*scene, made->watch.catch_up(*scene));
        return made.release();
    });
}

void sconce_renderer_free(sconce_renderer* renderer) {
    delete renderer;
}

int sconce_renderer_set_exposure(sconce_renderer* renderer, float exposure) {
    return guarded([&] {
        require(exposure >= 0, "the exposure is negative");
        given(renderer, "the renderer").exposure = exposure > 0 ? std::optional(exposure) : std::nullopt;
        return 1;
    });
}

int sconce_renderer_set_preset(sconce_renderer* renderer, int preset) {
    return guarded([&] {
        require(preset >= 0 && preset <= static_cast<int>(Preset::insane), "the preset is not from 0 to 4");
        given(renderer, "the renderer").preset = static_cast<Preset>(preset);
        return 1;
    });
}

int sconce_renderer_draw_scene(sconce_renderer* renderer, sconce_world* world, const sconce_camera* camera, int width,
                               int height, sconce_canvas* canvas) {
    return guarded([&] {
        require(given(renderer, "the renderer").level == given(world, "the world").level,
                "the world is of another level");
        const SavedGlState saved;
        begin_frame(*renderer, world->simulation.scene(), world->simulation.frame(given_camera(camera)),
                    {width, height});
        world->simulation.controls().seen_exposure = renderer->renderer.canvas().exposure;
        describe_canvas(*renderer, canvas);
        return 1;
    });
}

int sconce_renderer_draw_blur(sconce_renderer* renderer, sconce_canvas* canvas) {
    return guarded([&] {
        sconce_renderer& own = in_frame(renderer);
        const SavedGlState saved;
        own.renderer.draw_blur();
        describe_canvas(own, canvas);
        return 1;
    });
}

int sconce_renderer_finish(sconce_renderer* renderer, unsigned framebuffer) {
    return guarded([&] {
        sconce_renderer& own = in_frame(renderer);
        const SavedGlState saved;
        end_frame(own, framebuffer);
        return 1;
    });
}

int sconce_renderer_switch_light(sconce_renderer* renderer, const char* name, int on) {
    return guarded([&] {
        const Scene& scene = *given(renderer, "the renderer").level;
        const std::string key = to_lower(&given(name, "the name"));
        const auto named = [&](const auto& layer) { return !key.empty() && layer.switching.name == key; };
        if (!(scene.lightmaps && std::ranges::any_of(scene.lightmaps->layers, named)) &&
            std::ranges::none_of(scene.ambience.lights, named))
            throw NotFound("no light of that name was baked to switch");
        renderer->switched[key].on = on != 0;
        return 1;
    });
}

int sconce_renderer_draw(sconce_renderer* renderer, const sconce_camera* camera, double seconds, unsigned framebuffer,
                         int width, int height) {
    return guarded([&] {
        const Scene& scene = *given(renderer, "the renderer").level;
        FrameState state = FrameState::at(scene, given_camera(camera));
        state.time = seconds;
        begin_frame(*renderer, scene, std::move(state), {width, height});
        renderer->renderer.draw_blur();
        end_frame(*renderer, framebuffer);
        return 1;
    });
}
