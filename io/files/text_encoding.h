#pragma once

#include <string>
#include <string_view>

namespace sconce {

/// Drops a byte-order mark and turns UTF-16 into UTF-8. Other encodings pass through as they are.
std::string decode_text(std::string bytes);

void append_utf8(std::string& text, char32_t code);
/// How many bytes the UTF-8 sequence at the start of `text` has, or 0 if there is none.
std::size_t utf8_length(std::string_view text);

}  // namespace sconce
