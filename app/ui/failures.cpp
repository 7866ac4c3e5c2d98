#include "app/ui/failures.h"

#include <sys/mman.h>

#include <QTimer>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <new>
#include <thread>
#include <utility>

#include "app/ui/commands/failure_bar.h"
#include "app/ui/main_window.h"
#include "entities/base/failure.h"

namespace sconce {
namespace {

/// Enough to autosave a level of tens of thousands of brushes. It is never touched, so it takes address space alone.
constexpr std::size_t reserve_size = 64UL << 20;
/// Reports are polled, since posting an event takes memory.
constexpr std::chrono::milliseconds poll_interval{200};

thread_local bool is_interface_thread = false;
void* reserve = nullptr;  ///< The interface thread's.

std::mutex pending_mutex;
std::exception_ptr pending;  ///< The first failure that is not shown yet. Those after it are mostly its echoes.

void release_reserve() {
    if (is_interface_thread && reserve != nullptr) munmap(std::exchange(reserve, nullptr), reserve_size);
}

/// Only with as much again to spare, or holding it would itself cause the next failure.
void restore_reserve() {
    if (reserve != nullptr) return;
    void* twice = mmap(nullptr, 2 * reserve_size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (twice == MAP_FAILED) return;
    munmap(static_cast<char*>(twice) + reserve_size, reserve_size);
    reserve = twice;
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
    release_reserve();
    reporting_failure([] {
        for_each_window([](MainWindow& window) {
            // An edit may have stopped half way, and then the last autosave is the better one.
            if (!window.editor().workspace().editing()) window.files().autosave_now();
        });
    });
    std::_Exit(1);
}

}  // namespace

void report_failure(std::exception_ptr failure) noexcept {
    release_reserve();
    const std::scoped_lock lock(pending_mutex);
    if (!pending) pending = std::move(failure);
}

GuardedApplication::GuardedApplication(int& count, char** arguments)
    : QApplication(count, arguments), earlier_handler_(std::set_terminate(on_terminate)) {
    is_interface_thread = true;
    restore_reserve();
    std::set_new_handler(on_failed_allocation);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, show_pending_failure);
    timer->start(poll_interval);
}

GuardedApplication::~GuardedApplication() {
    std::set_terminate(earlier_handler_);
    std::set_new_handler(nullptr);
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
