#include "viewport/scene/sky.h"

#include "viewport/bindings.h"

namespace sconce {
namespace {

Sky shown_sky(const Frame& frame) {
    const glm::vec3 plain(0.008F);
    return frame.state.view == ViewMode::wireframe ? Sky{plain, plain, plain} : frame.scene.sky();
}

}  // namespace

Defines sky_defines(const Frame& frame) {
    const Sky sky = shown_sky(frame);
    return Defines().with("SKY_BOX", sky.box != nullptr).with("CLOUDS", sky.clouds != nullptr);
}

void set_sky_uniforms(const Frame& frame, const Program& program) {
    const Sky sky = shown_sky(frame);
    program.set("sky.zenith", sky.zenith);
    program.set("sky.horizon", sky.horizon);
    program.set("sky.ground", sky.ground);
    program.set("sky.toward_sun", sky.toward_sun);
    program.set("sky.sun_color", sky.sun_color);
    if (sky.clouds) frame.gpu.textures.get(sky.clouds, TextureStore::Encoding::srgb).bind(unit::clouds);
    frame.scene.sky_box().bind(unit::sky_box);
}

void use_sky_faces(const Frame& frame) {
    set_sky_uniforms(frame, frame.gpu.shaders.use("scene/surface.vert", "scene/sky.frag", sky_defines(frame)));
    glEnable(GL_CULL_FACE);
}

void draw_sky_behind(const Frame& frame) {
    set_sky_uniforms(frame, frame.use_screen("scene/sky.frag", sky_defines(frame)));
    glDisable(GL_CULL_FACE);
    glDisable(GL_CLIP_DISTANCE0);
    glDepthFunc(GL_GEQUAL);
    glFrontFace(GL_CCW);
    frame.cover_screen();
}

}  // namespace sconce
