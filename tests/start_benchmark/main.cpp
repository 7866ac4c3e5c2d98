// Starts the real editor on the sample with empty caches, and times what a user would see. It then flies through the
// sample's cameras, and counts what is compiled on the way: by Sconce, and by the driver, as files in Mesa's cache.

#include <fmt/format.h>

#include <QApplication>
#include <QElapsedTimer>
#include <QTest>
#include <QTimer>
#include <algorithm>

#include "app/project/resources.h"
#include "app/ui/application.h"
#include "app/ui/main_window.h"
#include "app/ui/views/scene_view.h"
#include "app/ui/views/view_grid.h"
#include "tests/support/files.h"

namespace sconce::test {
namespace {

constexpr int patience_ms = 600'000;
constexpr int pulse_ms = 5;

QElapsedTimer since_start;

fs::path driver_cache() {
    return scratch() / "driver";
}

std::ptrdiff_t files_in_driver_cache() {
    QTest::qWait(1000);  // Mesa writes them in the background.
    return std::ranges::count_if(fs::recursive_directory_iterator(driver_cache()),
                                 [](const fs::directory_entry& entry) { return entry.is_regular_file(); });
}

template <typename Condition>
void wait_for(const Condition& condition) {
    if (!QTest::qWaitFor(condition, patience_ms)) throw std::runtime_error("the editor has not come to rest");
}

void report(std::string_view what) {
    fmt::print("{}: {:.2f} s\n", what, static_cast<double>(since_start.elapsed()) / 1000);
}

void fly(MainWindow& window) {
    SceneView& view = window.views().scene_view();
    const int programs = view.stats().shaders_compiled;
    const std::ptrdiff_t files = files_in_driver_cache();
    for (const auto& [position, look_at] : window.editor().level().settings().cameras) {
        for (const double turn : {0, 90, 180, 270}) {
            view.view().projection.camera = {position,
                                             angles_from_direction(look_at - position) + glm::dvec3(0, turn, 0)};
            const int frames = view.frames_drawn();
            view.redraw();
            wait_for([&] { return view.frames_drawn() > frames + 1 || view.at_rest(); });
        }
    }
    wait_for([&] { return view.at_rest(); });
    fmt::print("Programs: {}, and {} more in the flight\n", programs, view.stats().shaders_compiled - programs);
    fmt::print("Files in the driver's cache: {}, and {} more in the flight\n", files, files_in_driver_cache() - files);
}

void watch(MainWindow& window) {
    SceneView& view = window.views().scene_view();
    wait_for([&] { return view.isValid(); });
    QTest::qWait(0);
    report("The window is painted and answers");

    qint64 longest_gap = 0;
    QElapsedTimer since_pulse;
    since_pulse.start();
    QTimer pulse;
    QObject::connect(&pulse, &QTimer::timeout, [&] { longest_gap = std::max(longest_gap, since_pulse.restart()); });
    pulse.start(pulse_ms);

    wait_for([&] { return view.frames_drawn() > 0; });
    report("The level shows");
    wait_for([&] { return view.frames_drawn() > view.previews_drawn(); });
    report("It shows with all its shaders");
    wait_for([&] { return window.editor().baker().status().settled && view.at_rest(); });
    fmt::print("Until then, input waited at most {} ms\n", longest_gap);
    fly(window);
}

void watch_the_window_once_it_opens() {
    auto* search = new QTimer(qApp);
    QObject::connect(search, &QTimer::timeout, [search] {
        for (QWidget* widget : QApplication::topLevelWidgets()) {
            auto* window = dynamic_cast<MainWindow*>(widget);
            if (window == nullptr || !window->isVisible()) continue;
            search->stop();
            watch(*window);
            window->close();
            return;
        }
    });
    QTimer::singleShot(0, search, [search] { search->start(pulse_ms); });
}

}  // namespace
}  // namespace sconce::test

int main() {
    using namespace sconce;
    test::since_start.start();
    std::filesystem::create_directories(test::driver_cache());
    qputenv("MESA_SHADER_CACHE_DIR", test::driver_cache().c_str());
    qAddPreRoutine(test::watch_the_window_once_it_opens);
    return run_editor(sample_level(), {});
}
