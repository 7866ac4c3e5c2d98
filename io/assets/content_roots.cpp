#include "io/assets/content_roots.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <new>
#include <ranges>
#include <string_view>
#include <utility>

#include "entities/base/text.h"
#include "io/assets/archive.h"
#include "io/assets/game_info.h"
#include "io/files/file_names.h"
#include "io/files/read_file.h"
#include "io/files/text_encoding.h"

namespace sconce {

namespace {

namespace fs = std::filesystem;

/// Links may form a ring.
constexpr int max_listing_depth = 8;
/// Of the files that one name may mean, where folders differ only in letter case.
constexpr std::size_t most_matches = 64;

bool in_asset_folder(std::string_view name) {
    constexpr std::array<std::string_view, 4> folders{"materials", "models", "textures", "scripts"};
    const std::string key = asset_key(name);
    return std::ranges::find(folders, key.substr(0, key.find('/'))) != folders.end();
}

fs::path as_path(std::string_view name) {
    std::string forward(name);
    std::ranges::replace(forward, '\\', '/');
    return forward;
}

bool is_folder(const fs::path& path) {
    std::error_code ignored;
    return fs::is_directory(path, ignored);
}

bool is_level(const fs::path& path) {
    return !is_folder(path) && (extension_of(path) == ".vmf" || extension_of(path) == ".map");
}

}  // namespace

std::optional<std::string> ContentRoots::Root::name_of(const fs::path& whole) const {
    if (std::mismatch(path.begin(), path.end(), whole.begin(), whole.end()).first != path.end()) return std::nullopt;
    std::string name = whole.lexically_relative(path).generic_string();
    if (kind == Kind::asset_folders && !in_asset_folder(name)) return std::nullopt;
    return name;
}

ContentRoots::ContentRoots(std::span<const fs::path> extra, const fs::path& level, const fs::path& built_in)
    : extra_(extra.begin(), extra.end()), level_(level), built_in_(built_in) {
    std::vector<fs::path> places;
    for (const fs::path& given : extra) {
        const fs::path place = whole_path(given);
        if (is_level(place)) {
            mount_level(place);
            continue;
        }
        places.push_back(same_name(place.filename().string(), "gameinfo.txt") ? place.parent_path() : place);
        if (is_folder(places.back())) mount(places.back());
    }
    if (!level.empty()) mount_level(whole_path(level));
    // Only a game that the user named is mounted: a gameinfo.txt beside a stranger's level could list any folder.
    for (const fs::path& place : places) is_folder(place) ? mount_within(place) : mount(place);
    if (!built_in.empty()) roots_.push_back({whole_path(built_in), Kind::built_in});
}

void ContentRoots::mount(const fs::path& place, Kind kind) {
    if (std::ranges::any_of(roots_, [&](const Root& root) { return root.path == place && !root.came_with_level(); }))
        return;
    if (!is_folder(place)) watch(place, mounted_);
    try {
        roots_.insert(std::ranges::find(roots_, Kind::built_in, &Root::kind),
                      {place, kind, is_folder(place) ? nullptr : std::make_shared<const Archive>(place)});
    } catch (const InputError& error) {
        faults_.push_back(error.diagnostic());
    }
}

void ContentRoots::mount_level(const fs::path& level) {
    roots_.push_back({level.parent_path(), Kind::level_folder});
    roots_.push_back({level.parent_path().parent_path(), Kind::asset_folders});
}

void ContentRoots::mount_within(const fs::path& folder) {
    if (const std::vector<fs::path> info = matches(folder, "gameinfo.txt"); !info.empty()) {
        watch(info.front(), mounted_);
        try {
            for (const std::string& path : parse_game_info(read_text(info.front()), info.front()))
                mount_search_path(folder.parent_path(), path);
            return;
        } catch (const InputError& error) {  // Other engines have a file of that name too.
            faults_.push_back(error.diagnostic());
        }
    }
    for (const auto& [key, name] : listing(folder) | std::views::reverse) {  // pak1.pak overrides pak0.pak.
        if (is_archive(name)) mount(folder / name);
    }
}

/// Games list places that are not installed, such as those of other languages, so none is missed.
void ContentRoots::mount_search_path(const fs::path& base, const fs::path& path) {
    const auto places_named = [&](const fs::path& name) {
        const fs::path whole = whole_path(base / name);
        const std::optional<std::string> inside = Root{base}.name_of(whole);
        if (inside) return matches(base, *inside);
        return is_folder(whole) ? std::vector{whole} : matches(whole.parent_path(), whole.filename().string());
    };
    if (path.filename() == "*") {
        for (const fs::path& folder : places_named(path.parent_path())) {
            for (const auto& [key, name] : listing(folder)) {
                if (is_archive(name) || is_folder(folder / name)) mount(folder / name);
            }
        }
        return;
    }
    if (extension_of(path) == ".vpk") {
        for (const fs::path& file : places_named(path.parent_path() / (path.stem().string() + "_dir.vpk"))) mount(file);
    }
    for (const fs::path& place : places_named(path)) {
        mount(place);
        for (const auto& [key, name] : listing(place)) {  // Later games do not list these.
            if (key.starts_with("pak") && key.ends_with("_dir.vpk")) mount(place / name);
        }
    }
}

bool ContentRoots::use_wads(std::string_view list) {
    if (list == wads_) return false;
    wads_ = list;
    missing_wads_.clear();
    std::erase_if(roots_, [](const Root& root) { return root.kind == Kind::level_wad; });
    for (const std::string_view entry : split(list, ';')) {
        if (trim(entry).empty()) continue;
        // The path is that on the author's machine, so the bare name is tried too.
        const fs::path path = as_path(trim(entry));
        const std::string name = fs::path(path.filename()).replace_extension(".wad");
        const auto file =
            find(std::array<std::string, 5>{path, name, "wads/" + name, "gfx/" + name, "textures/" + name});
        file ? mount(*file, Kind::level_wad) : missing_wads_.push_back(name);
    }
    return true;
}

std::vector<Diagnostic> ContentRoots::faults() const {
    std::vector<Diagnostic> all = faults_;
    for (const fs::path& link : refused_links_) {
        const fs::path folder = is_folder(link) ? real_path(link) : real_path(link).parent_path();
        all.push_back(
            {link, 0,
             fmt::format("is a link out of the content folders; to use it, add '{}' as content", folder.string())});
    }
    return all;
}

void ContentRoots::forget() {
    listings_.clear();
    refused_links_.clear();
}

bool ContentRoots::take_changes() {
    bool changed = sconce::take_changes(mounted_);
    mounts_changed_ |= changed;
    // A folder's time also changes whenever a level is saved into it, so only the names that were wanted count.
    for (auto& [folder, misses] : misses_) {
        if (misses.keys.empty()) continue;
        const fs::file_time_type now = time_of(folder);
        if (std::exchange(misses.time, now) == now) continue;
        listings_.erase(folder);
        const Listing& names = listing(folder);
        changed |= std::erase_if(misses.keys, [&](const std::string& key) { return names.contains(key); }) > 0;
    }
    return changed;
}

void ContentRoots::reload() {
    forget();
    mounts_changed_ |= sconce::take_changes(mounted_);
    if (!mounts_changed_ && missing_wads_.empty()) return;
    ContentRoots fresh(extra_, level_, built_in_);
    for (const fs::path& folder : adopted_) fresh.mount(fresh.adopted_.emplace_back(folder));
    fresh.use_wads(wads_);
    *this = std::move(fresh);
}

std::vector<fs::path> ContentRoots::folders(const std::string& name) {
    std::vector<fs::path> found;
    for (const Root& root : roots_) {
        if (!root.archive) std::ranges::copy(matches(root.path, name), std::back_inserter(found));
    }
    return found;
}

std::vector<fs::path> ContentRoots::places() const {
    std::vector<fs::path> paths;
    for (const Root& root : roots_) {
        if (root.kind != Kind::asset_folders) paths.push_back(root.path);
    }
    return paths;
}

const ContentRoots::Listing& ContentRoots::listing(const fs::path& folder) {
    if (const auto known = listings_.find(folder); known != listings_.end()) return known->second;
    Misses& misses = misses_[folder];
    if (misses.keys.empty()) misses.time = time_of(folder);
    std::error_code error;
    std::set<std::string> names;  // In a fixed order, whatever the file system's.
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
        names.insert(entry->path().filename());
    }
    if (error == std::errc::not_enough_memory) throw std::bad_alloc();
    Listing entries;
    for (const std::string& name : names) entries.emplace(file_key(name), name);
    return listings_.emplace(folder, std::move(entries)).first->second;
}

std::vector<fs::path> ContentRoots::matches(const fs::path& folder, std::string_view name) {
    std::vector<fs::path> paths{folder};
    for (const std::string_view part : split(name, '/')) {
        if (part.empty() || part == ".") continue;
        std::vector<fs::path> deeper;
        for (const fs::path& path : paths) {
            const auto [first, last] = listing(path).equal_range(file_key(part));
            if (first == last) misses_[path].keys.insert(file_key(part));
            for (auto entry = first; entry != last; ++entry) {
                deeper.insert(entry->second == part ? deeper.begin() : deeper.end(), path / entry->second);
            }
        }
        deeper.resize(std::min(deeper.size(), most_matches));
        paths = std::move(deeper);
    }
    return paths;
}

bool ContentRoots::ends_outside(const fs::path& path) const {
    const fs::path real = real_path(path);
    return std::ranges::none_of(
        roots_, [&](const Root& root) { return Root{real_path(root.path), root.kind}.name_of(real).has_value(); });
}

bool ContentRoots::admits(const Root& root, const fs::path& path) {
    if (!root.came_with_level() || !ends_outside(path)) return true;
    fs::path link = root.path;
    for (const fs::path& part : path.lexically_relative(root.path)) {
        link /= part;
        if (ends_outside(link)) break;
    }
    refused_links_.insert(link);
    return false;
}

std::optional<fs::path> ContentRoots::file_in(const Root& root, const std::string& name) {
    if (root.kind == Kind::asset_folders && !in_asset_folder(name)) return std::nullopt;
    if (root.archive) {
        const std::string key = file_key(name);
        return root.archive->entries().contains(key) ? std::optional(root.path / key) : std::nullopt;
    }
    std::error_code error;
    for (const fs::path& path : matches(root.path, name)) {
        if (fs::is_regular_file(path, error) && admits(root, path)) return path;
    }
    return std::nullopt;
}

std::optional<fs::path> ContentRoots::find_in(const fs::path& folder, std::string_view name) {
    const fs::path whole = whole_path(folder / as_path(name));
    for (const Root& root : roots_) {
        const std::optional<std::string> inside = root.name_of(whole);
        if (auto file = inside ? file_in(root, *inside) : std::nullopt) return file;
    }
    return std::nullopt;
}

bool ContentRoots::is_outside(const fs::path& folder, std::string_view name) const {
    const fs::path whole = whole_path(folder / as_path(name));
    return std::ranges::none_of(roots_, [&](const Root& root) { return root.name_of(whole).has_value(); });
}

std::optional<fs::path> ContentRoots::find(std::span<const std::string> names) {
    std::vector<std::string> normal;
    for (const std::string& name : names) normal.push_back(as_path(name).lexically_normal());
    for (const Root& root : roots_) {
        for (const std::string& name : normal) {
            const bool leaves = name.starts_with('/') || name.starts_with("../");
            if (auto file = leaves ? find_in(root.path, name) : file_in(root, name)) return file;
        }
    }
    return std::nullopt;
}

std::function<std::string()> ContentRoots::reader_of(const fs::path& found) const {
    for (const Root& root : roots_) {
        if (const auto key = root.archive ? root.name_of(found) : std::nullopt)
            return [archive = root.archive, key] { return archive->read(*key); };
    }
    return [found] { return read_bytes(found); };
}

std::string ContentRoots::read_text(const fs::path& found) const {
    std::error_code in_archive;
    return fs::exists(found, in_archive) ? sconce::read_text(found) : decode_text(read(found));
}

bool ContentRoots::is_editable(const fs::path& found) const {
    return std::ranges::none_of(
        roots_, [&](const Root& root) { return (root.archive || root.kind == Kind::built_in) && root.name_of(found); });
}

std::string ContentRoots::name_of(const fs::path& file) {
    forget();
    const fs::path whole = whole_path(file);
    if (is_outside({}, whole.string())) mount(adopted_.emplace_back(whole.parent_path()));
    if (!find_in({}, whole.string()) && ends_outside(whole)) {
        mount(adopted_.emplace_back(real_path(whole).parent_path()));
        forget();
    }
    for (const Root& root : roots_) {
        const std::optional<std::string> name = root.name_of(whole);
        const std::optional<fs::path> found = name ? find(*name) : std::nullopt;
        std::error_code error;
        if (found && fs::equivalent(*found, whole, error)) return *name;
    }
    return whole.generic_string();
}

std::set<std::string> ContentRoots::list(const std::string& folder) {
    constexpr auto options =
        fs::directory_options::follow_directory_symlink | fs::directory_options::skip_permission_denied;
    std::set<std::string> names;
    for (const Root& root : roots_) {
        if (root.archive) {
            const Archive::Entries& entries = root.archive->entries();
            for (auto entry = entries.lower_bound(folder); entry != entries.end() && entry->first.starts_with(folder);
                 ++entry)
                names.insert(entry->first.substr(folder.size()));
        }
        if (root.archive || (root.kind == Kind::asset_folders && !in_asset_folder(folder))) continue;
        for (const fs::path& top : matches(root.path, folder)) {
            if (!admits(root, top)) continue;
            std::error_code error;
            for (fs::recursive_directory_iterator entry(top, options, error), end; !error && entry != end;
                 entry.increment(error)) {
                std::error_code broken_link;
                const bool refused = entry->is_symlink(broken_link) && !admits(root, entry->path());
                if (refused || entry.depth() >= max_listing_depth) entry.disable_recursion_pending();
                if (!refused && entry->is_regular_file(broken_link))
                    names.insert(asset_key(entry->path().lexically_relative(top).string()));
            }
        }
    }
    return names;
}

}  // namespace sconce
