#include "io/files/read_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>

#include <array>
#include <cerrno>
#include <cstring>

#include "entities/base/diagnostics.h"
#include "entities/base/failure.h"
#include "io/files/descriptor.h"
#include "io/files/text_encoding.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

InputError unreadable(const fs::path& file) {
    if (errno == ENOMEM) throw OutOfMemory(file.native());
    return {file, 0, fmt::format("cannot be read: {}", std::strerror(errno))};
}

InputError too_large(const fs::path& file, std::uint64_t limit) {
    return {file, 0, fmt::format("is too large: the limit is {} MB", limit >> 20)};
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

std::string read_text(const fs::path& file) {
    return decode_text(read_bytes(file, largest_text_file));
}

}  // namespace sconce
