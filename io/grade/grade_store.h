#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <utility>

#include "io/assets/content_roots.h"
#include "io/assets/file_cache.h"
#include "io/grade/grade_file.h"

namespace sconce {

/// The table that a layer of the grade named `grade` calls `table`, in any of the content folders.
std::optional<std::filesystem::path> find_table_in_content(ContentRoots& roots, const std::string& table,
                                                           const std::string& grade, Warnings& warnings);

/// The grades of a level, by the names that its `filename` keys give them. A file is read again only once it has
/// changed, and a grade is baked again only once it differs. The calls throw InputError.
class GradeStore {
public:
    /// The texts in `drafts` count in the place of what is on disk.
    GradeStore(ContentRoots& roots, FileTimes& times, const std::map<std::string, std::string>& drafts,
               Warnings& warnings)
        : roots_(roots), times_(times), drafts_(drafts), warnings_(warnings) {}

    /// The name under which a grade is found, which may be in `materials/`; `name` itself if it is not found.
    std::string full_name(const std::string& name);
    /// Nothing if there is no such file. Its tables may be unread.
    std::optional<Grade> stack(const std::string& name);
    /// Reads the tables of a grade that has the name `name`, or is to get it.
    void load_tables(Grade& grade, const std::string& name);
    /// The text of the grade `name` for saving as `file`. A table that lies in another content folder is named by its
    /// path from there, so that the file can be read without the level.
    std::string text_to_save(const std::string& name, const std::string& text, const std::filesystem::path& file);
    /// Null if there is no such file.
    std::shared_ptr<const Lut> lut(const std::string& name);

    /// As `display_transform` names it. Each is baked once.
    std::shared_ptr<const DisplayLut> display(const std::string& view);

    /// All that lie under `grades/` or `materials/correction/`, drafts among them.
    std::set<std::string> names();

private:
    /// `own` is the file of the grade `name`, if it has one yet.
    std::optional<std::filesystem::path> find_table(const std::string& table, const std::string& name,
                                                    const std::optional<std::filesystem::path>& own);
    std::shared_ptr<const GradeFile> read(const std::optional<std::filesystem::path>& file);

    ContentRoots& roots_;
    FileTimes& times_;
    const std::map<std::string, std::string>& drafts_;
    Warnings& warnings_;
    FileCache<GradeFile> files_;
    std::map<std::string, std::pair<Grade, std::shared_ptr<const Lut>>> baked_;
    std::map<std::string, std::shared_ptr<const DisplayLut>> displays_;
};

}  // namespace sconce
