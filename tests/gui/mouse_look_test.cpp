// The pointer is moved from outside, by xdotool, since what is tested is how the window system reports it.

#include <QApplication>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include "tests/gui/window_test.h"

namespace sconce::test {
namespace {

/// 9° for 40 pixels.
constexpr double degrees_per_pixel = 0.22;

/// Not the size that the window opens with.
constexpr QSize weston_screen(1400, 800);

bool is_installed(const QString& program) {
    return !QStandardPaths::findExecutable(program).isEmpty();
}

class MouseLook : public WindowTest {
protected:
    void SetUp() override {
        if (!is_installed("xdotool")) GTEST_SKIP() << "xdotool is not installed";
        open_new();
        editor().look.preset = Preset::potato;
        editor().look.mode = ViewMode::wireframe;
        editor().pause_baking(true);
        if (QGuiApplication::platformName() == "wayland") {
            window->showFullScreen();  // Only then is its place known.
            ASSERT_TRUE(QTest::qWaitFor([&] { return window->size() == weston_screen; }, 60'000));
        }
        // Weston locks the pointer only for a window that has been clicked. A right click does nothing else.
        // After a lock, its pointer is apart from that of X until that has left its screen and come back.
        ASSERT_TRUE(QTest::qWaitFor(
            [&] {
                xdotool("mousemove 1500 900 mousemove 300 250 mousemove 310 250 click 3");
                return window->views().scene_view().underMouse();
            },
            60'000));
        xdotool("mousemove 300 250 click 3");
    }

    static void xdotool(const QString& command) {
        ASSERT_EQ(QProcess::execute("xdotool", command.split(' ')), 0);
        QTest::qWait(200);
    }

    /// Moves to the right in steps that follow each other faster than frames do.
    void expect_turn(int steps, int pixels) const {
        const Camera& camera = window->views().scene_view().view().projection.camera;
        const Camera before = camera;
        const auto error = [&] {
            return std::remainder(before.angles.y - camera.angles.y - steps * pixels * degrees_per_pixel, 360);
        };
        xdotool(QString("mousemove_relative -- %1 0 sleep 0.02 ").arg(pixels).repeated(steps).trimmed());
        std::ignore = QTest::qWaitFor([&] { return std::abs(error()) < 0.01; }, 20'000);
        QTest::qWait(200);
        EXPECT_NEAR(error(), 0, 0.01) << steps << " steps of " << pixels << " pixels";
        EXPECT_EQ(camera.angles.x, before.angles.x);
    }

    void expect_turns() const {
        expect_turn(1, 40);
        expect_turn(4, -10);
        expect_turn(6, 150);
        // That is further than the view is wide, and the pointer has been held back.
        const QWidget& view = window->views().scene_view();
        EXPECT_TRUE(view.rect().contains(view.mapFromGlobal(QCursor::pos())));
    }
};

TEST_F(MouseLook, TurnsByThePixelsMovedWithNoButtonHeld) {
    press("Z");
    expect_turns();
}

TEST_F(MouseLook, TurnsByThePixelsMovedInAWalk) {
    press("F4");
    expect_turns();
}

TEST_F(MouseLook, TurnsByThePixelsMovedWithTheRightButton) {
    xdotool("mousedown 3");
    expect_turns();
    xdotool("mouseup 3");
    EXPECT_EQ(QApplication::overrideCursor(), nullptr);
}

/// Runs the tests above as a Wayland client of a Weston whose screen is a window on this display.
TEST(UnderWeston, MouseLookTurnsByTheSameAngles) {
    if (!is_installed("weston") || !is_installed("xdotool")) GTEST_SKIP() << "weston or xdotool is not installed";
    const QTemporaryDir sockets;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("XDG_RUNTIME_DIR", sockets.path());
    QProcess weston;
    weston.setProcessEnvironment(environment);
    weston.start("weston", {"--backend=x11-backend.so", "--use-pixman", "--no-config", "--socket=sconce",
                            QString("--width=%1").arg(weston_screen.width()),
                            QString("--height=%1").arg(weston_screen.height())});
    ASSERT_TRUE(QTest::qWaitFor([&] { return QFile::exists(sockets.filePath("sconce")); }, 60'000))
        << weston.readAllStandardError().toStdString();

    environment.insert("WAYLAND_DISPLAY", sockets.filePath("sconce"));
    environment.insert("QT_QPA_PLATFORM", "wayland");
    QProcess tests;
    tests.setProcessEnvironment(environment);
    tests.setProcessChannelMode(QProcess::MergedChannels);
    tests.start(QString::fromStdString(fs::read_symlink("/proc/self/exe")), {"--gtest_filter=MouseLook.*"});
    tests.waitForFinished(-1);
    EXPECT_THAT(tests.readAll().toStdString(), HasSubstr("[  PASSED  ] 3 tests"));
    weston.terminate();
    weston.waitForFinished();
}

}  // namespace
}  // namespace sconce::test
