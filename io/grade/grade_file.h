#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "colorgrade/grade.h"
#include "entities/base/diagnostics.h"
#include "io/grade/unfit_options.h"

namespace sconce {

/// One way to read a file: a layout of a picture, or a preset of several.
struct GradeReading {
    std::string name;
    Grade grade;
};

struct GradeFile {
    std::filesystem::path path;
    std::vector<GradeReading> readings;  ///< At least one; the likeliest first.
    std::size_t likely = 1;              ///< How many of them the content allows.

    /// The reading of that name, or of that number from 1. With no choice it is the likeliest, and a warning says
    /// so where others are likely too. Throws InputError.
    const Grade& choose(std::string_view choice, Warnings& warnings) const;
};

/// Gives the bytes of a file that may be in an archive.
using FileReader = std::function<std::string(const std::filesystem::path&)>;

/// Reads a `.grade`, a table or another program's curves or levels. The LUT layers of a `.grade` are left unread.
/// Throws InputError.
GradeFile read_grade_file(const std::filesystem::path& file, Warnings& warnings, const FileReader& read = {});
/// Of the files that it reads, as far as they have one.
std::vector<std::string> grade_extensions();

/// Gives the file that a LUT layer names; null if there is none.
using GradeFinder = std::function<std::shared_ptr<const GradeFile>(const std::string&)>;
/// Reads the tables that the layers of `grade` lack. `file` names the grade in messages. Throws InputError.
void load_tables(Grade& grade, const std::string& file, const GradeFinder& find, Warnings& warnings);

/// A file and the tables beside it, ready to apply. `elsewhere` is asked for any that is not there. Throws InputError.
Grade read_grade(const std::filesystem::path& file, std::string_view choice, Warnings& warnings,
                 const GradeFinder& elsewhere = {});

/// Keeps the LUT layers of the grade `from` true in a file `to`. A table's name becomes absolute if `from` alone is.
void move_grade(Grade& grade, const std::filesystem::path& from, const std::filesystem::path& to);

struct LutExport {
    int size = 0;        ///< 0: what suits the grade and the format.
    std::string layout;  ///< Of a PNG, as `LutLayout::named` takes it. Empty: Hald if the size allows, else a strip.
    int bits = 8;        ///< Of a PNG.
};
std::span<const std::string> lut_export_extensions();
/// The bytes of `file`, by its extension. Throws UnfitOptions, with the reason, for options that the format
/// cannot have.
std::string export_lut(const Grade& grade, const std::filesystem::path& file, const LutExport& options);

}  // namespace sconce
