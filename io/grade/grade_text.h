#pragma once

#include <string>
#include <string_view>

#include "colorgrade/grade.h"

namespace sconce {

// The `.grade` format: a layer stack as versioned JSON.

/// Leaves the tables of LUT layers unread. `file` names the text in messages. Throws InputError.
Grade parse_grade(std::string_view text, const std::string& file);

std::string format_grade(const Grade& grade);

}  // namespace sconce
