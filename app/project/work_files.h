#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>

#include "io/assets/content_library.h"

namespace sconce {

/// A hash of each file's bytes as they were last read or written, by whole path; empty for one that did not exist.
using Fingerprints = std::map<std::filesystem::path, std::string>;

/// The files that a project writes: its level, and its drafts, which are the materials and grades that were edited.
class WorkFiles {
public:
    WorkFiles(ContentLibrary& library, const std::filesystem::path& level_file)
        : library_(library), level_file_(level_file) {}

    void note_read(const std::filesystem::path& file);
    /// Gives the library those of a level's drafts that differ from their files. Returns the names whose text changed.
    std::set<std::string> use_drafts(std::map<std::string, std::string> drafts);

    // Atomically and with a backup. Both throw InputError.
    void write(const std::filesystem::path& file, std::string_view text);
    void save_drafts();

    /// Those of `file` and the drafts' files that another program has changed since they were read.
    std::vector<std::filesystem::path> changed_on_disk(const std::filesystem::path& file);

    void carry_on(const WorkFiles& earlier);

    Fingerprints fingerprints;

private:
    struct SavedDraft {
        std::string original;  ///< From before the first save. Undoing goes back to it.
        std::string last;
    };

    /// Where a draft is to be saved; nothing if its name leads out of the content.
    std::optional<std::filesystem::path> place_of(const std::string& draft);

    ContentLibrary& library_;
    const std::filesystem::path& level_file_;
    std::map<std::string, SavedDraft> saved_drafts_;
};

}  // namespace sconce
