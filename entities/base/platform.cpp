#include "entities/base/platform.h"

#include <sys/resource.h>
#include <unistd.h>

namespace sconce {

std::filesystem::path program_file() {
    return "/proc/self/exe";
}

void lower_thread_priority() {
    setpriority(PRIO_PROCESS, gettid(), 10);
}

}  // namespace sconce
