#pragma once

#include <filesystem>
#include <future>

#include "entities/base/diagnostics.h"
#include "entities/scene/mesh.h"
#include "io/assets/content_roots.h"
#include "io/assets/file_cache.h"

namespace sconce {

struct TexturedModel {
    ModelPtr model;
    std::vector<Diagnostic> warnings;  ///< About textures that could not be decoded.
};

struct ModelReading {
    ModelPtr bare;  ///< Without its textures.
    /// Deferred work that any thread may do. Not valid if there is no texture to decode.
    std::shared_future<TexturedModel> textured;
};

/// Reads any model that Assimp knows, turned to Z up. glTF's metres become inches; other formats keep their numbers.
/// A texture that is not found gets a warning. Throws InputError.
ModelReading read_model(const std::filesystem::path& file, ContentRoots& roots, FileTimes& times, Warnings& warnings);

/// In lower case, each with its dot.
std::set<std::string> model_extensions();

}  // namespace sconce
