#pragma once

#include "entities/scene/scene.h"

namespace sconce {

enum class ViewMode : std::uint8_t {
    lit,       ///< What the game shows.
    light,     ///< White, unbumped surfaces and no grade: the flat lightmap alone.
    textured,  ///< Textures under a fixed light, with no grade.
};

/// What varies from frame to frame.
struct FrameState {
    Camera camera;
    double time = 0;  ///< Seconds since the level started.
    ViewMode view = ViewMode::lit;
    std::optional<float> exposure;  ///< Nothing: the value at which automatic exposure would settle on this frame.
    std::vector<WeightedLut> grades;

    /// The state of `scene` as it starts, seen through `camera`.
    static FrameState at(const Scene& scene, const Camera& camera) {
        return {.camera = camera, .grades = scene.grades_at(camera.position)};
    }
};

}  // namespace sconce
