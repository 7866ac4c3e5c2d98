#pragma once

#include "entities/compile/key_reader.h"

namespace sconce {

/// Instances that hold instances multiply. This stops a few small files from filling memory.
constexpr int max_objects_in_an_instance = 500'000;

/// Adds what the file of a `func_instance` holds, and takes the number of its objects from `objects_left`.
void compile_instance(const KeyReader& keys, Shape& shape, Effects& effects, int& objects_left);

}  // namespace sconce
