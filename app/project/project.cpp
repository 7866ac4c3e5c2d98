#include "app/project/project.h"

#include <fmt/format.h>
#include <xxhash.h>

#include <algorithm>
#include <utility>

#include "app/project/resources.h"
#include "entities/base/text.h"
#include "io/fgd/fgd_reader.h"
#include "io/files/files.h"
#include "io/vmf/vmf_writer.h"

namespace sconce {
namespace {

std::filesystem::path whole_path(const std::filesystem::path& file) {
    return std::filesystem::absolute(file).lexically_normal();
}

std::string fingerprint_of_bytes(std::string_view bytes) {
    return fmt::format("{:016x}", XXH3_64bits(bytes.data(), bytes.size()));
}

std::string fingerprint_of(const std::filesystem::path& file) {
    try {
        std::error_code absent;
        return std::filesystem::is_regular_file(file, absent) ? fingerprint_of_bytes(read_bytes(file)) : "";
    } catch (const InputError&) {
        return "unreadable";
    }
}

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
    for (const std::filesystem::path& fgd : content.fgds) read_game_fgd(fgd, classes_, warnings_);
    for (const Diagnostic& fault : library_.roots().faults()) warnings_.add(fault);
    if (!file.empty()) fingerprints_[whole_path(file)] = fingerprint_of(file);
}

ContentOptions Project::content() const {
    ContentOptions content = content_;
    std::ranges::copy(library_.roots().adopted(), std::back_inserter(content.folders));
    return content;
}

Project::Changes Project::compile() {
    Changes changes{document_.take_changes()};
    if (!compiled_ || changes.objects.contains(ObjectId::settings)) changes.objects.merge(apply_drafts());
    if (library_.roots().use_wads(level().world().value("wad"))) compiled_ = false;
    if (std::exchange(compiled_, true)) {
        changes.parts = compiler_.update(level(), changes.objects, scene_);
    } else {
        for (const auto& [id, object] : level().objects()) changes.objects.insert(changes.objects.end(), id);
        changes.parts = compiler_.compile(level(), scene_);
    }
    changes.objects.merge(ahead_.objects);
    changes.parts.merge(ahead_.parts);
    ahead_ = {};
    return changes;
}

void Project::compile_ahead() {
    ahead_ = compile();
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
    for (const auto& [name, text] : changed) {
        const std::optional<std::filesystem::path> file = place_of(name);
        if (file && !library_.drafts.contains(name)) {
            fingerprints_.erase(*file);  // It is read from disk again, whatever happens to it there.
        } else if (file && !fingerprints_.contains(*file)) {
            fingerprints_[*file] = fingerprint_of(*file);
        }
    }
    std::set<ObjectId> users;
    for (const auto& [name, text] : changed)
        users.merge(name.ends_with(".grade") ? users_of_grade(name, level(), scene_)
                                             : compiler_.forget_asset(name, scene_));
    return users;
}

std::optional<std::filesystem::path> Project::place_of(const std::string& draft) {
    // What is built in or in an archive stays as it is: a file beside the level takes its place.
    std::optional<std::filesystem::path> found = library_.roots().find(draft);
    if (found && library_.roots().is_editable(*found)) return found;
    const std::filesystem::path name = std::filesystem::path(draft).lexically_normal();
    if (name.empty() || name.is_absolute() || *name.begin() == "..") return std::nullopt;
    return whole_path(file_.parent_path() / name);
}

void Project::write(const std::filesystem::path& file, std::string_view text) {
    write_with_backup(file, text);
    fingerprints_[whole_path(file)] = fingerprint_of_bytes(text);
}

void Project::save_drafts() {
    apply_drafts();
    for (const auto& [name, text] : std::map(library_.drafts)) {
        const std::optional<std::filesystem::path> file = place_of(name);
        if (!file) throw InputError(name, 0, "lies outside the content folders, so it is not written");
        const std::optional<std::filesystem::path> old = library_.roots().find(name);
        const std::string before = old ? library_.roots().read_text(*old) : "";
        std::error_code ignored;  // Writing says what is wrong.
        std::filesystem::create_directories(file->parent_path(), ignored);
        write(*file, text);
        fingerprints_.erase(*file);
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
    const auto add = [&](std::string_view kind, int line, std::string message) {
        problems.push_back({Problem::Severity::warning, kind, ObjectId::world, line, std::move(message)});
    };
    for (const Diagnostic& warning : reading_warnings_) add("unreadable_value", warning.line, warning.cause);
    for (const Diagnostic& fault : library_.roots().faults()) add("bad_content", 0, fault.text());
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
    write(file, format_vmf(level()));
    unsaved_ = true;  // Until the drafts are written too.
    const std::filesystem::path old = file_;
    file_ = file;
    if (old.empty() || whole_path(file).parent_path() != whole_path(old).parent_path()) {
        content_ = content();
        if (!old.empty() && library_.roots().is_editable(whole_path(old)))
            content_.folders.push_back(whole_path(old).parent_path());
        library_.roots() = ContentRoots(content_.folders, file, resource_folder());
        library_.roots().use_wads(level().world().value("wad"));
    }
    save_drafts();
    document_.mark_saved();
    unsaved_ = false;
}

std::vector<std::filesystem::path> Project::changed_on_disk(const std::filesystem::path& file) {
    std::vector<std::filesystem::path> files{whole_path(file)};
    for (const auto& [name, text] : library_.drafts) files.push_back(place_of(name).value_or(""));
    std::erase_if(files, [&](const std::filesystem::path& path) {
        const auto known = fingerprints_.find(path);
        const std::string now = known != fingerprints_.end() ? fingerprint_of(path) : "";
        return now.empty() || now == known->second;
    });
    return files;
}

void Project::carry_on(Fingerprints fingerprints, bool unsaved) {
    fingerprints_ = std::move(fingerprints);
    unsaved_ = unsaved;
}

}  // namespace sconce
