#include "app/project/project.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "app/project/resources.h"
#include "entities/base/text.h"
#include "io/fgd/fgd_reader.h"
#include "io/files/file_names.h"
#include "io/files/read_file.h"
#include "io/files/write_file.h"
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

/// The objects that show a stand-in for what has now arrived.
std::set<ObjectId> users_of(const ContentLibrary::Arrivals& arrivals, Compiler& compiler, const Scene& scene) {
    std::set<ObjectId> users;
    for (const std::string& material : arrivals.materials)
        users.merge(compiler.forget_asset("materials/" + material + ".vmt", scene));
    if (!arrivals.models.empty()) {
        const auto stands_in = [&](const Prop& prop) { return arrivals.models.contains(prop.model); };
        for (const auto& [id, part] : scene.parts) {
            if (std::ranges::any_of(part.shape->props, stands_in)) users.insert(id);
        }
    }
    if (arrivals.textures) {  // Cookies. A baked lamp keeps only the mean colour of its own.
        for (const DynamicLight& light : scene.ambience.lights) users.insert(light.entity);
        for (const Light& light : scene.lighting.lights) users.insert(light.entity);
    }
    if (arrivals.sky) users.insert(ObjectId::world);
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
    classes_ = read_classes();
    if (!file.empty()) work_files_.note_read(file);
}

Project::Project(const Project& earlier, const ContentOptions& content) : Project(Level(), earlier.file_, content) {
    document_ = earlier.document_;
    reading_warnings_ = earlier.reading_warnings_;
    unsaved_ = earlier.unsaved_;
    work_files_.carry_on(earlier.work_files_);
}

ContentOptions Project::content() const {
    ContentOptions content = content_;
    std::ranges::copy(library_.roots().adopted(), std::back_inserter(content.folders));
    return content;
}

EntityClasses Project::read_classes() {
    EntityClasses classes;
    read_fgd(resource_folder() / "sconce.fgd", classes, warnings_);
    Warnings of_games;
    for (const std::filesystem::path& fgd : content_.fgds) {
        watch(fgd, fgd_times_);
        read_game_fgd(fgd, classes, of_games);
    }
    fgd_warnings_ = of_games.take();
    for (const Diagnostic& warning : fgd_warnings_) warnings_.add(warning);
    return classes;
}

void Project::reload_classes() {
    try {
        EntityClasses classes = read_classes();
        replaced_classes_.push_back(std::move(classes_));
        classes_ = std::move(classes);
    } catch (const InputError& error) {  // It may be half written. The classes stay as they were.
        warnings_.add(error.diagnostic());
        fgd_warnings_ = {error.diagnostic()};
    }
}

void Project::Changes::merge(Changes& other) {
    objects.merge(other.objects);
    parts.merge(other.parts);
    other = {};
}

Project::Changes Project::compile() {
    const bool recovering = std::exchange(compile_threw_, true);
    if (recovering) compiled_ = false;
    Changes changes{document_.take_changes()};
    std::set<ObjectId>& objects = changes.objects;
    try {
        if (!compiled_ || objects.contains(ObjectId::settings)) {
            for (const std::string& name : work_files_.use_drafts(level().settings().drafts))
                objects.merge(name.ends_with(".grade") ? users_of_grade(name, level(), scene_)
                                                       : compiler_.forget_asset(name, scene_));
        }
        objects.merge(users_of(library_.take_arrivals(), compiler_, scene_));
        if (library_.roots().use_wads(level().world().value("wad"))) compiled_ = false;
        if (std::exchange(compiled_, true)) {
            changes.parts = compiler_.update(level(), objects, scene_);
        } else {
            for (const auto& [id, object] : level().objects()) objects.insert(objects.end(), id);
            changes.parts = compiler_.compile(level(), scene_);
        }
        for (const Diagnostic& fault : library_.roots().faults()) warnings_.add(fault);
    } catch (...) {
        unreported_.merge(changes);
        throw;
    }
    unreported_.merge(changes);
    // The compile that threw may have changed or removed the part of any of these.
    if (recovering) unreported_.parts.insert(unreported_.objects.begin(), unreported_.objects.end());
    compile_threw_ = false;
    return std::exchange(unreported_, {});
}

void Project::compile_ahead() {
    unreported_ = compile();
}

bool Project::take_file_changes() {
    const bool fgds = take_changes(fgd_times_);
    fgds_changed_ |= fgds;
    return library_.take_file_changes() || fgds;
}

void Project::forget_assets() {
    compiled_ = false;
    library_.forget();
    if (std::exchange(fgds_changed_, false)) reload_classes();
}

void Project::limit_to(const std::optional<Bounds>& box) {
    compiled_ &= std::exchange(limit_, box) == box;
    compiler_.limit_to(box);
}

Problems Project::check() {
    Problems problems = check_level({level(), scene_, library_, compiler_, first_file_});
    const auto add = [&](std::string_view kind, int line, std::string message) {
        problems.push_back({Problem::Severity::warning, kind, ObjectId::world, line, std::move(message)});
    };
    for (const Diagnostic& warning : reading_warnings_) add("unreadable_value", warning.line, warning.cause);
    for (const Diagnostic& fault : fgd_warnings_) add("bad_content", 0, fault.text());
    for (const Diagnostic& fault : library_.roots().faults()) add("bad_content", 0, fault.text());
    if (std::string fault = library_.fault_of_sky(std::string(level().world().value("skyname"))); !fault.empty())
        add("missing_sky", line_of(level().world().source), std::move(fault));
    // A WAD is not missed if its textures are at hand as images.
    if (std::ranges::count(problems, "missing_material", &Problem::kind) > 0) {
        for (const std::string& wad : library_.roots().missing_wads())
            add("missing_wad", line_of(level().world().source),
                fmt::format("the WAD '{}' was not found in the content folders", wad));
    }
    return problems;
}

void Project::save(const std::filesystem::path& file) {
    if (extension_of(file) == ".map")
        throw InputError(file, 0, "levels are saved as VMF: give a name that ends in .vmf");
    work_files_.write(file, format_vmf(level()));
    unsaved_ = true;  // Until the drafts are written too.
    const std::filesystem::path old = file_;
    file_ = file;
    if (old.empty() || whole_path(file).parent_path() != whole_path(old).parent_path()) {
        content_ = content();
        if (!old.empty() && library_.roots().is_editable(whole_path(old))) content_.folders.push_back(whole_path(old));
        library_.roots() = ContentRoots(content_.folders, file, resource_folder());
        library_.roots().use_wads(level().world().value("wad"));
    }
    if (library_.rename_level(file)) compiled_ = false;
    work_files_.use_drafts(level().settings().drafts);
    work_files_.save_drafts();
    document_.mark_saved();
    unsaved_ = false;
}

void Project::mark_recovered(Fingerprints fingerprints) {
    work_files_.fingerprints = std::move(fingerprints);
    unsaved_ = true;
}

}  // namespace sconce
