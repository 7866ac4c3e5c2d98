// tinygltf is compiled in, with hidden symbols. Its shared library cannot be used: Assimp brings in Draco, which
// exports another version of it under the same names.

#include <nlohmann/json.hpp>

#define TINYGLTF_IMPLEMENTATION
#define TINYGLTF_NO_INCLUDE_JSON
#include <tiny_gltf.h>
