#include "tests/fuzz/targets.h"

#include <fmt/format.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <memory>
#include <stdexcept>
#include <utility>

#include "colorgrade/grader.h"
#include "entities/base/text.h"
#include "io/assets/archive.h"
#include "io/assets/game_info.h"
#include "io/assets/material_reader.h"
#include "io/assets/rad_file.h"
#include "io/assets/shader_script.h"
#include "io/fgd/fgd_reader.h"
#include "io/files/byte_reader.h"
#include "io/files/file_names.h"
#include "io/files/points_file.h"
#include "io/files/text_encoding.h"
#include "io/grade/curve_formats.h"
#include "io/grade/grade_text.h"
#include "io/grade/lut_formats.h"
#include "io/grade/lut_picture.h"
#include "io/map/map_reader.h"
#include "io/package/conventions.h"
#include "io/package/package.h"
#include "io/textures/mip_texture.h"
#include "io/textures/vtf_file.h"
#include "io/vmf/autosave_header.h"
#include "io/vmf/vmf_reader.h"
#include "io/vmf/vmf_writer.h"

namespace sconce::test {

namespace {

const std::string file = "input";

/// For the readers that take a path. The file is in memory.
std::filesystem::path as_file(const std::string& bytes) {
    static const int descriptor = memfd_create("input", 0);
    if (ftruncate(descriptor, 0) != 0 || pwrite(descriptor, bytes.data(), bytes.size(), 0) < 0) std::abort();
    return fmt::format("/proc/self/fd/{}", descriptor);
}

/// Whatever opens must save to a file that opens too, and saves the same.
void use_level(const Level& level) {
    level.for_each<Solid>([](ObjectId, const Solid& solid) { solid.polyhedron(); });
    const std::string saved = format_vmf(level);
    try {
        Warnings warnings;
        if (format_vmf(parse_vmf(saved, file, warnings)) != saved) throw std::logic_error("a second save differs");
    } catch (const InputError& error) {
        throw std::logic_error(std::string("a saved level does not open: ") + error.what());
    }
}

void vmf(const std::string& bytes) {
    Warnings warnings;
    use_level(parse_vmf(decode_text(bytes), file, warnings));
}

void map(const std::string& bytes) {
    Warnings warnings;
    use_level(parse_map(decode_text(bytes), file, [](const std::string&) { return glm::dvec2(64); }, warnings));
}

/// Whatever is read must be written so that it reads the same.
void autosave(const std::string& bytes) {
    std::string_view text = bytes;
    const AutosaveHeader header = take_autosave_header(text, file);
    const std::string written = format_autosave_header(header);
    text = written;
    if (take_autosave_header(text, file) != header) throw std::logic_error("a header does not read as it was written");
}

void vmt(const std::string& bytes) {
    Warnings warnings;
    const VmtKeys keys(decode_text(bytes), file, &warnings);
    read_material("a", keys.applied_to(keys), [](const std::string&) { return one_texel(glm::u8vec4(128)); }, warnings);
    with_vmt_key(bytes, file, "$alpha", "1");
}

void fgd(const std::string& bytes) {
    if (to_lower(bytes).find("include") != std::string::npos) return;  // It would name files of this machine.
    EntityClasses classes;
    Warnings warnings;
    read_game_fgd(as_file(bytes), classes, warnings);
}

void vtf(const std::string& bytes) {
    decode_vtf(bytes, file);
    decode_vtf_light(bytes, file);
}

void archive(const std::string& bytes) {
    const Archive packed(as_file(bytes));
    for (const auto& [key, entry] : packed.entries()) {
        const std::string content = packed.read(key);
        if (file_key(key).ends_with(".mip")) decode_mip_texture(content, std::string(768, 'x'), file);
    }
}

void gameinfo(const std::string& bytes) {
    parse_game_info(decode_text(bytes), "game/gameinfo.txt");
}

void shader(const std::string& bytes) {
    QuakeShaders shaders;
    Warnings warnings;
    parse_shaders(bytes, file, shaders, warnings);
}

void rad(const std::string& bytes) {
    Emissions emissions;
    Warnings warnings;
    parse_rad(bytes, file, emissions, warnings);
}

void points(const std::string& bytes) {
    parse_points(decode_text(bytes), file);
}

void use_adjustment(Adjustment adjustment) {
    bake_grade({{{"", std::move(adjustment)}}}, 3);
}

void use_table(const ColorTable& table) {
    use_adjustment(TableLayer{"", "", std::make_shared<const ColorTable>(table)});
}

void cube(const std::string& bytes) {
    Warnings warnings;
    use_table(parse_cube(decode_text(bytes), file, warnings));
}

void lustre(const std::string& bytes) {
    use_table(parse_3dl(bytes, file));
}

/// Decoding a picture is a library's work, so the input is a width, a height and then pixels, which repeat.
void picture(const std::string& bytes) {
    ByteReader in(bytes, file);
    Picture pixels{{in.read<std::uint16_t>() % 1100 + 1, in.read<std::uint8_t>() % 80 + 1}};
    const std::string_view values = in.take(std::max<std::size_t>(in.left(), 3));
    std::string raw(3UL * pixels.width * pixels.height, 0);
    for (std::size_t at = 0; at < raw.size(); at += values.size()) values.copy(&raw[at], raw.size() - at);
    for (std::size_t at = 0; at < raw.size(); at += 3)
        pixels.pixels.emplace_back(257 * raw[at], 257 * raw[at + 1], 257 * raw[at + 2], 65535);
    for (const LutLayout& layout : guess_layout(pixels).layouts) use_table(ColorTable::of(lut_in(pixels, layout)));
    if (pixels.height == source_lut_size) use_table(decode_source_lut(raw, file));
}

void grade(const std::string& bytes) {
    const Grade stack = parse_grade(decode_text(bytes), file);
    format_grade(stack);
    bake_grade(stack, 3);
}

void curves(const std::string& bytes) {
    if (is_gimp_file(bytes)) {
        for (const GradeLayer& layer : parse_gimp_presets(bytes, file)) use_adjustment(layer.adjustment);
    } else {
        bytes.size() > 1 && bytes[1] == 2 ? use_adjustment(decode_alv(bytes, file))
                                          : use_adjustment(decode_acv(bytes, file));
    }
}

/// The checksum is put right first, or nothing would get past it.
void glb(const std::string& bytes) {
    std::string sealed = bytes;
    if (const auto place = bytes.size() >= 20 ? package::find_checksum(bytes) : std::nullopt)
        sealed.replace(*place, package::blank_checksum.size(), package::checksum(bytes, *place));
    decode_package(sealed, file);
}

constexpr auto targets = std::to_array<FuzzTarget>({{"vmf", vmf},
                                                    {"map", map},
                                                    {"autosave", autosave},
                                                    {"vmt", vmt},
                                                    {"fgd", fgd},
                                                    {"vtf", vtf},
                                                    {"archive", archive},
                                                    {"gameinfo", gameinfo},
                                                    {"shader", shader},
                                                    {"rad", rad},
                                                    {"points", points},
                                                    {"cube", cube},
                                                    {"3dl", lustre},
                                                    {"picture", picture},
                                                    {"grade", grade},
                                                    {"curves", curves},
                                                    {"package", glb}});

}  // namespace

bool FuzzTarget::run(const std::string& bytes) const {
    try {
        feed(bytes);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

std::span<const FuzzTarget> fuzz_targets() {
    return targets;
}

/// libFuzzer's way in. $SCONCE_FUZZ_TARGET names the target.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const char* const name = std::getenv("SCONCE_FUZZ_TARGET");
    static const auto* const target =
        std::ranges::find(targets, std::string_view(name != nullptr ? name : ""), &FuzzTarget::name);
    if (target == targets.end()) std::abort();
    target->run({data, size});
    return 0;
}

}  // namespace sconce::test
