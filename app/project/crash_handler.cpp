#include "app/project/crash_handler.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <string_view>

#include "entities/base/failure.h"

namespace sconce {
namespace {

/// The last step may need a lock that the crashed code holds. The alarm then ends the process.
constexpr unsigned max_last_step_seconds = 30;

std::atomic<void (*)()> chosen_step = nullptr;
struct sigaction earlier_fault_action;
struct sigaction earlier_abort_action;

void on_crash(int signal) {
    sigaction(SIGSEGV, &earlier_fault_action, nullptr);
    sigaction(SIGABRT, &earlier_abort_action, nullptr);
    if (!memory_is_short()) {
        // A fault comes again by itself, with its address, but a signal that was sent does not.
        if (signal == SIGABRT) std::raise(signal);
        return;
    }
    constexpr std::string_view text = "sconce: out of memory\n";
    [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
    alarm(max_last_step_seconds);
    if (void (*step)() = chosen_step) step();
    std::_Exit(1);
}

}  // namespace

void exit_on_crash_for_memory(void (*last_step)()) {
    chosen_step = last_step;
    static bool installed = false;
    if (installed) return;
    installed = true;
    struct sigaction action{};
    action.sa_handler = on_crash;
    sigaction(SIGSEGV, &action, &earlier_fault_action);
    sigaction(SIGABRT, &action, &earlier_abort_action);
}

}  // namespace sconce
