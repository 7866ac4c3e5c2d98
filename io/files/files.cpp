#include "io/files/files.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cerrno>
#include <chrono>
#include <cstring>

#include "entities/base/diagnostics.h"
#include "entities/base/text.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() {
        if (number_ >= 0) close(number_);
    }
    int get() const { return number_; }

private:
    int number_;
};

bool write_all(const Descriptor& file, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = write(file.get(), bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR) return false;
        if (count > 0) bytes.remove_prefix(count);
    }
    return true;
}

void append_utf8(std::string& text, char32_t code) {
    const int extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> lead{0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(lead[extra] | code >> (6 * extra));
    for (int i = extra - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
    const auto unit = [&](std::size_t at) -> char32_t {
        const auto first = static_cast<unsigned char>(bytes[at]);
        const auto second = static_cast<unsigned char>(bytes[at + 1]);
        return big_endian ? first << 8 | second : second << 8 | first;
    };
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t code = unit(at);
        if ((code & 0xFC00) == 0xD800 && at + 3 < bytes.size() && (unit(at + 2) & 0xFC00) == 0xDC00) {
            at += 2;
            code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
        }
        append_utf8(text, code);
    }
    return text;
}

InputError unreadable(const fs::path& file) {
    return {file, 0, fmt::format("cannot be read: {}", std::strerror(errno))};
}

InputError unwritable(const fs::path& file, int code) {
    return {file, 0, fmt::format("cannot be written: {}", std::strerror(code))};
}

InputError too_large(const fs::path& file, std::uint64_t limit) {
    return {file, 0, fmt::format("is too large: the limit is {} MB", limit >> 20)};
}

/// A name beside a file, to be renamed to it. Whatever still has that name in the end is removed.
class Temporary {
public:
    explicit Temporary(const fs::path& beside) {
        static std::atomic<int> serial = 0;
        path_ = beside.parent_path() / fmt::format(".sconce-{}-{}.tmp", getpid(), ++serial);
        unlink(name());  // A process with the same id may have been killed here.
    }
    Temporary(const Temporary&) = delete;
    Temporary& operator=(const Temporary&) = delete;
    ~Temporary() { unlink(name()); }

    const char* name() const { return path_.c_str(); }

    /// Leaves the cause of a failure in `errno`.
    bool fill(std::string_view bytes, const struct stat* like) const {
        const Descriptor output(open(name(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
        if (output.get() < 0) return false;
        if (like != nullptr) fchmod(output.get(), like->st_mode);
        return write_all(output, bytes) && fsync(output.get()) == 0;
    }

private:
    fs::path path_;
};

/// A process that was killed as it wrote has left its temporary file.
void remove_stale_temporaries(const fs::path& folder) {
    const auto stale = fs::file_time_type::clock::now() - std::chrono::hours(24);
    std::error_code error;
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
        const std::string name = entry->path().filename();
        std::error_code gone;
        if (name.starts_with(".sconce-") && name.ends_with(".tmp") && entry->last_write_time(gone) < stale)
            unlink(entry->path().c_str());
    }
}

/// A second name for the old file takes no room. Not every file system has those.
void back_up(const fs::path& file, const struct stat& status) {
    const fs::path backup = file.string() + ".bak";
    const Temporary copy(file);
    const bool made = link(file.c_str(), copy.name()) == 0 || copy.fill(read_bytes(file), &status);
    if (!made || rename(copy.name(), backup.c_str()) != 0) throw unwritable(backup, errno);
}

void replace_file(const fs::path& file, std::string_view bytes, bool with_backup) {
    struct stat old{};
    const bool exists = stat(file.c_str(), &old) == 0;
    if (exists && access(file.c_str(), W_OK) != 0) throw unwritable(file, errno);
    if (exists && !S_ISREG(old.st_mode)) {  // A pipe or a terminal must not be replaced.
        const Descriptor stream(open(file.c_str(), O_WRONLY | O_CLOEXEC));
        if (stream.get() < 0 || !write_all(stream, bytes)) throw unwritable(file, errno);
        return;
    }
    const fs::path target = exists ? fs::canonical(file) : fs::absolute(file);
    const Temporary fresh(target);
    if (!fresh.fill(bytes, exists ? &old : nullptr)) throw unwritable(file, errno);
    if (with_backup && old.st_size > 0 && (old.st_size != std::ssize(bytes) || read_bytes(target) != bytes))
        back_up(target, old);
    if (rename(fresh.name(), target.c_str()) != 0) throw unwritable(file, errno);
    remove_stale_temporaries(target.parent_path());
    // The new name is to outlast a power cut too.
    const Descriptor folder(open(target.parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (folder.get() >= 0) fsync(folder.get());
}

/// How many bytes the UTF-8 sequence at the start of `text` has, or 0 if there is none.
std::size_t utf8_length(std::string_view text) {
    const auto length = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(text[0])));
    if (length == 0) return 1;
    const auto continues = [](char byte) { return (byte & 0xC0) == 0x80; };
    const bool whole = length >= 2 && length <= 4 && length <= text.size() &&
                       std::ranges::all_of(text.substr(1, length - 1), continues);
    return whole ? length : 0;
}

}  // namespace

std::string read_bytes(const fs::path& file, std::uint64_t limit) {
    const Descriptor input(open(file.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status{};
    if (input.get() < 0 || fstat(input.get(), &status) != 0) throw unreadable(file);
    if (S_ISCHR(status.st_mode) || S_ISBLK(status.st_mode)) throw InputError(file, 0, "is a device, not a file");
    if (static_cast<std::uint64_t>(status.st_size) > limit) throw too_large(file, limit);
    std::string bytes;
    bytes.reserve(status.st_size);
    std::array<char, 65536> buffer{};
    while (const ssize_t count = read(input.get(), buffer.data(), buffer.size())) {
        if (count < 0 && errno != EINTR) throw unreadable(file);
        if (count > 0) bytes.append(buffer.data(), count);
        if (bytes.size() > limit) throw too_large(file, limit);  // A pipe tells no size.
    }
    return bytes;
}

std::string read_range(const fs::path& file, std::uint64_t offset, std::uint64_t size) {
    const auto cut_off = [&] { return InputError(file, 0, "is shorter than its directory says; it may be cut off"); };
    const Descriptor input(open(file.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
    struct stat status{};
    if (input.get() < 0 || fstat(input.get(), &status) != 0) throw unreadable(file);
    const auto whole = static_cast<std::uint64_t>(status.st_size);
    if (offset > whole || size > whole - offset) throw cut_off();
    if (size > largest_file) throw too_large(file, largest_file);
    std::string bytes(size, 0);
    for (std::uint64_t done = 0; done < size;) {
        const ssize_t count = pread(input.get(), &bytes[done], size - done, static_cast<off_t>(offset + done));
        if (count == 0) throw cut_off();
        if (count < 0 && errno != EINTR) throw unreadable(file);
        if (count > 0) done += count;
    }
    return bytes;
}

std::string decode_text(std::string bytes) {
    if (bytes.starts_with("\xFE\xFF") || bytes.starts_with("\xFF\xFE")) {
        bytes = from_utf16(bytes, bytes[0] == '\xFE');
    } else if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[0] == 0) == (bytes[2] == 0) &&
               (bytes[1] == 0) == (bytes[3] == 0)) {
        bytes = from_utf16(bytes, bytes[0] == 0);  // With no mark, it shows in the zeros of its first letters.
    }
    std::size_t marks = 0;
    while (bytes.compare(marks, 3, "\xEF\xBB\xBF") == 0) marks += 3;
    bytes.erase(0, marks);
    return bytes;
}

std::string read_text(const fs::path& file) {
    return decode_text(read_bytes(file, largest_text_file));
}

void write_atomically(const fs::path& file, std::string_view bytes) {
    replace_file(file, bytes, false);
}

void write_with_backup(const fs::path& file, std::string_view bytes) {
    replace_file(file, bytes, true);
}

std::string file_key(std::string_view name) {
    std::string key;
    while (!name.empty()) {
        const std::size_t length = utf8_length(name);
        if (length > 2) {
            key += name.substr(0, length);
        } else {
            char32_t code = length == 2 ? (name[0] & 0x1F) << 6 | (name[1] & 0x3F) : name[0] & 0xFF;
            const bool capital = (code >= 'A' && code <= 'Z') || (code >= 0xC0 && code <= 0xDE && code != 0xD7) ||
                                 (code >= 0x410 && code <= 0x42F);  // Latin and Cyrillic.
            if (capital) code += 0x20;
            append_utf8(key, code == '\\' ? U'/' : code);
        }
        name.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return key;
}

std::string extension_of(const fs::path& file) {
    return to_lower(file.extension().string());
}

std::optional<fs::path> find_in_any_case(const fs::path& folder, std::string name) {
    std::ranges::replace(name, '\\', '/');
    std::error_code error;
    fs::path found = folder;
    for (const fs::path& part : fs::path(name)) {
        fs::path next = found / part;
        for (fs::directory_iterator entry(found.empty() ? "." : found, error), end;
             entry != end && !fs::exists(next, error); entry.increment(error)) {
            if (file_key(entry->path().filename().string()) == file_key(part.string()))
                next = found / entry->path().filename();
        }
        found = std::move(next);
    }
    return fs::is_regular_file(found, error) ? std::optional(found) : std::nullopt;
}

}  // namespace sconce
