#pragma once

#include <optional>

#include "entities/scene/scene.h"

namespace sconce {

enum class ViewMode : std::uint8_t {
    lit,        ///< What the game shows. No other view is graded.
    textured,   ///< Textures under a fixed light.
    wireframe,  ///< The edges of brushes.
    // The rest show baked light on white, unbumped surfaces.
    light,
    direct,
    indirect,  ///< Bounces and the sky.
    basis0,    ///< One of the three directional lightmaps.
    basis1,
    basis2,
    luxels,         ///< Under a chequer of one square to a luxel.
    false_color,    ///< One hue to each doubling of the light.
    ambient_cubes,  ///< With a ball for each sample of the irradiance volume.
    probes,         ///< With a mirror ball for each probe.
};

inline bool needs_bake(ViewMode view) {
    return view != ViewMode::textured && view != ViewMode::wireframe;
}

/// How much a frame may cost.
enum class Preset : std::uint8_t { potato, low, medium, high, insane };

/// What varies from frame to frame.
struct FrameState {
    Camera camera;
    double time = 0;      ///< Seconds since the level started.
    bool flicker = true;  ///< If not, lights with a pattern hold still.
    Switched switched;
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
