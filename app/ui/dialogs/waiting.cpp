#include "app/ui/dialogs/waiting.h"

#include <QEventLoop>
#include <QMessageBox>
#include <QProgressBar>
#include <QProgressDialog>
#include <future>

#include "app/ui/qt_support.h"
#include "entities/base/failure.h"

namespace sconce {

void with_progress(QWidget& parent, const QString& title, const std::function<void(const Job&)>& work) {
    QProgressDialog dialog(title, "Cancel", 0, 100, &parent);
    dialog.setWindowTitle(title);
    dialog.setAutoReset(false);
    dialog.setMinimumWidth(320);
    std::stop_source stop;
    std::atomic<int> shown = -1;
    const auto progress = [&](std::string_view stage, float done) {
        const auto percent = static_cast<int>(done * 100);
        if (shown.exchange(percent) == percent) return;
        QMetaObject::invokeMethod(&dialog, [&dialog, percent, text = to_qt(stage)] {
            dialog.setLabelText(text);
            dialog.findChild<QProgressBar*>()->setValue(percent);
        });
    };
    std::future<void> outcome = std::async(std::launch::async, [&] {
        const auto close =
            qScopeGuard([&] { QMetaObject::invokeMethod(&dialog, &QDialog::accept, Qt::QueuedConnection); });
        work({stop.get_token(), progress});
    });
    dialog.exec();
    stop.request_stop();
    outcome.get();
}

std::unique_ptr<Project> load_project(QWidget* parent, const std::function<std::unique_ptr<Project>()>& make) {
    QEventLoop waiting;
    auto loaded = std::async(std::launch::async, [&] {
        const auto wake =
            qScopeGuard([&] { QMetaObject::invokeMethod(&waiting, &QEventLoop::quit, Qt::QueuedConnection); });
        std::unique_ptr<Project> project = make();
        project->compile_ahead();
        return project;
    });
    if (loaded.wait_for(std::chrono::milliseconds(250)) != std::future_status::ready) {
        QProgressDialog dialog("Reading the level and its textures…", {}, 0, 0, parent);
        dialog.setWindowTitle("Opening");
        dialog.setWindowModality(Qt::ApplicationModal);
        dialog.setMinimumWidth(320);
        dialog.show();
        waiting.exec(QEventLoop::ExcludeUserInputEvents);
    }
    return loaded.get();
}

bool attempt(QWidget& parent, const QString& title, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const std::exception& error) {
        QMessageBox::warning(&parent, title, to_qt(describe_failure(error)));
        return false;
    }
}

}  // namespace sconce
