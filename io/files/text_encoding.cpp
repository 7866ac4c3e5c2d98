#include "io/files/text_encoding.h"

#include <algorithm>
#include <array>
#include <bit>

namespace sconce {
namespace {

std::string from_utf16(std::string_view bytes, bool big_endian) {
    const auto unit = [&](std::size_t at) -> char32_t {
        const auto first = static_cast<unsigned char>(bytes[at]);
        const auto second = static_cast<unsigned char>(bytes[at + 1]);
        return big_endian ? first << 8 | second : second << 8 | first;
    };
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t code = unit(at);
        if ((code & 0xFC00) == 0xD800 && at + 3 < bytes.size() && (unit(at + 2) & 0xFC00) == 0xDC00) {
            at += 2;
            code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
        }
        append_utf8(text, code);
    }
    return text;
}

}  // namespace

std::string decode_text(std::string bytes) {
    if (bytes.starts_with("\xFE\xFF") || bytes.starts_with("\xFF\xFE")) {
        bytes = from_utf16(bytes, bytes[0] == '\xFE');
    } else if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[0] == 0) == (bytes[2] == 0) &&
               (bytes[1] == 0) == (bytes[3] == 0)) {
        bytes = from_utf16(bytes, bytes[0] == 0);  // With no mark, it shows in the zeros of its first letters.
    }
    std::size_t marks = 0;
    while (bytes.compare(marks, 3, "\xEF\xBB\xBF") == 0) marks += 3;
    bytes.erase(0, marks);
    return bytes;
}

void append_utf8(std::string& text, char32_t code) {
    const int extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> lead{0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(lead[extra] | code >> (6 * extra));
    for (int i = extra - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
}

std::size_t utf8_length(std::string_view text) {
    const auto length = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(text[0])));
    if (length == 0) return 1;
    const auto continues = [](char byte) { return (byte & 0xC0) == 0x80; };
    const bool whole = length >= 2 && length <= 4 && length <= text.size() &&
                       std::ranges::all_of(text.substr(1, length - 1), continues);
    return whole ? length : 0;
}

}  // namespace sconce
