#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace sconce {

/// The block at the start of an autosave: what a project holds besides its level.
struct AutosaveHeader {
    std::filesystem::path file;  ///< Empty for a level with no name.
    std::vector<std::filesystem::path> content;
    std::vector<std::filesystem::path> fgds;
    std::map<std::string, std::string> drafts;
    std::map<std::filesystem::path, std::string> fingerprints;

    bool operator==(const AutosaveHeader&) const = default;
};

std::string format_autosave_header(const AutosaveHeader& header);

/// Takes it off the start of `text`, which leaves a VMF. Throws InputError.
AutosaveHeader take_autosave_header(std::string_view& text, const std::string& file);

}  // namespace sconce
