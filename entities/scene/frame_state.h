#pragma once

#include <optional>

#include "entities/scene/scene.h"

namespace sconce {

enum class ViewMode : std::uint8_t {
    lit,        ///< What the game shows.
    light,      ///< White, unbumped surfaces and no grade: the flat lightmap alone.
    textured,   ///< Textures under a fixed light, with no grade.
    wireframe,  ///< The edges of brushes.
};

/// How much a frame may cost.
enum class Preset : std::uint8_t { potato, low, medium, high, insane };

/// What varies from frame to frame.
struct FrameState {
    Camera camera;
    double time = 0;  ///< Seconds since the level started.
    ViewMode view = ViewMode::lit;
    Preset preset = Preset::high;
    std::optional<float> exposure;  ///< Nothing: automatic.
    ExposureRange exposure_range;
    /// Seconds since the last frame, over which automatic exposure adapts. Nothing: it settles at once.
    std::optional<float> elapsed;
    std::vector<WeightedLut> grades;

    /// The state of `scene` as it starts, seen through `camera`.
    static FrameState at(const Scene& scene, const Camera& camera) {
        return {.camera = camera, .exposure_range = scene.exposure_range, .grades = scene.grades_at(camera.position)};
    }
};

}  // namespace sconce
