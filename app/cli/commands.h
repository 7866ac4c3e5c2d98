#pragma once

#include "app/project/bump_files.h"
#include "app/project/final_bake.h"
#include "entities/scene/frame_state.h"

// The subcommands. Results go to standard output and warnings to standard error. Each throws InputError for bad input.

namespace sconce {

/// The options that subcommands share; each reads those that it takes.
struct CommonOptions {
    std::filesystem::path level;
    std::filesystem::path output;
    ContentOptions content;
    BakeOptions bake;
    int threads = 0;
};

struct RenderOptions {
    std::optional<Camera> camera;           ///< Its field of view does not count.
    std::optional<Camera> previous_camera;  ///< A sixtieth of a second before.
    std::set<Effect> switched_off;
    float scale = 1;
    glm::ivec2 size{1280, 720};
    double fov = 90;
    Preset preset = Preset::high;
    ViewMode view = ViewMode::lit;
    std::optional<float> exposure;
    double time = 0;
    int frames = 1;
    bool stats = false;
};

void run_info(const CommonOptions& options, bool json);
/// Returns whether the level is free of errors.
bool run_check(const CommonOptions& options, bool json);
void run_convert(const CommonOptions& options);
void run_bake(const CommonOptions& options);
void run_meter(const CommonOptions& options, const std::filesystem::path& points);
void run_render(const CommonOptions& options, const RenderOptions& render);
/// `options.level` is the height map. `brightness` may be empty.
void run_ssbump(const CommonOptions& options, const SsbumpOptions& ssbump, const std::filesystem::path& brightness);
void run_export(const CommonOptions& options, bool side_files);
void run_classes(const CommonOptions& options);

}  // namespace sconce
