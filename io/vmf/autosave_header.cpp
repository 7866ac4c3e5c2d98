#include "io/vmf/autosave_header.h"

#include <fmt/format.h>

#include <charconv>

#include "entities/base/diagnostics.h"
#include "io/vmf/key_values.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view header_name = "sconce_autosave";
constexpr std::string_view header_end = "\n}\n";

/// A VMF has no escapes, so the header brings its own, as in a URL.
std::string escaped(std::string_view text) {
    std::string result;
    for (const char symbol : text) {
        const auto byte = static_cast<unsigned char>(symbol);
        result += byte < ' ' || byte == '"' || byte == '%' ? fmt::format("%{:02x}", byte) : std::string(1, symbol);
    }
    return result;
}

std::string unescaped(std::string_view text) {
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        auto byte = static_cast<unsigned char>(text[at]);
        if (byte == '%' && at + 2 < text.size()) {
            std::from_chars(&text[at + 1], &text[at + 1] + 2, byte, 16);
            at += 2;
        }
        result += static_cast<char>(byte);
    }
    return result;
}

KeyNode escaped_pair(std::string_view key, const std::string& value) {
    return KeyNode::pair(escaped(key), escaped(value));
}

}  // namespace

std::string format_autosave_header(const AutosaveHeader& header) {
    KeyNode block = KeyNode::block(std::string(header_name), {escaped_pair("file", header.file)});
    for (const fs::path& place : header.content) block.children.push_back(escaped_pair("content", place));
    for (const fs::path& fgd : header.fgds) block.children.push_back(escaped_pair("fgd", fgd));
    for (const auto& [name, text] : header.drafts)
        block.child_block("drafts").children.push_back(escaped_pair(name, text));
    for (const auto& [file, fingerprint] : header.fingerprints)
        block.child_block("fingerprints").children.push_back(escaped_pair(file.string(), fingerprint));
    return format_key_values(KeyNode::block("", {std::move(block)}), false);
}

AutosaveHeader take_autosave_header(std::string_view& text, const std::string& file) {
    const std::size_t end = text.find(header_end);
    if (!text.starts_with(header_name) || end == std::string_view::npos)
        throw InputError(file, 1, "this is not an autosave");
    KeyNode block = std::move(parse_key_values(text.substr(0, end + header_end.size()), file).children.front());
    text.remove_prefix(end + header_end.size());

    AutosaveHeader header;
    for (const KeyNode& pair : block.children) {
        if (pair.is_pair("file")) header.file = unescaped(pair.value);
        if (pair.is_pair("content")) header.content.emplace_back(unescaped(pair.value));
        if (pair.is_pair("fgd")) header.fgds.emplace_back(unescaped(pair.value));
    }
    for (const KeyNode& pair : block.child_block("drafts").children)
        header.drafts[unescaped(pair.key)] = unescaped(pair.value);
    for (const KeyNode& pair : block.child_block("fingerprints").children)
        header.fingerprints[unescaped(pair.key)] = unescaped(pair.value);
    return header;
}

}  // namespace sconce
