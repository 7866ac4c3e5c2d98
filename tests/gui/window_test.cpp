#include "tests/gui/window_test.h"

#include <QApplication>
#include <QLineEdit>
#include <QSettings>

#include "app/ui/application.h"
#include "app/ui/qt_support.h"

namespace sconce::test {

void WindowTest::open(std::unique_ptr<Project> project) {
    window = std::make_unique<MainWindow>(std::move(project), ContentOptions());
    window->setWindowState(Qt::WindowNoState);
    window->setGeometry(0, 0, 1366, 768);
    window->show();
    window->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get(), 20'000));
    QTest::qWait(50);
}

void WindowTest::open_new() {
    QSettings().clear();
    open(new_project({}));
}

void WindowTest::press(const QString& keys) {
    const QKeyCombination combination = QKeySequence(keys)[0];
    QTest::keyClick(QGuiApplication::focusWindow(), combination.key(), combination.keyboardModifiers());
    QTest::qWait(10);
}

void WindowTest::type(const QString& text) {
    for (const QChar letter : text)
        QTest::sendKeyEvent(QTest::Click, QGuiApplication::focusWindow(),
                            static_cast<Qt::Key>(letter.toUpper().unicode()), QString(letter), {});
}

void WindowTest::answer(const QString& keys, const QString& text) const {
    bool answered = false;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (dialog == nullptr) return;
        dialog->activateWindow();
        if (!dialog->isActiveWindow()) return;
        watch.stop();
        press("Ctrl+A");
        type(text);
        QTest::keyClick(dialog->windowHandle(), Qt::Key_Return);
        answered = true;
    });
    watch.start(20);
    press(keys);
    ASSERT_TRUE(QTest::qWaitFor([&] { return answered; }, 20'000)) << keys.toStdString();
    window->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get(), 20'000));
    QTest::qWait(20);
}

QPoint WindowTest::at(View view, const glm::dvec3& point) const {
    const LevelView& shown = *window->views().views()[view];
    const QPoint pixel = to_qt(shown.projection.pixel(point).value()).toPoint();
    EXPECT_TRUE(shown.widget().rect().contains(pixel)) << testing::PrintToString(point) << " is out of view";
    return at(&shown.widget(), pixel);
}

void WindowTest::click(QPoint place, Qt::MouseButton button, Qt::KeyboardModifiers keys) const {
    QTest::mouseMove(window->windowHandle(), place);
    QTest::mouseClick(window->windowHandle(), button, keys, place);
    QTest::qWait(10);
}

void WindowTest::drag(QPoint from, QPoint to, Qt::KeyboardModifiers keys, Qt::MouseButton button) const {
    QWindow* target = window->windowHandle();
    QTest::mouseMove(target, from);
    QTest::mousePress(target, button, keys, from);
    for (const QPoint place : {(from + to) / 2, to})
        QTest::mouseEvent(QTest::MouseMove, target, Qt::NoButton, keys, place);
    QTest::mouseRelease(target, button, keys, to);
    QTest::qWait(10);
}

void WindowTest::fill_in(const QString& name, const QString& text) const {
    click(at(find<QLineEdit>(name), {8, 8}));
    press("Ctrl+A");
    type(text);
    press("Return");
}

double WindowTest::brightness() const {
    SceneView& view = window->views().scene_view();
    EXPECT_TRUE(QTest::qWaitFor([&] { return editor().baker().status().settled; }, 200'000));
    QTest::qWait(50);
    EXPECT_TRUE(QTest::qWaitFor([&] { return view.at_rest(); }, 400'000));
    const QImage picture = view.grabFramebuffer();
    double sum = 0;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) sum += qGray(picture.pixel(x, y));
    }
    return sum / picture.width() / picture.height();
}

}  // namespace sconce::test

#ifdef __SANITIZE_ADDRESS__
/// Keeps the graphics driver loaded to the end, so that LeakSanitizer can tell its memory from Sconce's.
extern "C" __attribute__((visibility("default"))) int dlclose(void* /*library*/) noexcept {
    return 0;
}
#endif

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    sconce::test::scratch();  // Keeps the user's settings out of it.
    // With no bus named, libdbus forks to start one, and under AddressSanitizer the child can deadlock.
    qputenv("DBUS_SESSION_BUS_ADDRESS", "disabled:");
    const auto application = GTEST_FLAG_GET(list_tests) ? nullptr : sconce::make_application();
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    return RUN_ALL_TESTS();
}
