#include "app/project/project.h"

#include <utility>

#include "app/project/resources.h"
#include "io/fgd/fgd_reader.h"
#include "io/files/files.h"
#include "io/vmf/vmf_writer.h"

namespace sconce {

Project::Project(const std::filesystem::path& file, const ContentOptions& content)
    : Project(file, content, std::nullopt) {}

Project::Project(Level level, const std::filesystem::path& file, const ContentOptions& content)
    : Project(file, content, std::move(level)) {}

Project::Project(const std::filesystem::path& file, const ContentOptions& content, std::optional<Level> level)
    : file_(file),
      content_(content),
      library_(ContentRoots(content.folders, file, resource_folder()), file, warnings_),
      document_(level ? std::move(*level) : library_.read_level(file)),
      compiler_(classes_, library_, warnings_, file),
      first_file_(file),
      reading_warnings_(Warnings(warnings_).take()) {
    read_fgd(resource_folder() / "sconce.fgd", classes_, warnings_);
    for (const std::filesystem::path& fgd : content.fgds) read_fgd(fgd, classes_, warnings_);
}

Project::Changes Project::compile() {
    Changes changes{document_.take_changes()};
    if (std::exchange(compiled_, true)) {
        changes.parts = compiler_.update(level(), changes.objects, scene_);
    } else {
        for (const auto& [id, object] : level().objects()) changes.objects.insert(changes.objects.end(), id);
        changes.parts = compiler_.compile(level(), scene_);
    }
    return changes;
}

void Project::forget_assets() {
    library_.forget();
    compiled_ = false;
}

void Project::limit_to(const std::optional<Bounds>& box) {
    compiled_ &= std::exchange(limit_, box) == box;
    compiler_.limit_to(box);
}

Problems Project::check() {
    Problems problems = check_level({level(), scene_, library_, compiler_, first_file_});
    for (const Diagnostic& warning : reading_warnings_) {
        problems.push_back(
            {Problem::Severity::warning, "unreadable_value", ObjectId::world, warning.line, warning.cause});
    }
    return problems;
}

void Project::save(const std::filesystem::path& file) {
    if (extension_of(file) == ".map")
        throw InputError(file, 0, "levels are saved as VMF: give a name that ends in .vmf");
    write_atomically(file, format_vmf(level()));
    document_.mark_saved();
    if (file.parent_path() != file_.parent_path()) {
        if (!file_.empty()) content_.folders.push_back(std::filesystem::absolute(file_).parent_path());
        library_.roots() = ContentRoots(content_.folders, file, resource_folder());
    }
    file_ = file;
}

}  // namespace sconce
