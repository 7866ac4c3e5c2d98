#pragma once

#include <string>
#include <string_view>

#include "entities/base/diagnostics.h"
#include "entities/level/key_node.h"

namespace sconce {

/// Parses nested blocks of keys and values into one nameless block. Throws InputError.
KeyNode parse_key_values(std::string_view text, const std::string& file);

/// The same for what people type, such as a VMT. A list of numbers needs no quotes, what a condition like `[$X360]`
/// keeps for consoles is left out, and braces that do not pair up are only a warning.
KeyNode parse_script(std::string_view text, const std::string& file, Warnings* warnings = nullptr);

/// The children of `root`, laid out as Hammer lays them out.
std::string format_key_values(const KeyNode& root, bool crlf);

}  // namespace sconce
