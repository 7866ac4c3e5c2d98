#pragma once

#include <string>
#include <string_view>

#include "entities/level/key_node.h"

namespace sconce {

/// Parses nested blocks of keys and values into one nameless block. Throws InputError.
KeyNode parse_key_values(std::string_view text, const std::string& file);

/// The children of `root`, laid out as Hammer lays them out.
std::string format_key_values(const KeyNode& root, bool crlf);

}  // namespace sconce
