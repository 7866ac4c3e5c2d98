#pragma once

#include <string_view>
#include <vector>

namespace sconce {

/// A run of whole lines of an FGD.
struct FgdSection {
    std::string_view text;
    int first_line = 1;
};

/// Cuts an FGD before each line that starts a class or another directive, so that a quote or a bracket that is left
/// open in one cannot swallow the next. The first section is what stands before them all, and may be empty.
std::vector<FgdSection> split_fgd(std::string_view text);

}  // namespace sconce
