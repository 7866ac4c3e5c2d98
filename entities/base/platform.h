#pragma once

#include <filesystem>

namespace sconce {

// All that only Linux has. The rest of Sconce keeps to standard C++, Qt and POSIX.

/// The file of the running program. It can be asked for its size and time even after it has been replaced.
std::filesystem::path program_file();

/// Lets other threads go first. Threads that this one starts inherit that.
void lower_thread_priority();

}  // namespace sconce
