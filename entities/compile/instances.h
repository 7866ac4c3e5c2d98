#pragma once

#include "entities/compile/key_reader.h"

namespace sconce {

/// Of all the instances of a level. Those that hold instances multiply, so a few small files could fill memory.
constexpr int max_instanced_objects = 250'000;

/// How the warning ends about an instance that holds itself or is beyond a limit. The checks make that an error.
constexpr std::string_view instance_refused = "; the instance is left out";

/// Adds what the file of a `func_instance` holds, and takes the number of its objects from `objects_left`.
void compile_instance(const KeyReader& keys, Shape& shape, Effects& effects, int& objects_left);

/// A wire with the input "instance:NAME;Input" goes to that entity of the instance that it targets. Any other stays.
Connection through_instance(Connection wire, const Level& level);

}  // namespace sconce
