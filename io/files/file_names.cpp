#include "io/files/file_names.h"

#include <algorithm>

#include "entities/base/text.h"
#include "io/files/text_encoding.h"

namespace sconce {

namespace fs = std::filesystem;

std::string extension_of(const fs::path& file) {
    return to_lower(file.extension().string());
}

fs::path whole_path(const fs::path& path) {
    const fs::path whole = fs::absolute(path.empty() ? "." : path).lexically_normal();
    return whole.has_filename() ? whole : whole.parent_path();
}

fs::path real_path(const fs::path& path) {
    std::error_code unreachable;
    fs::path real = fs::weakly_canonical(path, unreachable);
    return unreachable ? path : real;
}

std::string file_key(std::string_view name) {
    std::string key;
    while (!name.empty()) {
        const std::size_t length = utf8_length(name);
        if (length > 2) {
            key += name.substr(0, length);
        } else {
            char32_t code = length == 2 ? (name[0] & 0x1F) << 6 | (name[1] & 0x3F) : name[0] & 0xFF;
            const bool capital = (code >= 'A' && code <= 'Z') || (code >= 0xC0 && code <= 0xDE && code != 0xD7) ||
                                 (code >= 0x410 && code <= 0x42F);  // Latin and Cyrillic.
            if (capital) code += 0x20;
            append_utf8(key, code == '\\' ? U'/' : code);
        }
        name.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return key;
}

std::optional<fs::path> find_in_any_case(const fs::path& folder, std::string name) {
    std::ranges::replace(name, '\\', '/');
    std::error_code error;
    fs::path found = folder;
    for (const fs::path& part : fs::path(name)) {
        fs::path next = found / part;
        for (fs::directory_iterator entry(found.empty() ? "." : found, error), end;
             entry != end && !fs::exists(next, error); entry.increment(error)) {
            if (file_key(entry->path().filename().string()) == file_key(part.string()))
                next = found / entry->path().filename();
        }
        found = std::move(next);
    }
    return fs::is_regular_file(found, error) ? std::optional(found) : std::nullopt;
}

}  // namespace sconce
