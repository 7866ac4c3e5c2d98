#include "app/project/work_files.h"

#include <fmt/format.h>
#include <xxhash.h>

#include <algorithm>

#include "io/files/file_names.h"
#include "io/files/read_file.h"
#include "io/files/write_file.h"
#include "io/grade/grade_store.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

std::string fingerprint_of_bytes(std::string_view bytes) {
    return fmt::format("{:016x}", XXH3_64bits(bytes.data(), bytes.size()));
}

std::string fingerprint_of(const fs::path& file) {
    try {
        std::error_code absent;
        return fs::is_regular_file(file, absent) ? fingerprint_of_bytes(read_bytes(file)) : "";
    } catch (const InputError&) {
        return "unreadable";
    }
}

}  // namespace

void WorkFiles::note_read(const fs::path& file) {
    fingerprints[whole_path(file)] = fingerprint_of(file);
}

std::set<std::string> WorkFiles::use_drafts(std::map<std::string, std::string> drafts) {
    for (const auto& [name, texts] : saved_drafts_) {
        // What is as it was saved is read from disk, where another program may change it.
        if (drafts.try_emplace(name, texts.original).first->second == texts.last) drafts.erase(name);
    }
    std::map<std::string, std::string> changed;
    std::ranges::set_symmetric_difference(drafts, library_.drafts, std::inserter(changed, changed.end()));
    library_.drafts = std::move(drafts);
    std::set<std::string> names;
    for (const auto& [name, text] : changed) {
        names.insert(name);
        const std::optional<fs::path> file = place_of(name);
        if (file && !library_.drafts.contains(name)) {
            fingerprints.erase(*file);  // It is read from disk again, whatever happens to it there.
        } else if (file && !fingerprints.contains(*file)) {
            fingerprints[*file] = fingerprint_of(*file);
        }
    }
    return names;
}

std::optional<fs::path> WorkFiles::place_of(const std::string& draft) {
    // What is built in or in an archive stays as it is: a file beside the level takes its place.
    std::optional<fs::path> found = library_.roots().find(draft);
    if (found && library_.roots().is_editable(*found)) return found;
    const fs::path name = fs::path(draft).lexically_normal();
    if (name.empty() || name.is_absolute() || *name.begin() == "..") return std::nullopt;
    const fs::path beside = whole_path(level_file_.parent_path() / name);
    return library_.roots().ends_outside(beside) ? std::nullopt : std::optional(beside);
}

void WorkFiles::write(const fs::path& file, std::string_view text) {
    write_with_backup(file, text);
    fingerprints[whole_path(file)] = fingerprint_of_bytes(text);
}

void WorkFiles::save_drafts() {
    for (const auto& [name, text] : std::map(library_.drafts)) {
        const std::optional<fs::path> file = place_of(name);
        if (!file) throw InputError(name, 0, "lies outside the content folders, so it is not written");
        const std::optional<fs::path> old = library_.roots().find(name);
        const std::string before = old ? library_.roots().read_text(*old) : "";
        std::error_code ignored;  // Writing says what is wrong.
        fs::create_directories(file->parent_path(), ignored);
        if (text.empty() && old) {  // Its making was undone.
            fs::rename(*file, file->string() + ".bak", ignored);
        } else if (!text.empty()) {
            write(*file, name.ends_with(".grade") ? library_.grades().text_to_save(name, text, *file) : text);
        }
        fingerprints.erase(*file);
        saved_drafts_.try_emplace(name, SavedDraft{before}).first->second.last = text;
        library_.drafts.erase(name);
        library_.roots().forget();
    }
}

std::vector<fs::path> WorkFiles::changed_on_disk(const fs::path& file) {
    std::vector<fs::path> files{whole_path(file)};
    for (const auto& [name, text] : library_.drafts) files.push_back(place_of(name).value_or(""));
    std::erase_if(files, [&](const fs::path& path) {
        const auto known = fingerprints.find(path);
        const std::string now = known != fingerprints.end() ? fingerprint_of(path) : "";
        return now.empty() || now == known->second;
    });
    return files;
}

void WorkFiles::carry_on(const WorkFiles& earlier) {
    fingerprints = earlier.fingerprints;
    saved_drafts_ = earlier.saved_drafts_;
}

}  // namespace sconce
