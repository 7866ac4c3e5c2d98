#include "app/project/project.h"

#include <algorithm>
#include <utility>

#include "app/project/resources.h"
#include "entities/base/text.h"
#include "io/fgd/fgd_reader.h"
#include "io/files/files.h"
#include "io/vmf/vmf_writer.h"

namespace sconce {
namespace {

/// Entities that name it, whether it could be read or not, and instances that hold such entities.
std::set<ObjectId> users_of_grade(std::string_view name, const Level& level, const Scene& scene) {
    const auto means_it = [name](std::string_view file) { return !file.empty() && name.ends_with(asset_key(file)); };
    std::set<ObjectId> users;
    level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        if (means_it(entity.value("filename"))) users.insert(id);
    });
    for (const GradeZone& zone : scene.grades) {
        if (means_it(zone.file)) users.insert(zone.entity);
    }
    return users;
}

}  // namespace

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
    if (changes.objects.contains(ObjectId::settings)) changes.objects.merge(apply_drafts());
    if (std::exchange(compiled_, true)) {
        changes.parts = compiler_.update(level(), changes.objects, scene_);
    } else {
        for (const auto& [id, object] : level().objects()) changes.objects.insert(changes.objects.end(), id);
        changes.parts = compiler_.compile(level(), scene_);
    }
    return changes;
}

std::set<ObjectId> Project::apply_drafts() {
    std::map<std::string, std::string> drafts = level().settings().drafts;
    for (const auto& [name, texts] : saved_drafts_) {
        // What is as it was saved is read from disk, where another program may change it.
        if (drafts.try_emplace(name, texts.first).first->second == texts.second) drafts.erase(name);
    }
    std::map<std::string, std::string> changed;
    std::ranges::set_symmetric_difference(drafts, library_.drafts, std::inserter(changed, changed.end()));
    library_.drafts = std::move(drafts);
    std::set<ObjectId> users;
    for (const auto& [name, text] : changed)
        users.merge(name.ends_with(".grade") ? users_of_grade(name, level(), scene_)
                                             : compiler_.forget_asset(name, scene_));
    return users;
}

void Project::save_drafts() {
    apply_drafts();
    for (const auto& [name, text] : std::map(library_.drafts)) {
        // Built-in files stay as they are.
        std::optional<std::filesystem::path> file = library_.roots().find(name);
        const std::string before = file ? read_text(*file) : "";
        if (!file || file->string().starts_with(resource_folder().string())) file = file_.parent_path() / name;
        std::error_code ignored;  // Writing says what is wrong.
        std::filesystem::create_directories(file->parent_path(), ignored);
        write_atomically(*file, text);
        saved_drafts_.try_emplace(name, before, "").first->second.second = text;
        library_.drafts.erase(name);
        library_.roots().forget();
    }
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
    if (file.parent_path() != file_.parent_path()) {
        if (!file_.empty()) content_.folders.push_back(std::filesystem::absolute(file_).parent_path());
        library_.roots() = ContentRoots(content_.folders, file, resource_folder());
    }
    file_ = file;
    save_drafts();
    document_.mark_saved();
}

}  // namespace sconce
