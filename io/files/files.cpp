#include "io/files/files.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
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

}  // namespace

std::string read_bytes(const fs::path& file) {
    const auto failure = [&] { return InputError(file, 0, fmt::format("cannot be read: {}", std::strerror(errno))); };
    const Descriptor input(open(file.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status{};
    if (input.get() < 0 || fstat(input.get(), &status) != 0) throw failure();
    if (S_ISCHR(status.st_mode) || S_ISBLK(status.st_mode)) throw InputError(file, 0, "is a device, not a file");
    std::string bytes;
    bytes.reserve(status.st_size);
    std::array<char, 65536> buffer{};
    while (const ssize_t count = read(input.get(), buffer.data(), buffer.size())) {
        if (count < 0 && errno != EINTR) throw failure();
        if (count > 0) bytes.append(buffer.data(), count);
    }
    return bytes;
}

std::string read_text(const fs::path& file) {
    std::string bytes = read_bytes(file);
    if (bytes.starts_with("\xEF\xBB\xBF")) return bytes.substr(3);
    const bool big_endian = bytes.starts_with("\xFE\xFF");
    if (big_endian || bytes.starts_with("\xFF\xFE")) return from_utf16(std::string_view(bytes).substr(2), big_endian);
    return bytes;
}

void write_atomically(const fs::path& file, std::string_view bytes) {
    const auto failure = [&](int code) {
        return InputError(file, 0, fmt::format("cannot be written: {}", std::strerror(code)));
    };
    struct stat old{};
    const bool exists = stat(file.c_str(), &old) == 0;
    if (exists && access(file.c_str(), W_OK) != 0) throw failure(errno);
    if (exists && !S_ISREG(old.st_mode)) {  // A pipe or a terminal must not be replaced.
        const Descriptor stream(open(file.c_str(), O_WRONLY | O_CLOEXEC));
        if (stream.get() < 0 || !write_all(stream, bytes)) throw failure(errno);
        return;
    }
    static std::atomic<int> serial = 0;
    const fs::path target = exists ? fs::canonical(file) : file;
    const fs::path temporary = target.parent_path() / fmt::format(".sconce-{}-{}.tmp", getpid(), ++serial);
    const Descriptor output(open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (output.get() < 0) throw failure(errno);
    if (exists) fchmod(output.get(), old.st_mode);
    if (!write_all(output, bytes) || fsync(output.get()) != 0 || rename(temporary.c_str(), target.c_str()) != 0) {
        const int code = errno;
        unlink(temporary.c_str());
        throw failure(code);
    }
}

std::string extension_of(const fs::path& file) {
    return to_lower(file.extension().string());
}

}  // namespace sconce
