#pragma once

#include <filesystem>
#include <memory>
#include <utility>
#include <vector>

#include "app/project/project.h"
#include "io/vmf/autosave_header.h"

namespace sconce {

/// All that is unsaved in a project, as of one moment. It is cheap to take, and another thread may write it.
struct Snapshot {
    explicit Snapshot(const Project& project);

    AutosaveHeader header;  ///< Its drafts are only those that differ from their files.
    Level level;
};

/// One window's place for unsaved work, in the user's data folder. The place is locked for as long as this object or
/// its process lasts, which tells the work of a running editor from that of one that died.
class Autosave {
public:
    /// A new place. Nothing is on disk until the first `write`.
    Autosave();
    Autosave(const Autosave&) = delete;
    Autosave& operator=(const Autosave&) = delete;
    /// Leaves what was written.
    ~Autosave();

    /// The places with work that no editor holds, newest first. They are locked in turn.
    static std::vector<std::unique_ptr<Autosave>> abandoned();

    /// A VMF with one more block at its start.
    const std::filesystem::path& file() const { return file_; }
    /// Of the level that the work belongs to; empty if that had no name, or if it cannot be told.
    std::filesystem::path level_file() const;

    // Both throw InputError.
    void write(const Snapshot& snapshot);
    /// The project as it was last written. It counts as unsaved.
    std::unique_ptr<Project> recover() const;

    void discard();

private:
    explicit Autosave(std::filesystem::path file) : file_(std::move(file)) {}
    std::filesystem::path lock_file() const;
    bool lock();

    std::filesystem::path file_;
    int lock_ = -1;
};

}  // namespace sconce
