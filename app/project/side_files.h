#pragma once

#include <filesystem>
#include <vector>

#include "entities/scene/scene.h"

namespace sconce {

/// Writes what other engines cannot take from a package, beside it: its lightmaps as EXR and its grades as `.cube`.
/// Returns the files. Throws InputError.
std::vector<std::filesystem::path> write_side_files(const Scene& scene, const std::filesystem::path& package);

}  // namespace sconce
