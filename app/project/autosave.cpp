#include "app/project/autosave.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cstring>
#include <random>
#include <string>
#include <string_view>

#include "app/project/user_folders.h"
#include "io/files/files.h"
#include "io/vmf/key_values.h"
#include "io/vmf/vmf_reader.h"
#include "io/vmf/vmf_writer.h"

namespace sconce {

namespace {

namespace fs = std::filesystem;

constexpr std::string_view header_name = "sconce_autosave";
constexpr std::string_view header_end = "\n}\n";

fs::path recovery_folder() {
    return user_folder("XDG_DATA_HOME", ".local/share") / "recovery";
}

/// A VMF has no escapes, so the header brings its own, as in a URL.
std::string escaped(std::string_view text) {
    std::string result;
    for (const char symbol : text) {
        const auto byte = static_cast<unsigned char>(symbol);
        result += byte < ' ' || byte == '"' || byte == '%' ? fmt::format("%{:02x}", byte) : std::string(1, symbol);
    }
    return result;
}

std::string unescaped(std::string_view text) {
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        auto byte = static_cast<unsigned char>(text[at]);
        if (byte == '%' && at + 2 < text.size()) {
            std::from_chars(&text[at + 1], &text[at + 1] + 2, byte, 16);
            at += 2;
        }
        result += static_cast<char>(byte);
    }
    return result;
}

std::string format_header(const Snapshot& snapshot) {
    const auto whole = [](const fs::path& path) { return escaped(path.empty() ? "" : fs::absolute(path).string()); };
    KeyNode header = KeyNode::block(std::string(header_name), {KeyNode::pair("file", whole(snapshot.file))});
    for (const fs::path& folder : snapshot.content.folders)
        header.children.push_back(KeyNode::pair("content", whole(folder)));
    for (const fs::path& fgd : snapshot.content.fgds) header.children.push_back(KeyNode::pair("fgd", whole(fgd)));
    for (const auto& [name, text] : snapshot.level.settings().drafts)
        header.child_block("drafts").children.push_back(KeyNode::pair(escaped(name), escaped(text)));
    for (const auto& [file, fingerprint] : snapshot.fingerprints)
        header.child_block("fingerprints").children.push_back(KeyNode::pair(whole(file), fingerprint));
    return format_key_values(KeyNode::block("", {std::move(header)}), false);
}

/// Takes the header off the start of `text`.
KeyNode take_header(std::string_view& text, const fs::path& file) {
    const std::size_t end = text.find(header_end);
    if (!text.starts_with(header_name) || end == std::string_view::npos)
        throw InputError(file, 1, "this is not an autosave");
    KeyNode root = parse_key_values(text.substr(0, end + header_end.size()), file);
    text.remove_prefix(end + header_end.size());
    return std::move(root.children.front());
}

fs::path level_named_in(const KeyNode& header) {
    const KeyNode* pair = header.find_pair("file");
    return pair != nullptr ? unescaped(pair->value) : "";
}

}  // namespace

Snapshot::Snapshot(const Project& project)
    : level(project.level()), file(project.file()), content(project.content()), fingerprints(project.fingerprints()) {
    LevelSettings settings = level.settings();
    settings.drafts = project.unsaved_drafts();
    level.put(ObjectId::settings, std::move(settings));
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
        return level_named_in(take_header(text, file_));
    } catch (const InputError&) {
        return {};  // Recovering it says what is wrong.
    }
}

void Autosave::write(const Snapshot& snapshot) {
    std::error_code ignored;  // Locking says what is wrong.
    fs::create_directories(file_.parent_path(), ignored);
    if (!lock()) throw InputError(file_, 0, fmt::format("cannot be written: {}", std::strerror(errno)));
    write_atomically(file_, format_header(snapshot) + format_vmf(snapshot.level));
}

std::unique_ptr<Project> Autosave::recover() const {
    const std::string bytes = read_bytes(file_);
    std::string_view text = bytes;
    KeyNode header = take_header(text, file_);
    Warnings ignored;
    Level level = parse_vmf(text, file_, ignored);

    LevelSettings settings = level.settings();
    for (const KeyNode& pair : header.child_block("drafts").children)
        settings.drafts[unescaped(pair.key)] = unescaped(pair.value);
    level.put(ObjectId::settings, std::move(settings));
    ContentOptions content;
    for (const KeyNode& pair : header.children) {
        std::error_code gone;  // A file that is no longer there must not stand between the user and the work.
        if (pair.is_pair("content")) content.folders.emplace_back(unescaped(pair.value));
        if (pair.is_pair("fgd") && fs::exists(unescaped(pair.value), gone))
            content.fgds.emplace_back(unescaped(pair.value));
    }
    Fingerprints fingerprints;
    for (const KeyNode& pair : header.child_block("fingerprints").children)
        fingerprints[unescaped(pair.key)] = pair.value;

    auto project = std::make_unique<Project>(std::move(level), level_named_in(header), content);
    project->carry_on(std::move(fingerprints), true);
    return project;
}

void Autosave::discard() {
    if (lock_ < 0) return;
    unlink(file_.c_str());
    unlink(lock_file().c_str());
    close(std::exchange(lock_, -1));
}

}  // namespace sconce
