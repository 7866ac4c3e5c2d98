#include "app/ui/failures.h"

#include <sys/mman.h>

#include <QTimer>
#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <new>
#include <stdexcept>
#include <thread>
#include <utility>

#include "app/project/crash_handler.h"
#include "app/ui/commands/failure_bar.h"
#include "app/ui/main_window.h"
#include "entities/base/failure.h"

namespace sconce {
namespace {

/// The reserve has 128 MB, enough to autosave tens of thousands of objects. It is never touched, so it takes address
/// space alone. It is in blocks, so that what is left of it after a failure can be held back again.
constexpr std::size_t block_size = 16UL << 20;
constexpr std::size_t block_count = 8;
/// Reports are polled, since posting an event takes memory.
constexpr std::chrono::milliseconds poll_interval{200};
/// How long a thread that has crashed lets the interface thread go on. It is also the time to read the message.
constexpr std::chrono::seconds time_to_autosave{15};

thread_local bool is_interface_thread = false;
std::array<void*, block_count> reserve{};  ///< The interface thread's.

std::mutex pending_mutex;
std::exception_ptr pending;        ///< The first failure that is not shown yet. Those after it are mostly its echoes.
std::exception_ptr fatal_failure;  ///< Made ahead, for a signal handler.

void* map_block() {
    void* block = mmap(nullptr, block_size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return block != MAP_FAILED ? block : nullptr;
}

void release_reserve() {
    if (!is_interface_thread) return;
    for (void*& block : reserve) {
        if (block != nullptr) munmap(std::exchange(block, nullptr), block_size);
    }
}

/// Leaves one block free, or the reserve would itself cause the next failure.
void restore_reserve() {
    if (reserve.back() != nullptr) return;
    void* spare = map_block();
    if (spare == nullptr) return;
    for (void*& block : reserve) {
        if (block == nullptr) block = map_block();
    }
    munmap(spare, block_size);
}

/// Does not try the allocation again: the reserve is for the code that handles the failure.
[[noreturn]] void on_failed_allocation() {
    release_reserve();
    throw std::bad_alloc();
}

template <typename Visit>
void for_each_window(const Visit& visit) {
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        if (auto* window = dynamic_cast<MainWindow*>(widget)) visit(*window);
    }
}

void show_pending_failure() {
    std::unique_lock lock(pending_mutex);
    const std::exception_ptr failure = std::exchange(pending, nullptr);
    lock.unlock();
    if (!failure) return restore_reserve();
    release_reserve();
    for_each_window([&](MainWindow& window) {
        const bool safe = window.files().autosave_now();
        show_failure(window, describe_failure(failure), safe);
    });
    restore_reserve();
}

void autosave_before_exit() {
    if (!is_interface_thread) {  // No other may read the level.
        report_failure(fatal_failure);
        std::this_thread::sleep_for(time_to_autosave);
        return;
    }
    release_reserve();
    reporting_failure([] {
        for_each_window([](MainWindow& window) {
            // An edit may have stopped half way, and then the last autosave is the better one.
            if (!window.editor().workspace().editing()) window.files().autosave_now();
        });
    });
}

/// For an exception that no handler can get at: one out of a destructor, or in a thread that a library started.
[[noreturn]] void on_terminate() {
    const std::exception_ptr failure = std::current_exception();
    if (!failure) std::abort();
    std::fprintf(stderr, "sconce: %s\n", describe_failure(failure));
    if (!is_interface_thread) {  // The thread is lost, but the user can still save.
        report_failure(failure);
        while (true) std::this_thread::sleep_for(std::chrono::hours(1));
    }
    autosave_before_exit();
    std::_Exit(1);
}

}  // namespace

void report_failure(std::exception_ptr failure) noexcept {
    const std::scoped_lock lock(pending_mutex);
    if (!pending) pending = std::move(failure);
}

bool has_memory_to_draw() {
    static bool had_memory = true;
    const bool has_memory = !memory_is_short();
    if (had_memory && !has_memory)
        report_failure(std::make_exception_ptr(std::runtime_error("out of memory, so the 3D view stands still")));
    had_memory = has_memory;
    return has_memory;
}

GuardedApplication::GuardedApplication(int& count, char** arguments)
    : QApplication(count, arguments), earlier_handler_(std::set_terminate(on_terminate)) {
    is_interface_thread = true;
    restore_reserve();
    std::set_new_handler(on_failed_allocation);
    fatal_failure = std::make_exception_ptr(std::runtime_error("out of memory, and the editor has to close"));
    exit_on_crash_for_memory(autosave_before_exit);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, show_pending_failure);
    timer->start(poll_interval);
}

GuardedApplication::~GuardedApplication() {
    std::set_terminate(earlier_handler_);
    std::set_new_handler(nullptr);
    exit_on_crash_for_memory(nullptr);
    release_reserve();
}

bool GuardedApplication::notify(QObject* receiver, QEvent* event) {
    try {
        return QApplication::notify(receiver, event);
    } catch (...) {
        report_failure();
        return true;
    }
}

}  // namespace sconce
