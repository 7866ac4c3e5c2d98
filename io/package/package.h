#pragma once

#include <string>
#include <string_view>

#include "entities/scene/scene.h"

// A package is a baked Scene as binary glTF. docs/package.md describes the format.

namespace sconce {

/// Raised when a reader of the version before would misread a package.
constexpr int package_version = 2;

/// Leaves out what only the editor shows. The same scene gives the same bytes.
std::string encode_package(const Scene& scene);

/// `file` names the bytes in messages. Throws InputError.
Scene decode_package(std::string_view bytes, const std::string& file);

}  // namespace sconce
