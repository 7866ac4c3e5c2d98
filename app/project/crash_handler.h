#pragma once

namespace sconce {

/// A graphics driver may use a refused allocation unchecked, or abort. From now on, a crash while memory is short says
/// "out of memory", calls `last_step` on the thread that crashed, unless that is null, and exits with 1. Any other
/// crash stays what it was.
void exit_on_crash_for_memory(void (*last_step)());

}  // namespace sconce
