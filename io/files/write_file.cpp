#include "io/files/write_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>

#include <atomic>
#include <cerrno>
#include <chrono>
#include <cstring>

#include "entities/base/diagnostics.h"
#include "io/files/descriptor.h"
#include "io/files/read_file.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

InputError unwritable(const fs::path& file, int code) {
    return {file, 0, fmt::format("cannot be written: {}", std::strerror(code))};
}

bool write_all(const Descriptor& file, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = write(file.get(), bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR) return false;
        if (count > 0) bytes.remove_prefix(count);
    }
    return true;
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

}  // namespace

void write_atomically(const fs::path& file, std::string_view bytes) {
    replace_file(file, bytes, false);
}

void write_side_file(const fs::path& file, std::string_view bytes) {
    std::error_code absent;
    if (fs::is_symlink(file, absent) && unlink(file.c_str()) != 0) throw unwritable(file, errno);
    write_atomically(file, bytes);
}

void write_with_backup(const fs::path& file, std::string_view bytes) {
    replace_file(file, bytes, true);
}

}  // namespace sconce
