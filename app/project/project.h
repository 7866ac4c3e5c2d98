#pragma once

#include <filesystem>

#include "entities/check/check.h"
#include "entities/compile/compiler.h"
#include "entities/level/document.h"
#include "io/assets/content_library.h"

namespace sconce {

/// Where to look for what a level names, besides the level's own folder.
struct ContentOptions {
    std::vector<std::filesystem::path> folders;
    std::vector<std::filesystem::path> fgds;  ///< Loaded on top of Sconce's own.
};

/// One open level with all that belongs to it. The editor and the command line both work through this.
class Project {
public:
    /// Reads a `.vmf` or a `.map`. Throws InputError.
    Project(const std::filesystem::path& file, const ContentOptions& content);
    /// As if `level` had been read from `file`, which may be empty.
    Project(Level level, const std::filesystem::path& file, const ContentOptions& content);

    const std::filesystem::path& file() const { return file_; }
    /// Holds the folders of earlier names of the level too.
    const ContentOptions& content() const { return content_; }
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
    };
    /// Brings the scene up to date with the document.
    Changes compile();
    /// Makes the next `compile` read all materials, models, tables and instances again.
    void forget_assets();

    /// Leaves out of the scene what lies outside `box`, from the next `compile` on.
    void limit_to(const std::optional<Bounds>& box);
    const std::optional<Bounds>& limit() const { return limit_; }

    /// The scene must be up to date.
    Problems check();

    /// Writes a VMF and all drafts, each atomically, and takes `file` as its name. Throws InputError.
    void save(const std::filesystem::path& file);

private:
    Project(const std::filesystem::path& file, const ContentOptions& content, std::optional<Level> level);

    /// Hands the level's drafts to the library, and returns the objects that are to be compiled for that.
    std::set<ObjectId> apply_drafts();
    void save_drafts();

    std::filesystem::path file_;
    ContentOptions content_;
    Warnings warnings_;
    EntityClasses classes_;
    ContentLibrary library_;
    Document document_;
    Compiler compiler_;
    std::string first_file_;  ///< Instances are found from here.
    std::vector<Diagnostic> reading_warnings_;
    Scene scene_;
    std::optional<Bounds> limit_;
    bool compiled_ = false;
    /// Of each draft that was saved: the text from before the first save, which undoing goes back to, and the last.
    std::map<std::string, std::pair<std::string, std::string>> saved_drafts_;
};

}  // namespace sconce
