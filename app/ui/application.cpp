#include "app/ui/application.h"

#include <unistd.h>

#include <QApplication>
#include <QMessageBox>
#include <QSurfaceFormat>

#include "app/ui/commands/content_memory.h"
#include "app/ui/commands/files.h"
#include "app/ui/dialogs/waiting.h"
#include "app/ui/failures.h"
#include "app/ui/main_window.h"
#include "app/ui/plain_text.h"
#include "app/ui/qt_support.h"
#include "app/ui/theme.h"
#include "viewport/graphics.h"

namespace sconce {
namespace {

/// Qt aborts when it cannot reach the display.
void explain_fatal(QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
    std::fprintf(stderr, "%s\n", type == QtFatalMsg ? "sconce: the editor cannot open the display" : qPrintable(text));
    if (type == QtFatalMsg) std::_Exit(1);
}

/// The context that all others share with is made along with the application. Left to choose, Qt takes OpenGL ES on
/// some drivers under Wayland, and a desktop context cannot share with that.
void request_desktop_opengl() {
    QApplication::setAttribute(Qt::AA_UseDesktopOpenGL);
    QApplication::setAttribute(Qt::AA_ShareOpenGLContexts);
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(4, 5);
    format.setProfile(QSurfaceFormat::CoreProfile);
    QSurfaceFormat::setDefaultFormat(format);
}

}  // namespace

std::unique_ptr<QApplication> make_application() {
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        throw std::runtime_error("the editor needs a display. The subcommands need none: see sconce --help");
    }
    request_desktop_opengl();
    QApplication::setOrganizationName("sconce");
    QApplication::setApplicationName("sconce");
    static int count = 1;
    static char name[] = "sconce";
    static char* arguments[] = {name, nullptr};
    const QtMessageHandler usual = qInstallMessageHandler(explain_fatal);
    auto application = std::make_unique<GuardedApplication>(count, arguments);
    qInstallMessageHandler(usual);
    std::setlocale(LC_NUMERIC, "C");  // For the libraries that read numbers.
    apply_theme(*application);
    keep_labels_plain(*application);
    return application;
}

int run_editor(const std::filesystem::path& level, const ContentOptions& content) {
    auto project = level.empty() ? new_project(content) : std::make_unique<Project>(level, content_for(level, content));
    const std::unique_ptr<QApplication> application = make_application();
    try {
        project = load_project(nullptr, [&] { return std::move(project); });
        MainWindow::open_window(std::move(project), content)->files().offer_recovery();
    } catch (const GraphicsError& error) {
        if (isatty(STDERR_FILENO) != 0) throw;
        // Started from a desktop, nobody would see the message; started from a script, nobody would close the box.
        QMessageBox box(QMessageBox::Critical, "Sconce", error.what());
        deferred(&box, 12'000, [&] { box.accept(); })->start();
        box.exec();
        throw;
    }
    return QApplication::exec();
}

}  // namespace sconce
