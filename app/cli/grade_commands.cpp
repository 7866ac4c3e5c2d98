#include "app/cli/grade_commands.h"

#include <fmt/format.h>

#include "app/cli/console.h"
#include "app/project/resources.h"
#include "colorgrade/grader.h"
#include "colorgrade/srgb.h"
#include "io/files/exr_file.h"
#include "io/files/file_names.h"
#include "io/files/read_file.h"
#include "io/files/write_file.h"
#include "io/grade/grade_store.h"
#include "io/grade/grade_text.h"
#include "io/grade/picture.h"

namespace sconce {

namespace {

namespace fs = std::filesystem;

/// Finds a table as the editor does for a level that has this grade in its `grades/` folder.
std::shared_ptr<const GradeFile> read_from_content(const GradeOptions& options, const std::string& table,
                                                   Warnings& warnings) {
    const fs::path grade = whole_path(options.grade);
    const fs::path folder = grade.parent_path();
    ContentRoots roots(options.content, folder.parent_path() / "level.vmf", resource_folder());
    for (const Diagnostic& fault : roots.faults()) warnings.add(fault);
    const auto file = find_table_in_content(roots, table, folder.filename() / grade.filename(), warnings);
    const auto read = [&](const fs::path& path) { return roots.read(path); };
    return file ? std::make_shared<const GradeFile>(read_grade_file(*file, warnings, read)) : nullptr;
}

Grade read_on_console(const GradeOptions& options) {
    Warnings warnings;
    const auto elsewhere = [&](const std::string& table) { return read_from_content(options, table, warnings); };
    Grade grade = read_grade(options.grade, options.choice, warnings, elsewhere);
    print_warnings(warnings);
    return grade;
}

}  // namespace

void run_grade_bake(const GradeOptions& options, const fs::path& output) {
    Grade grade = read_on_console(options);
    if (extension_of(output) != ".grade") return write_atomically(output, export_lut(grade, output, options.table));
    move_grade(grade, fs::absolute(options.grade), fs::absolute(output));
    if (options.table.size > largest_lut)
        throw UnfitOptions(fmt::format("the size of a .grade is at most {}", largest_lut));
    if (options.table.size > 0) grade.size = options.table.size;
    write_atomically(output, format_grade(grade));
}

void run_grade_apply(const GradeOptions& options, const fs::path& output) {
    const std::string extension = extension_of(output);
    if ((extension == ".exr") != (extension_of(options.picture) == ".exr"))
        throw UnfitOptions("an .exr is graded into an .exr, and nothing else is");
    const Grade grade = read_on_console(options);
    if (extension == ".exr") {
        LinearImage light = decode_exr(read_bytes(options.picture), options.picture);
        for (glm::vec3& color : light.pixels) color = linear_to_srgb(color);
        apply_grade(grade.layers, light.pixels);
        for (glm::vec3& color : light.pixels) color = srgb_to_linear(color);
        return write_atomically(output, encode_exr(light));
    }
    Picture picture = decode_picture(read_bytes(options.picture), options.picture);
    if (picture.bits > 8 && extension != ".png")
        fmt::print(stderr, "{}: warning: only a .png keeps all 16 bits\n", output.string());
    grade_picture(grade, picture);
    write_atomically(output, encode_picture(picture, extension));
}

}  // namespace sconce
