#include "viewport/editor/ball_pass.h"

namespace sconce {
namespace {

/// Further away, the samples would hide the level.
constexpr float range_in_cells = 12;

struct Ball {
    glm::vec3 position;
    float probe;  ///< Negative for a sample.
    AmbientCube light;
};

VertexArray::Attribute face(std::size_t index) {
    return {3, offsetof(Ball, light) + index * sizeof(glm::vec3)};
}

}  // namespace

BallPass::BallPass()
    : layout_(sizeof(Ball), {{4, 0}, face(0), face(1), face(2), face(3), face(4), face(5)},
              VertexArray::Step::instance) {}

void BallPass::draw(const Frame& frame, const ShaderInputs& probes, const GBuffer& buffer) {
    if (frame.state.view != ViewMode::ambient_cubes && frame.state.view != ViewMode::probes) return;
    const auto distance = [eye = glm::vec3(frame.state.camera.position)](const Ball& ball) {
        return glm::distance(ball.position, eye);
    };
    std::vector<Ball> balls;
    if (const IrradianceVolume* volume = frame.scene.volume();
        volume != nullptr && frame.state.view == ViewMode::ambient_cubes) {
        for (std::size_t i = 0; i < volume->samples.size(); ++i) {
            const Ball ball{volume->samples[i].position, -1, {}};
            if (distance(ball) < range_in_cells * volume->spacing.x)
                balls.push_back({ball.position, -1,
                                 volume->at(ball.position, frame.state.style_time(), frame.state.switched)
                                     .value_or(volume->cubes[i])});
        }
    }
    for (std::size_t i = 0; frame.features.probe_arrays > 0 && i < frame.scene.probe_layout().slots.size(); ++i)
        balls.push_back({frame.scene.probes()[i].position, static_cast<float>(i), {}});
    if (balls.empty()) return;
    std::ranges::sort(balls, std::greater(), distance);

    const Buffer instances(balls.size() * sizeof(Ball), balls.data());
    buffer.draw_into();
    buffer.bind_depth(0);
    probes.bind();
    frame.gpu.shaders.use("editor/ball.vert", "editor/ball.frag", frame.features.probe_defines());
    layout_.use(instances.name());
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(balls.size()));
    ++frame.stats.draw_calls;
}

}  // namespace sconce
