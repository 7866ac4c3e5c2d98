#pragma once

#include <filesystem>
#include <list>

#include "app/project/work_files.h"
#include "entities/check/check.h"
#include "entities/compile/compiler.h"
#include "entities/level/document.h"
#include "io/assets/content_library.h"

namespace sconce {

/// Where to look for what a level names, besides the level's own folder.
struct ContentOptions {
    std::vector<std::filesystem::path> folders;  ///< Folders, games, archives, and levels for the folders around them.
    std::vector<std::filesystem::path> fgds;     ///< Loaded on top of Sconce's own.

    bool operator==(const ContentOptions&) const = default;
};

/// One open level with all that belongs to it. The editor and the command line both work through this.
class Project {
public:
    /// Reads a `.vmf` or a `.map`. Throws InputError.
    Project(const std::filesystem::path& file, const ContentOptions& content);
    /// As if `level` had been read from `file`, which may be empty.
    Project(Level level, const std::filesystem::path& file, const ContentOptions& content);
    /// The same work, with its history, among other content. No transaction may be open.
    Project(const Project& earlier, const ContentOptions& content);

    const std::filesystem::path& file() const { return file_; }
    /// Holds the earlier names of the level too, and the folders of files that the user chose.
    ContentOptions content() const;
    Document& document() { return document_; }
    const Level& level() const { return document_.level(); }
    const EntityClasses& classes() const { return classes_; }
    ContentLibrary& library() { return library_; }
    Compiler& compiler() { return compiler_; }
    Warnings& warnings() { return warnings_; }

    /// Empty until the first `compile`.
    Scene& scene() { return scene_; }
    const Scene& scene() const { return scene_; }

    struct Changes {
        std::set<ObjectId> objects;
        SceneChanges parts;

        /// Empties `other` into this. It takes no memory.
        void merge(Changes& other);
    };
    /// Brings the scene up to date with the document. If it throws, the next call makes up for it.
    Changes compile();
    /// Does the work of the next `compile`, which will report it. Any thread may, while no other uses the project.
    void compile_ahead();
    /// Whether any file that the level depends on has changed, or has appeared, since the last call.
    bool take_file_changes();
    /// Makes the next `compile` read all those files again.
    void forget_assets();

    /// Leaves out of the scene what lies outside `box`, from the next `compile` on.
    void limit_to(const std::optional<Bounds>& box);
    const std::optional<Bounds>& limit() const { return limit_; }

    /// The scene must be up to date. Whether its light reaches it can be told only if it is baked.
    Problems check();

    /// Writes a VMF and all drafts, each atomically and with a backup, and takes `file` as its name. Throws InputError,
    /// and then the project is still unsaved.
    void save(const std::filesystem::path& file);
    bool modified() const { return unsaved_ || document_.modified(); }
    /// The files that saving as `file` would overwrite, and that another program has changed since they were read.
    std::vector<std::filesystem::path> changed_on_disk(const std::filesystem::path& file) {
        return work_files_.changed_on_disk(file);
    }

    const std::map<std::string, std::string>& unsaved_drafts() const { return library_.drafts; }
    const Fingerprints& fingerprints() const { return work_files_.fingerprints; }
    /// For a level from an autosave: it is unsaved, and its files are to be compared with these.
    void mark_recovered(Fingerprints fingerprints);

private:
    Project(const std::filesystem::path& file, const ContentOptions& content, std::optional<Level> level);
    EntityClasses read_classes();
    void reload_classes();

    std::filesystem::path file_;
    ContentOptions content_;
    Warnings warnings_;
    EntityClasses classes_;
    std::list<EntityClasses> replaced_classes_;  ///< Panels may still point into these.
    FileTimes fgd_times_;
    bool fgds_changed_ = false;
    ContentLibrary library_;
    Document document_;
    Compiler compiler_;
    std::string first_file_;  ///< Instances are found from here.
    std::vector<Diagnostic> reading_warnings_;
    std::vector<Diagnostic> fgd_warnings_;
    Scene scene_;
    std::optional<Bounds> limit_;
    bool compiled_ = false;
    bool compile_threw_ = false;
    Changes unreported_;
    bool unsaved_ = false;  ///< Whatever the history says.
    WorkFiles work_files_{library_, file_};
};

}  // namespace sconce
