#pragma once

#include <QApplication>
#include <exception>

// The net under the editor: an exception that nothing else handles ends up here, and the editor goes on.
namespace sconce {

/// Has every window autosave and show the cause, shortly after. Any thread may call it. It takes no memory.
void report_failure(std::exception_ptr failure = std::current_exception()) noexcept;

/// For work on a thread of its own, where an exception would end the process.
template <typename Work>
void reporting_failure(const Work& work) noexcept {
    try {
        work();
    } catch (...) {
        report_failure();
    }
}

/// Mesa's software driver crashes when it is refused memory, so a view asks this before each frame. The first refusal
/// is reported. Only the interface thread may call it.
bool has_memory_to_draw();

/// Reports what any event handler or slot throws. It also holds back some memory for the interface thread, so that
/// there is room to roll back an edit, autosave and show a message once all the rest is taken.
class GuardedApplication final : public QApplication {
public:
    GuardedApplication(int& count, char** arguments);
    ~GuardedApplication() override;

    bool notify(QObject* receiver, QEvent* event) override;

private:
    std::terminate_handler earlier_handler_;
};

}  // namespace sconce
