#include "io/assets/archive.h"

#include <boost/crc.hpp>
#include <fmt/format.h>

#include <array>
#include <string_view>
#include <utility>

#include "io/files/byte_reader.h"
#include "io/files/file_names.h"
#include "io/files/read_file.h"

namespace sconce {

namespace {

namespace fs = std::filesystem;

constexpr std::size_t longest_name = 512;

/// A VPK's lists end with an empty text, and write "none" as one space.
std::optional<std::string> next_in_list(ByteReader& in) {
    const std::string_view text = in.text();
    if (text.size() > longest_name) in.fail("the VPK's directory is damaged");
    return text.empty() ? std::nullopt : std::optional<std::string>(text == " " ? "" : text);
}

Archive::Entry read_vpk_entry(ByteReader& in, std::uint64_t data_start) {
    constexpr int in_directory_file = 0x7FFF;
    Archive::Entry entry{.checksum = in.read<std::uint32_t>()};
    const auto head_size = in.read<std::uint16_t>();
    const int volume = in.read<std::uint16_t>();
    if (volume != in_directory_file) entry.volume = volume;
    entry.offset = in.read<std::uint32_t>() + (entry.volume ? 0 : data_start);
    entry.size = in.read<std::uint32_t>();
    if (in.read<std::uint16_t>() != 0xFFFF) in.fail("the VPK's directory is damaged");
    entry.head = in.take(head_size);
    return entry;
}

Archive::Entries read_vpk(const fs::path& file, std::uint32_t version, std::uint32_t tree_size) {
    if (version != 1 && version != 2)
        throw InputError(file, 0, fmt::format("VPK version {} is not supported; 1 and 2 are", version));
    const std::uint64_t header_size = version == 1 ? 12 : 28;
    const std::string tree = read_range(file, header_size, tree_size);
    ByteReader in(tree, file);
    Archive::Entries entries;
    while (const auto extension = next_in_list(in)) {
        while (const auto folder = next_in_list(in)) {
            while (const auto stem = next_in_list(in)) {
                const std::string name = fmt::format("{}{}{}{}{}", *folder, folder->empty() ? "" : "/", *stem,
                                                     extension->empty() ? "" : ".", *extension);
                entries.emplace(file_key(name), read_vpk_entry(in, header_size + tree_size));
            }
        }
    }
    return entries;
}

Archive::Entries read_wad(const fs::path& file, char texture_type, std::uint64_t count, std::uint32_t offset) {
    const std::string directory = read_range(file, offset, 32 * count);
    Archive::Entries entries;
    for (ByteReader in(directory, file); in.left() > 0;) {
        const Archive::Entry entry{in.read<std::uint32_t>(), in.read<std::uint32_t>()};
        in.take(4);
        const char type = in.take(4)[0];
        const std::string name = file_key(in.padded_text(16));
        if (type == texture_type) {
            entries.emplace("textures/" + name + ".mip", entry);
        } else if (name == "palette") {
            entries.emplace("gfx/palette.lmp", entry);
        }
    }
    return entries;
}

Archive::Entries read_pak(const fs::path& file, std::uint32_t offset, std::uint32_t size) {
    const std::string directory = read_range(file, offset, size);
    Archive::Entries entries;
    for (ByteReader in(directory, file); in.left() > 0;) {
        std::string name = file_key(in.padded_text(56));
        entries.emplace(std::move(name), Archive::Entry{in.read<std::uint32_t>(), in.read<std::uint32_t>()});
    }
    return entries;
}

/// `name_dir.vpk` has its data in `name_000.vpk` and so on.
fs::path volume_of(const fs::path& directory, int number) {
    std::string stem = directory.stem();
    if (file_key(stem).ends_with("_dir")) stem.resize(stem.size() - 4);
    return directory.parent_path() / fmt::format("{}_{:03}{}", stem, number, directory.extension().string());
}

}  // namespace

Archive::Archive(fs::path file) : file_(std::move(file)) {
    const std::string header = read_range(file_, 0, 12);
    ByteReader in(header, file_);
    const std::string_view magic = in.take(4);
    const auto [first, second] = in.read<std::array<std::uint32_t, 2>>();
    if (magic == "\x34\x12\xAA\x55") {
        entries_ = read_vpk(file_, first, second);
    } else if (magic == "WAD2" || magic == "WAD3") {
        entries_ = read_wad(file_, magic == "WAD2" ? 'D' : 'C', first, second);
    } else if (magic == "PACK") {
        entries_ = read_pak(file_, first, second);
    } else {
        in.fail("this is not a VPK directory, a WAD2, a WAD3 or a PAK");
    }
}

std::string Archive::read(const std::string& key) const {
    const auto found = entries_.find(key);
    if (found == entries_.end()) throw InputError(file_ / key, 0, "is not in the archive");
    const Entry& entry = found->second;
    std::string bytes = entry.head;
    if (entry.size > 0)
        bytes += read_range(entry.volume ? volume_of(file_, *entry.volume) : file_, entry.offset, entry.size);
    if (entry.checksum.value_or(0) != 0) {  // Some packers leave it 0.
        boost::crc_32_type sum;
        sum.process_bytes(bytes.data(), bytes.size());
        if (sum.checksum() != *entry.checksum) throw InputError(file_ / key, 0, "is damaged: its checksum is wrong");
    }
    return bytes;
}

bool is_archive(const fs::path& file) {
    const std::string extension = extension_of(file);
    const std::string stem = file.stem();
    const bool numbered =
        stem.size() > 4 && stem.find_last_not_of("0123456789") == stem.size() - 4 && stem[stem.size() - 4] == '_';
    return extension == ".wad" || extension == ".pak" || (extension == ".vpk" && !numbered);
}

}  // namespace sconce
