#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "io/grade/grade_file.h"

namespace sconce {

struct GradeOptions {
    std::filesystem::path grade;
    std::string choice;                          ///< Which layout or preset of that file.
    std::vector<std::filesystem::path> content;  ///< Where else its tables may be.
    std::filesystem::path picture;
    LutExport table;
};

// These throw InputError for bad input, and UnfitOptions for options that do not go together.
void run_grade_bake(const GradeOptions& options, const std::filesystem::path& output);
void run_grade_apply(const GradeOptions& options, const std::filesystem::path& output);

}  // namespace sconce
