#pragma once

#include <functional>

#include "app/cli/commands.h"

namespace sconce {

/// Opens the editor on a level, which may be empty, and returns its exit code.
using EditorStarter = std::function<int(const CommonOptions& options)>;

/// The whole program. Returns 0, or 1 for bad input, or 2 for a wrong call.
int run_command_line(int argc, const char* const* argv, const EditorStarter& start_editor);

}  // namespace sconce
