#pragma once

#include <filesystem>

#include "entities/base/diagnostics.h"
#include "entities/scene/mesh.h"
#include "io/assets/content_roots.h"
#include "io/assets/file_cache.h"

namespace sconce {

/// Reads any model that Assimp knows, turned to Z up. glTF's metres become inches; other formats keep their numbers.
/// A texture that cannot be had gets a warning. Throws InputError.
Model read_model(const std::filesystem::path& file, ContentRoots& roots, FileTimes& times, Warnings& warnings);

/// In lower case, each with its dot.
std::set<std::string> model_extensions();

}  // namespace sconce
