#include "app/cli/console.h"

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>
#include <mutex>

namespace sconce {
namespace {

class ProgressBar {
public:
    ~ProgressBar() {
        if (drawn_) std::fputs("\r\033[K", stderr);
    }

    void show(std::string_view stage, float done) {
        constexpr int width = 30;
        const std::scoped_lock lock(mutex_);
        const auto now = std::chrono::steady_clock::now();
        if (now - last_ < std::chrono::milliseconds(100)) return;
        last_ = now;
        drawn_ = true;
        fmt::print(stderr, "\r{:<18}[{:<{}}] {:3.0f}%", stage, std::string(static_cast<std::size_t>(done * width), '#'),
                   width, done * 100);
    }

private:
    std::mutex mutex_;
    std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
    bool drawn_ = false;
};

}  // namespace

void print_warnings(Warnings& warnings) {
    for (Diagnostic warning : warnings.take()) {
        warning.cause.insert(0, "warning: ");
        fmt::print(stderr, "{}\n", warning.text());
    }
}

BakeReport bake_on_console(Project& project, const CommonOptions& options) {
    const ThreadLimit limit(options.threads);
    BakeReport report;
    {
        ProgressBar bar;
        Job job;
        if (isatty(STDERR_FILENO) != 0)
            job.progress = [&](std::string_view stage, float done) { bar.show(stage, done); };
        report = bake_project(project, options.bake, job);
    }
    print_warnings(project.warnings());
    return report;
}

}  // namespace sconce
