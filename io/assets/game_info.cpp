#include "io/assets/game_info.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "entities/base/diagnostics.h"
#include "entities/base/text.h"
#include "io/vmf/key_values.h"

namespace sconce {

namespace {

/// A key joins the uses of its path with `+`. Those for programs and for writing are of no interest.
bool holds_content(std::string_view key) {
    return std::ranges::any_of(split(key, '+'), [](std::string_view use) {
        return same_name(use, "game") || same_name(use, "mod") || same_name(use, "platform");
    });
}

}  // namespace

std::vector<std::string> parse_game_info(std::string_view text, const std::filesystem::path& file) {
    const KeyNode root = parse_script(text, file);
    const KeyNode* block = &root;
    for (const char* name : {"GameInfo", "FileSystem", "SearchPaths"}) {
        const KeyNode* inner = block->find_block(name);
        if (inner == nullptr) throw InputError(file, block->line, fmt::format("expected a block named {}", name));
        block = inner;
    }
    std::vector<std::string> paths;
    for (const KeyNode& pair : block->children) {
        if (pair.kind != KeyNode::Kind::pair || !holds_content(pair.key)) continue;
        std::string path = pair.value;
        std::ranges::replace(path, '\\', '/');
        if (const std::size_t end = path.find('|', 1); path.starts_with('|') && end != std::string::npos) {
            // The other marks stand for the engine's folder, or for that of a game that Steam keeps.
            const bool own = has_prefix(path, "|gameinfo_path|");
            path.replace(0, end + 1, own ? file.parent_path().filename().string() + "/" : "");
        }
        paths.push_back(std::move(path));
    }
    return paths;
}

}  // namespace sconce
