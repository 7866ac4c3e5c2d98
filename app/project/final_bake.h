#pragma once

#include "app/project/project.h"
#include "lighting/baker.h"

namespace sconce {

struct BakeOptions {
    BakeQuality quality = BakeQuality::normal;
    bool use_cache = true;
};

struct BakeReport {
    struct Stage {
        std::string_view name;
        double seconds;
    };
    std::vector<Stage> stages;
    Baker::Counts counts;
    bool from_cache = false;
};

/// Compiles the project and lights its scene with a bake made from scratch, or with the cache's copy of one.
BakeReport bake_project(Project& project, const BakeOptions& options, const Job& job);

/// Bakes a compiled project just far enough for `Project::check` to tell whether its light reaches it: direct light at
/// draft quality and, only if that is too little, bounces and the sky.
void bake_for_check(Project& project);

/// For the user, if the level asks for more luxels than the quality allows; else empty.
std::string coarsening_warning(double coarsening);

}  // namespace sconce
