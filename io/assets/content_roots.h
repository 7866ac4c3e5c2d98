#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "entities/base/diagnostics.h"
#include "io/assets/file_cache.h"

namespace sconce {

class Archive;

/// Finds files by the names that levels give them: in any letter case and with either slash. Nothing outside the roots
/// is ever found. Each folder is listed once; `forget` makes new files show.
///
/// A link in a folder that the user named may lead anywhere. One that came with a level must lead into a root.
///
/// A file in an archive has a path as if the archive were a folder, so get the bytes of what is found with `read`.
class ContentRoots {
public:
    /// Searches the folders among `extra`, the folder of `level`, the asset folders of that folder's parent, the
    /// archives and the games of `extra`, the level's WADs, and last `built_in`. A level among `extra` brings the
    /// folders that `level` does.
    ContentRoots(std::span<const std::filesystem::path> extra, const std::filesystem::path& level,
                 const std::filesystem::path& built_in);

    /// Takes the value of a world's `wad` key. Returns whether it differs from the last.
    bool use_wads(std::string_view list);
    /// Those of its WADs that were not found.
    const std::vector<std::string>& missing_wads() const { return missing_wads_; }
    /// What could not be mounted, and the links that were not followed.
    std::vector<Diagnostic> faults() const;
    /// The folders and archives, in the order of the search.
    std::vector<std::filesystem::path> places() const;

    /// The first root that has any of `names` decides.
    std::optional<std::filesystem::path> find(std::span<const std::string> names);
    std::optional<std::filesystem::path> find(const std::string& name) { return find({&name, 1}); }
    /// Starts from a folder that is a root or lies in one.
    std::optional<std::filesystem::path> find_in(const std::filesystem::path& folder, std::string_view name);
    /// Whether `name`, from that folder, leads out of all roots.
    bool is_outside(const std::filesystem::path& folder, std::string_view name) const;

    /// Whether a path, which need not exist, ends outside all roots once its links are followed.
    bool ends_outside(const std::filesystem::path& path) const;

    // Both throw InputError.
    std::string read(const std::filesystem::path& found) const { return reader_of(found)(); }
    std::string read_text(const std::filesystem::path& found) const;
    /// A `read` that any thread may call later.
    std::function<std::string()> reader_of(const std::filesystem::path& found) const;
    /// Whether it is a file of its own, and not one of Sconce's.
    bool is_editable(const std::filesystem::path& found) const;

    /// The name under which `find` gives a file that the user chose. If it is under no root, its folder becomes one.
    std::string name_of(const std::filesystem::path& file);
    /// The folders that became roots in that way.
    const std::vector<std::filesystem::path>& adopted() const { return adopted_; }
    /// The `asset_key` of every file under `folder` in any root, relative to that folder.
    std::set<std::string> list(const std::string& folder);

    /// The folders of that name in all roots.
    std::vector<std::filesystem::path> folders(const std::string& name);

    void forget();
    /// Whether an archive or a `gameinfo.txt` has changed since the last call, or a name that was looked for in vain
    /// has appeared.
    bool take_changes();
    /// As `forget`. It also mounts everything again if an archive or a game has changed, or if a WAD was missing.
    void reload();

private:
    enum class Kind : std::uint8_t { plain, level_folder, asset_folders, level_wad, built_in };
    struct Root {
        std::filesystem::path path;
        Kind kind = Kind::plain;
        std::shared_ptr<const Archive> archive;

        bool came_with_level() const { return kind == Kind::level_folder || kind == Kind::asset_folders; }
        /// The name of a whole, normal path within this root.
        std::optional<std::string> name_of(const std::filesystem::path& whole) const;
    };
    /// From the keys of names to real ones.
    using Listing = std::multimap<std::string, std::string>;
    /// The keys that were not found in a folder, as it was at `time`.
    struct Misses {
        std::filesystem::file_time_type time;
        std::set<std::string> keys;
    };

    void mount(const std::filesystem::path& place, Kind kind = Kind::plain);
    void mount_level(const std::filesystem::path& level);
    /// What the folder's `gameinfo.txt` lists, or else the archives in it.
    void mount_within(const std::filesystem::path& folder);
    void mount_search_path(const std::filesystem::path& base, const std::filesystem::path& path);
    const Listing& listing(const std::filesystem::path& folder);
    std::optional<std::filesystem::path> file_in(const Root& root, const std::string& name);
    /// Whether `path`, which was reached through `root`, may be read. If not, that is noted.
    bool admits(const Root& root, const std::filesystem::path& path);
    /// Every file or folder that `name` could mean, the exact spelling first.
    std::vector<std::filesystem::path> matches(const std::filesystem::path& folder, std::string_view name);

    // As given to the constructor.
    std::vector<std::filesystem::path> extra_;
    std::filesystem::path level_;
    std::filesystem::path built_in_;

    std::vector<Root> roots_;
    FileTimes mounted_;  ///< The archives and the lists of games.
    bool mounts_changed_ = false;
    std::map<std::filesystem::path, Misses> misses_;
    std::map<std::filesystem::path, Listing> listings_;
    std::string wads_;
    std::vector<std::string> missing_wads_;
    std::vector<Diagnostic> faults_;
    std::set<std::filesystem::path> refused_links_;
    std::vector<std::filesystem::path> adopted_;
};

}  // namespace sconce
