#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

namespace sconce {

/// Finds files by the names that levels give them: in any letter case and with either slash. Each folder is listed
/// once; `forget` makes new files show.
class ContentRoots {
public:
    /// Searches `extra`, then the folder of `level`, then the asset folders of that folder's parent, then `built_in`.
    ContentRoots(std::span<const std::filesystem::path> extra, const std::filesystem::path& level,
                 const std::filesystem::path& built_in);

    /// The first root that has any of `names` decides.
    std::optional<std::filesystem::path> find(std::span<const std::string> names);
    std::optional<std::filesystem::path> find(const std::string& name) { return find({&name, 1}); }
    /// Looks in one folder, which need not be a root.
    std::optional<std::filesystem::path> find_in(const std::filesystem::path& folder, std::string_view name);

    /// The name under which `find` gives `file`; its whole path if it is under no root.
    std::string name_of(const std::filesystem::path& file);
    /// The `asset_key` of every file under `folder` in any root, relative to that folder.
    std::set<std::string> list(const std::string& folder);

    void forget() { listings_.clear(); }

private:
    struct Root {
        std::filesystem::path folder;
        bool asset_folders_only = false;
    };
    /// From lower-case names to real ones.
    using Listing = std::multimap<std::string, std::string>;

    const Listing& listing(const std::filesystem::path& folder);
    /// Every file or folder that `name` could mean, the exact spelling first.
    std::vector<std::filesystem::path> matches(const std::filesystem::path& folder, std::string_view name);

    std::vector<Root> roots_;
    std::map<std::filesystem::path, Listing> listings_;
};

}  // namespace sconce
