#include "viewport/passes/shading_pass.h"

namespace sconce {

const Texture& ShadingPass::draw(Frame& frame, const GBuffer& surfaces) {
    const glm::vec3 plain(0.008F);
    const Sky sky = frame.state.view == ViewMode::wireframe ? Sky{plain, plain, plain} : frame.scene.sky();
    program_.set("sky.zenith", sky.zenith);
    program_.set("sky.horizon", sky.horizon);
    program_.set("sky.ground", sky.ground);
    program_.set("sky.toward_sun", sky.toward_sun);
    program_.set("sky.sun_color", sky.sun_color);
    program_.set("sky.cloudy", sky.clouds != nullptr);

    target_.draw_into(frame.size);
    surfaces.albedo.bind(0);
    surfaces.light.bind(1);
    if (sky.clouds) frame.textures.get(sky.clouds, TextureStore::Encoding::srgb).bind(2);
    frame.cover_screen(program_);
    return result();
}

}  // namespace sconce
