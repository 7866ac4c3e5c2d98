#include "io/assets/content_roots.h"

#include <algorithm>
#include <array>

#include "entities/base/text.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

/// Links may form a ring.
constexpr int max_listing_depth = 8;

bool in_asset_folder(std::string_view name) {
    constexpr std::array<std::string_view, 4> folders{"materials", "models", "textures", "scripts"};
    const std::string key = asset_key(name);
    return std::ranges::find(folders, key.substr(0, key.find('/'))) != folders.end();
}

}  // namespace

ContentRoots::ContentRoots(std::span<const fs::path> extra, const fs::path& level, const fs::path& built_in) {
    for (const fs::path& folder : extra) roots_.push_back({fs::absolute(folder).lexically_normal()});
    if (!level.empty()) {
        const fs::path folder = fs::absolute(level).lexically_normal().parent_path();
        roots_.push_back({folder});
        roots_.push_back({folder.parent_path(), true});
    }
    roots_.push_back({built_in});
}

const ContentRoots::Listing& ContentRoots::listing(const fs::path& folder) {
    const auto [found, is_new] = listings_.try_emplace(folder);
    std::error_code error;
    if (!is_new) return found->second;
    std::set<std::string> names;  // In a fixed order, whatever the file system's.
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
        names.insert(entry->path().filename());
    }
    for (const std::string& name : names) found->second.emplace(to_lower(name), name);
    return found->second;
}

std::vector<fs::path> ContentRoots::matches(const fs::path& folder, std::string_view name) {
    std::string forward(name);
    std::ranges::replace(forward, '\\', '/');
    std::vector<fs::path> paths{folder};
    for (const std::string_view part : split(forward, '/')) {
        if (part.empty() || part == ".") continue;
        std::vector<fs::path> deeper;
        for (const fs::path& path : paths) {
            if (part == "..") deeper.push_back(path / part);
            const auto [first, last] = listing(path).equal_range(to_lower(part));
            for (auto entry = first; entry != last; ++entry) {
                deeper.insert(entry->second == part ? deeper.begin() : deeper.end(), path / entry->second);
            }
        }
        paths = std::move(deeper);
    }
    return paths;
}

std::optional<fs::path> ContentRoots::find_in(const fs::path& folder, std::string_view name) {
    std::error_code error;
    if (name.starts_with('/') && fs::is_regular_file(name, error)) return name;
    for (const fs::path& path : matches(folder.empty() ? "." : folder, name)) {
        if (fs::is_regular_file(path, error)) return path;
    }
    return std::nullopt;
}

std::optional<fs::path> ContentRoots::find(std::span<const std::string> names) {
    for (const Root& root : roots_) {
        for (const std::string& name : names) {
            if (root.asset_folders_only && !in_asset_folder(name)) continue;
            if (auto path = find_in(root.folder, name)) return path;
        }
    }
    return std::nullopt;
}

std::string ContentRoots::name_of(const fs::path& file) {
    forget();
    const fs::path whole = fs::absolute(file).lexically_normal();
    for (const Root& root : roots_) {
        std::string name = whole.lexically_relative(root.folder).generic_string();
        const std::optional<fs::path> found = name.starts_with("..") ? std::nullopt : find(name);
        std::error_code error;
        if (found && fs::equivalent(*found, whole, error)) return name;
    }
    return whole.generic_string();
}

std::set<std::string> ContentRoots::list(const std::string& folder) {
    constexpr auto options =
        fs::directory_options::follow_directory_symlink | fs::directory_options::skip_permission_denied;
    std::set<std::string> names;
    for (const Root& root : roots_) {
        if (root.asset_folders_only && !in_asset_folder(folder)) continue;
        for (const fs::path& top : matches(root.folder, folder)) {
            std::error_code error;
            for (fs::recursive_directory_iterator entry(top, options, error), end; !error && entry != end;
                 entry.increment(error)) {
                if (entry.depth() >= max_listing_depth) entry.disable_recursion_pending();
                std::error_code broken_link;
                if (entry->is_regular_file(broken_link))
                    names.insert(asset_key(entry->path().lexically_relative(top).string()));
            }
        }
    }
    return names;
}

}  // namespace sconce
