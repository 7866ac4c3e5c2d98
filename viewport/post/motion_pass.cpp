#include "viewport/post/motion_pass.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace sconce {
namespace {

constexpr double shutter = 0.15;
constexpr double longest_frame = 1.0 / 15;
/// A camera that goes further in one frame has been teleported.
constexpr double jump_distance = 50;

double limited(double adjusted, double raw) {
    return std::clamp(adjusted, std::min(raw, 0.0), std::max(raw, 0.0));
}

}  // namespace

glm::vec4 MotionTracker::follow(const Camera& camera, double aspect, std::optional<float> elapsed,
                                bool steady_shutter) {
    const std::optional<Camera> last = std::exchange(last_, camera);
    if (!last || !elapsed || *elapsed <= 0) return blur_ = glm::vec4(0);
    const double seconds = steady_shutter ? 1.0 / 60 : *elapsed;
    const double share = seconds / *elapsed;
    calm_seconds_ -= *elapsed;
    if (seconds > longest_frame) return blur_ = glm::vec4(0);

    const glm::dvec3 moved = (last->position - camera.position) * share;
    if (glm::length(moved) > jump_distance) {
        calm_seconds_ = 1;
        return blur_;
    }
    const auto turned = [&](int axis) {
        return std::remainder(last->angles[axis] - camera.angles[axis], 360.0) * share;
    };
    const glm::dmat3 axes = rotation_from_angles({camera.angles.x, camera.angles.y, 0});
    const double pitch = std::remainder(camera.angles.x, 360.0);
    const double steepness = std::min(std::abs(pitch) / 90, 1.0);
    const double forward = glm::dot(axes[0], moved);

    // Stepping sideways while turning to keep something in view blurs less.
    const double yaw = limited(turned(1) + glm::dot(axes[1], moved) / 3, turned(1)) / camera.fov;
    const double nod = forward / 2 * (1 - std::pow(1 - std::abs(axes[0].z), 2));
    const double tilt = limited(turned(0) + (pitch > 0 ? -nod : nod), turned(0)) * aspect / camera.fov;
    const glm::dvec3 turning =
        glm::dvec3(yaw * (1 - steepness), tilt, 2 * yaw * std::pow(steepness, 3)) * (calm_seconds_ > 0 ? 0 : shutter);
    const double falling = std::clamp((std::abs(forward * axes[0].z) / (30 * seconds) - 10) / 10, 0.0, 1.0) / 30;
    return blur_ = glm::dvec4(turning, falling) * std::clamp((1 / seconds - 30) / 20, 0.0, 1.0);
}

void MotionPass::draw(const Frame& frame, GBuffer& buffer) {
    const glm::dvec2 size(frame.view.size);
    const FrameState& state = frame.state;
    const glm::vec4 motion = tracker_.follow(state.camera, size.x / size.y, state.elapsed, state.steady_shutter) *
                             state.ambience.film.motion_blur;
    if (glm::length(motion) * size.x < 0.25 || !frame.shows(Effect::motion_blur)) return;
    frame.stats.unfinished = true;

    buffer.swap();
    const Program& program = frame.use_screen("post/motion_blur.frag");
    program.set("motion", motion);
    // Source's counts, but a short blur needs no more than a tap to each pixel and a half.
    const double longest =
        (glm::length(glm::vec2(motion)) + 1.5 * std::abs(motion.z) + 3 * motion.w) * std::max(size.x, size.y);
    program.set("taps", static_cast<int>(std::min(longest / 1.5 + 2, size.y >= 1080  ? 15.0
                                                                     : size.y >= 720 ? 11.0
                                                                                     : 7.0)));
    frame.cover_screen();
}

}  // namespace sconce
