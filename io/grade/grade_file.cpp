#include "io/grade/grade_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <future>
#include <optional>
#include <utility>

#include "colorgrade/grader.h"
#include "colorgrade/ocio_lut.h"
#include "entities/base/text.h"
#include "io/files/file_names.h"
#include "io/files/read_file.h"
#include "io/files/text_encoding.h"
#include "io/grade/curve_formats.h"
#include "io/grade/grade_text.h"
#include "io/grade/lut_formats.h"
#include "io/grade/lut_picture.h"

namespace sconce {

namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t most_stack_megabytes = 4;
constexpr std::uintmax_t most_table_megabytes = 512;
/// For what no table holds exactly: other programs' curves may be steep.
constexpr int sampled_size = 65;

Grade grade_of(const fs::path& file, Adjustment adjustment) {
    const auto* lut = std::get_if<TableLayer>(&adjustment);
    const int size = lut != nullptr ? lut->table->size : 0;
    return {{{file.stem(), std::move(adjustment)}}, size > 0 && size <= largest_lut ? size : sampled_size};
}

Grade grade_of(const fs::path& file, ColorTable table, const std::string& layout = {}) {
    return grade_of(file, TableLayer{file.filename(), layout, std::make_shared<const ColorTable>(std::move(table))});
}

GradeFile read_picture(const fs::path& file, const std::string& bytes) {
    const auto picture = std::make_shared<const Picture>(decode_picture(bytes, file));
    const LayoutGuess guess = guess_layout(*picture);
    if (guess.layouts.empty()) {
        throw InputError(
            file, 0,
            fmt::format("a picture of {} × {} is no Hald, strip or tile table, and has no strip in a corner",
                        picture->width, picture->height));
    }
    GradeFile result{file, {}, guess.likely};
    for (const LutLayout& layout : guess.layouts) {
        // Most readings are never used.
        const auto lut =
            std::async(std::launch::deferred, [=] { return ColorTable::of(lut_in(*picture, layout)); }).share();
        const auto apply = [lut](std::span<glm::vec3> colors) { lut.get().apply(colors); };
        result.readings.push_back({layout.name(), grade_of(file, ColorTable{layout.size, apply}, layout.name())});
    }
    return result;
}

GradeFile read_presets(const fs::path& file, std::string_view text) {
    GradeFile result{file};
    for (GradeLayer& preset : parse_gimp_presets(text, file))
        result.readings.push_back({preset.name, grade_of(file, std::move(preset.adjustment))});
    result.likely = result.readings.size();
    return result;
}

std::string choices_of(const GradeFile& file) {
    std::vector<std::string> names;
    names.reserve(file.readings.size());
    for (const GradeReading& reading : file.readings)
        names.push_back(fmt::format("{} \"{}\"", names.size() + 1, reading.name));
    return fmt::format("{}", fmt::join(names, ", "));
}

}  // namespace

const Grade& GradeFile::choose(std::string_view choice, Warnings& warnings) const {
    if (choice.empty()) {
        if (likely == 0) {
            throw InputError(path, 0,
                             "the picture has the size of a table but does not look like one; to read it anyway, "
                             "choose from " +
                                 choices_of(*this));
        }
        if (likely > 1) {
            warnings.add({path, 0,
                          fmt::format("read as \"{}\"; --choose, or importing it into a grade, takes any of {}",
                                      readings[0].name, choices_of(*this))});
        }
        return readings[0].grade;
    }
    const auto named = std::ranges::find_if(readings, [&](const auto& own) { return same_name(own.name, choice); });
    const std::size_t index =
        named != readings.end() ? named - readings.begin() : parse_integer(choice).value_or(0) - 1L;
    if (index < readings.size()) return readings[index].grade;
    throw InputError(path, 0,
                     fmt::format("it cannot be read as \"{}\"; the choices are {}", choice, choices_of(*this)));
}

GradeFile read_grade_file(const fs::path& file, Warnings& warnings, const FileReader& read) {
    const std::string extension = extension_of(file);
    const std::uintmax_t limit = extension == ".grade" ? most_stack_megabytes : most_table_megabytes;
    std::error_code unknown;  // Reading says what is wrong.
    if (const std::uintmax_t size = fs::file_size(file, unknown); !unknown && size > limit << 20)
        throw InputError(file, 0, fmt::format("the file is larger than the limit of {} MB", limit));

    std::string bytes = read ? read(file) : read_bytes(file);
    const auto only = [&](Grade grade) { return GradeFile{file, {{file.stem(), std::move(grade)}}}; };
    if (std::ranges::count(picture_extensions(), extension) > 0) return read_picture(file, bytes);
    if (extension == ".raw") return only(grade_of(file, decode_source_lut(bytes, file)));
    if (extension == ".acv") return only(grade_of(file, decode_acv(bytes, file)));
    if (extension == ".alv") return only(grade_of(file, decode_alv(bytes, file)));

    const std::string text = decode_text(std::move(bytes));
    if (extension == ".grade") return only(parse_grade(text, file));
    if (extension == ".cube") return only(grade_of(file, parse_cube(text, file, warnings)));
    if (extension == ".3dl") return only(grade_of(file, parse_3dl(text, file)));
    if (is_gimp_file(text)) return read_presets(file, text);
    try {
        return only(grade_of(file, read_table_with_ocio(file)));
    } catch (const LutError& error) {
        const bool known = std::ranges::count(ocio_extensions(), extension) > 0;
        throw InputError(file, known ? error.line : 0, known ? error.what() : "this is no grade, table or curve file");
    }
}

std::vector<std::string> grade_extensions() {
    std::vector<std::string> extensions = ocio_extensions();
    extensions.insert(extensions.end(), {".grade", ".raw", ".acv", ".alv", ".settings"});
    extensions.insert(extensions.end(), picture_extensions().begin(), picture_extensions().end());
    return extensions;
}

void load_tables(Grade& grade, const std::string& file, const GradeFinder& find, Warnings& warnings) {
    for (GradeLayer& layer : grade.layers) {
        auto* lut = std::get_if<TableLayer>(&layer.adjustment);
        if (lut == nullptr || lut->table || lut->file.empty() || layer.bypass) continue;
        const std::shared_ptr<const GradeFile> source = find(lut->file);
        if (!source) throw InputError(file, 0, fmt::format("the table \"{}\" was not found", lut->file));
        const std::vector<GradeLayer>& layers = source->choose(lut->choice, warnings).layers;
        const auto* read = layers.size() == 1 ? std::get_if<TableLayer>(&layers[0].adjustment) : nullptr;
        if (read == nullptr || !read->table)
            throw InputError(file, 0, fmt::format("\"{}\" holds layers, not a table", lut->file));
        lut->table = read->table;
    }
}

Grade read_grade(const fs::path& file, std::string_view choice, Warnings& warnings, const GradeFinder& elsewhere) {
    Grade grade = read_grade_file(file, warnings).choose(choice, warnings);

    const auto beside = [&](const std::string& name) {
        const std::optional<fs::path> table = find_in_any_case(file.parent_path(), name);
        if (table) return std::make_shared<const GradeFile>(read_grade_file(*table, warnings));
        return elsewhere ? elsewhere(name) : nullptr;
    };
    load_tables(grade, file, beside, warnings);
    return grade;
}

void move_grade(Grade& grade, const fs::path& from, const fs::path& to) {
    for (GradeLayer& layer : grade.layers) {
        auto* lut = std::get_if<TableLayer>(&layer.adjustment);
        if (lut == nullptr || lut->file.empty() || fs::path(lut->file).is_absolute()) continue;
        lut->file = (from.parent_path() / lut->file)
                        .lexically_normal()
                        .lexically_proximate(to.parent_path().lexically_normal());
    }
}

std::span<const std::string> lut_export_extensions() {
    static const std::array<std::string, 5> extensions{".cube", ".3dl", ".clf", ".raw", ".png"};
    return extensions;
}

std::string export_lut(const Grade& grade, const fs::path& file, const LutExport& options) {
    const std::string extension = extension_of(file);
    const auto size_or = [&](int usual) { return options.size > 0 ? options.size : usual; };
    if (extension == ".png") {
        const int size = size_or(options.layout.starts_with("strip") ? 32 : 64);
        const bool square = std::sqrt(size) == std::round(std::sqrt(size));
        const LutLayout layout = LutLayout::named(!options.layout.empty() ? options.layout
                                                  : square                ? "hald"
                                                                          : "strip",
                                                  size);
        return encode_picture(picture_of(bake_grade(grade, size), layout, options.bits), extension);
    }
    if (!options.layout.empty() || options.bits != 8) throw UnfitOptions("only a .png has a layout and a depth");
    if (options.size > largest_lut && extension != ".cube")
        throw UnfitOptions(fmt::format("the size of a {} is at most {}", extension, largest_lut));
    if (extension == ".cube") return format_cube(bake_grade(grade, size_or(grade.size)), file.stem().string());
    if (extension == ".clf") return format_clf(bake_grade(grade, size_or(grade.size)));
    if (extension == ".raw") {
        if (size_or(source_lut_size) != source_lut_size) throw UnfitOptions("the size of a .raw is always 32");
        return encode_source_lut(bake_grade(grade, source_lut_size));
    }
    if (extension != ".3dl")
        throw UnfitOptions(fmt::format("the name must end in one of {}", fmt::join(lut_export_extensions(), " ")));
    if (size_or(4) < 4) throw UnfitOptions("the size of a .3dl is at least 4");
    return format_3dl(bake_grade(grade, size_or(grade.size < 4 ? 17 : grade.size)));
}

}  // namespace sconce
