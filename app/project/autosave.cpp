#include "app/project/autosave.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <random>
#include <string>
#include <string_view>

#include "app/project/user_folders.h"
#include "io/files/file_names.h"
#include "io/files/read_file.h"
#include "io/files/write_file.h"
#include "io/vmf/vmf_reader.h"
#include "io/vmf/vmf_writer.h"

namespace sconce {

namespace {

namespace fs = std::filesystem;

fs::path recovery_folder() {
    return user_folder("XDG_DATA_HOME", ".local/share") / "recovery";
}

}  // namespace

Snapshot::Snapshot(const Project& project)
    : header{.drafts = project.unsaved_drafts(), .fingerprints = project.fingerprints()}, level(project.level()) {
    const ContentOptions content = project.content();
    if (!project.file().empty()) header.file = whole_path(project.file());
    std::ranges::transform(content.folders, std::back_inserter(header.content), whole_path);
    std::ranges::transform(content.fgds, std::back_inserter(header.fgds), whole_path);
}

Autosave::Autosave() : Autosave(recovery_folder() / fmt::format("{}-{:08x}.vmf", getpid(), std::random_device()())) {}

Autosave::~Autosave() {
    if (lock_ >= 0) close(lock_);
}

fs::path Autosave::lock_file() const {
    return fs::path(file_).replace_extension(".lock");
}

bool Autosave::lock() {
    if (lock_ >= 0) return true;
    lock_ = open(lock_file().c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (lock_ >= 0 && flock(lock_, LOCK_EX | LOCK_NB) != 0) close(std::exchange(lock_, -1));
    return lock_ >= 0;
}

std::vector<std::unique_ptr<Autosave>> Autosave::abandoned() {
    std::vector<std::unique_ptr<Autosave>> found;
    std::error_code error;
    for (fs::directory_iterator entry(recovery_folder(), error), end; !error && entry != end; entry.increment(error)) {
        if (entry->path().extension() != ".vmf") continue;
        std::unique_ptr<Autosave> place(new Autosave(entry->path()));
        if (place->lock()) found.push_back(std::move(place));
    }
    std::ranges::sort(found, std::greater(), [](const auto& place) { return time_of(place->file()); });
    return found;
}

fs::path Autosave::level_file() const {
    try {
        const std::string bytes = read_bytes(file_);
        std::string_view text = bytes;
        return take_autosave_header(text, file_).file;
    } catch (const InputError&) {
        return {};  // Recovering it says what is wrong.
    }
}

void Autosave::write(const Snapshot& snapshot) {
    std::error_code ignored;  // Locking says what is wrong.
    fs::create_directories(file_.parent_path(), ignored);
    if (!lock()) throw InputError(file_, 0, fmt::format("cannot be written: {}", std::strerror(errno)));
    write_atomically(file_, format_autosave_header(snapshot.header) + format_vmf(snapshot.level));
}

std::unique_ptr<Project> Autosave::recover() const {
    const std::string bytes = read_bytes(file_);
    std::string_view text = bytes;
    AutosaveHeader header = take_autosave_header(text, file_);
    Warnings ignored;
    Level level = parse_vmf(text, file_, ignored);
    LevelSettings settings = level.settings();
    settings.drafts = std::move(header.drafts);
    level.put(ObjectId::settings, std::move(settings));

    std::error_code gone;  // A file that is no longer there must not stand between the user and the work.
    std::erase_if(header.fgds, [&](const fs::path& fgd) { return !fs::exists(fgd, gone); });
    auto project =
        std::make_unique<Project>(std::move(level), header.file, ContentOptions{header.content, header.fgds});
    project->mark_recovered(std::move(header.fingerprints));
    return project;
}

void Autosave::discard() {
    if (lock_ < 0) return;
    unlink(file_.c_str());
    unlink(lock_file().c_str());
    close(std::exchange(lock_, -1));
}

}  // namespace sconce
