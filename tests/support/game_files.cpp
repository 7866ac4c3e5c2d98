#include "tests/support/game_files.h"

#include <boost/crc.hpp>

#include <cstdint>
#include <filesystem>

namespace sconce::test {

namespace {

template <typename Number>
std::string bytes_of(std::size_t value) {
    const auto number = static_cast<Number>(value);
    return {reinterpret_cast<const char*>(&number), sizeof number};
}
const auto u16 = bytes_of<std::uint16_t>;
const auto u32 = bytes_of<std::uint32_t>;

std::string padded(std::string text, std::size_t size) {
    text.resize(size);
    return text;
}

}  // namespace

std::string vtf_bytes(const VtfSpec& spec, const std::string& data) {
    const std::size_t header_size = spec.minor < 2 ? 64 : spec.minor < 3 ? 80 : 104;
    std::string header = padded("VTF", 4) + u32(7) + u32(spec.minor) + u32(header_size) + u16(spec.width) +
                         u16(spec.height) + u32(spec.cube ? 0x4000 : 0) + u16(spec.frames);
    header = padded(header, 52) + u32(spec.format) + static_cast<char>(spec.mips) + u32(13) + "\4\4" + u16(1);
    header = padded(header, 68) + u32(3);
    header = padded(header, 80) + "CRC\2" + u32(12345) + u32(1) + u32(header_size) + u32(0x30) + u32(header_size + 8);
    return padded(header, header_size) + "thumbnai" + data;
}

std::string plain_vtf(char red, char green, char blue) {
    return vtf_bytes({}, {red, green, blue, '\xFF'});
}

std::string vpk_bytes(int version, const Packed& files) {
    std::string tree;
    std::string data;
    for (const auto& [name, bytes] : files) {
        const std::filesystem::path path = name;
        boost::crc_32_type sum;
        sum.process_bytes(bytes.data(), bytes.size());
        for (const std::string& part :
             {path.extension().string().substr(1), path.parent_path().string(), path.stem().string()})
            tree += part + '\0';
        tree += u32(sum.checksum()) + u16(2) + u16(0x7FFF) + u32(data.size()) + u32(bytes.size() - 2) + u16(0xFFFF);
        tree += bytes.substr(0, 2) + u16(0);
        data += bytes.substr(2);
    }
    tree += '\0';
    return padded(u32(0x55AA1234) + u32(version) + u32(tree.size()), version == 1 ? 12 : 28) + tree + data;
}

std::string pak_bytes(const Packed& files) {
    std::string directory;
    std::string data;
    for (const auto& [name, bytes] : files) {
        directory += padded(name, 56) + u32(12 + data.size()) + u32(bytes.size());
        data += bytes;
    }
    return "PACK" + u32(12 + data.size()) + u32(directory.size()) + data + directory;
}

std::string wad_bytes(const std::string& name, const std::string& palette) {
    std::string lump = padded(name, 16) + u32(8) + u32(8) + u32(40) + u32(104) + u32(120) + u32(124);
    for (int index = 192; index < 256; ++index) lump += static_cast<char>(index);
    lump.resize(125);
    if (!palette.empty()) lump += u16(256) + palette;
    return (palette.empty() ? "WAD2" : "WAD3") + u32(1) + u32(12 + lump.size()) + lump + u32(12) + u32(lump.size()) +
           u32(lump.size()) + padded(palette.empty() ? "D" : "C", 4) + padded(name, 16);
}

std::string ramp_palette() {
    std::string palette;
    for (int index = 0; index < 256; ++index) palette += {static_cast<char>(index), static_cast<char>(255 - index), 7};
    return palette;
}

}  // namespace sconce::test
