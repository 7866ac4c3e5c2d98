#pragma once

#include <filesystem>

namespace sconce {

/// Where the FGD, the icons and the built-in content are: `share/sconce`, beside the folder of the running program.
std::filesystem::path resource_folder();

std::filesystem::path sample_level();

}  // namespace sconce
