#include "io/fgd/fgd_sections.h"

#include <algorithm>
#include <array>
#include <string>

#include "entities/base/text.h"

namespace sconce {
namespace {

/// Not every line that starts with `@` does: `@resources` is part of a class, and help may run over lines.
bool starts_directive(std::string_view line) {
    constexpr std::array<std::string_view, 6> others{"include",           "mapsize", "autovisgroup",
                                                     "materialexclusion", "snippet", "version"};
    line = trim(line);
    if (!line.starts_with('@')) return false;
    const std::string word = to_lower(line.substr(1, line.find_first_of(" \t(=[\"") - 1));
    return word.ends_with("class") || std::ranges::count(others, word) > 0;
}

}  // namespace

std::vector<FgdSection> split_fgd(std::string_view text) {
    std::vector<FgdSection> sections{{text.substr(0, 0), 1}};
    for (int number = 1; !text.empty(); ++number) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        const std::string_view line = text.substr(0, end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
        if (starts_directive(line)) sections.push_back({line.substr(0, 0), number});
        sections.back().text = {sections.back().text.begin(), line.end()};
        text.remove_prefix(line.size());
    }
    return sections;
}

}  // namespace sconce
