#pragma once

#include <optional>

#include "io/assets/file_cache.h"
#include "viewport/shader_text.h"

namespace sconce {

/// Watches the `shaders` folder of the resources, which a build from source has and an install may be given.
class ShaderWatch {
public:
    ShaderWatch() : times_(look()) {}

    /// The texts of all its files, if any has changed since the last call. Throws InputError.
    std::optional<ShaderFiles> take_changes();

private:
    static FileTimes look();

    FileTimes times_;
};

}  // namespace sconce
