#pragma once

#include <optional>
#include <set>

#include "entities/scene/scene.h"

namespace sconce {

enum class ViewMode : std::uint8_t {
    lit,        ///< What the game shows. No other view is graded.
    textured,   ///< Textures under a fixed light.
    wireframe,  ///< The edges of brushes.
    // These show light on white, unbumped surfaces.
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
    // The rest show what the renderer works with.
    albedo,
    normals,
    specular,
    depth,
    occlusion,
    light_count,  ///< How many dynamic lights each pixel has to consider.
    shadow_atlas,
};

inline bool needs_bake(ViewMode view) {
    return view != ViewMode::textured && view != ViewMode::wireframe;
}

inline bool is_white(ViewMode view) {
    return view >= ViewMode::light && view <= ViewMode::probes;
}

/// How much a frame may cost.
enum class Preset : std::uint8_t { potato, low, medium, high, insane };

/// What can be switched off, whatever the level and the preset ask.
enum class Effect : std::uint8_t {
    shadows,
    mirror,
    fog,
    godrays,
    bloom,
    occlusion,
    focus,
    motion_blur,
    fxaa,
    grain,
    dither
};

/// What varies from frame to frame.
struct FrameState {
    Camera camera;
    double time = 0;      ///< Seconds since the level started.
    bool flicker = true;  ///< If not, lights with a pattern hold still.
    Switched switched;
    ViewMode view = ViewMode::lit;
    Preset preset = Preset::high;
    std::set<Effect> switched_off;
    float render_scale = 1;         ///< The scene is drawn at this share of the picture's size.
    std::optional<float> exposure;  ///< Nothing: as the level has it.
    Ambience ambience;
    /// Seconds since the last frame. Nothing: all that follows a change over time settles at once.
    std::optional<float> elapsed;
    bool steady_shutter = false;  ///< Motion blurs as it would at 60 frames a second.
    std::vector<WeightedLut> grades;
    std::shared_ptr<const DisplayLut> display;

    /// The time by which light styles run.
    std::optional<double> style_time() const { return flicker ? std::optional(time) : std::nullopt; }

    /// The state of `scene` as it starts, seen through `camera`.
    static FrameState at(const Scene& scene, const Camera& camera) {
        return {.camera = camera,
                .ambience = scene.ambience,
                .grades = scene.grades_at(camera.position),
                .display = scene.display};
    }
};

}  // namespace sconce
