#pragma once

#include "app/cli/commands.h"

namespace sconce {

/// Prints the warnings that are new to standard error.
void print_warnings(Warnings& warnings);

/// `bake_project`, with a progress bar on a terminal and its warnings printed.
BakeReport bake_on_console(Project& project, const CommonOptions& options);

}  // namespace sconce
