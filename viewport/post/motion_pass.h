#pragma once

#include <optional>

#include "viewport/frame.h"
#include "viewport/gbuffer.h"

namespace sconce {

/// Turns the camera's motion from frame to frame into the Orange Box's four amounts of blur: horizontal, vertical,
/// roll and falling.
class MotionTracker {
public:
    /// With a `steady_shutter` the blur is that of the same speed at 60 frames a second.
    glm::vec4 follow(const Camera& camera, double aspect, std::optional<float> elapsed, bool steady_shutter = false);

private:
    std::optional<Camera> last_;
    glm::vec4 blur_{0};
    double calm_seconds_ = 0;  ///< After a jump, turning does not blur for so long.
};

class MotionPass {
public:
    void draw(const Frame& frame, GBuffer& buffer);

private:
    MotionTracker tracker_;
};

}  // namespace sconce
