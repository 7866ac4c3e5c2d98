#include "app/ui/commands/autosaver.h"

#include <QMetaObject>
#include <QSettings>
#include <QTimer>
#include <algorithm>
#include <chrono>
#include <utility>

#include "app/ui/failures.h"
#include "app/ui/qt_support.h"
#include "entities/base/failure.h"

namespace sconce {

Autosaver::Autosaver(Editor& editor) : editor_(editor) {
    connect(&editor, &Editor::opened, this, [this] {
        discard();
        stale_ = true;
    });
    connect(&editor, &Editor::changed, this, [this](const Workspace::News& news) {
        stale_ |= !news.changes.objects.empty();
        if (!editor_.project().modified()) discard();
    });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &Autosaver::write_if_stale);
    const double seconds = QSettings().value("autosave/seconds", 5).toDouble();
    timer->start(static_cast<int>(std::clamp(seconds, 0.05, 3600.0) * 1000));
}

Autosaver::~Autosaver() {
    discard();
}

void Autosaver::adopt(std::unique_ptr<Autosave> place) {
    discard();
    place_ = std::move(place);
}

void Autosaver::write_if_stale() {
    const bool busy = writing_.valid() && writing_.wait_for(std::chrono::seconds(0)) != std::future_status::ready;
    if (!stale_ || busy || editor_.workspace().editing() || !editor_.project().modified()) return;
    const auto complain = [this](const std::exception& error) {
        QMetaObject::invokeMethod(this, [this, cause = to_qt(describe_failure(error))] {
            stale_ = true;
            Q_EMIT editor_.message("Autosave failed: " + cause, true);
        });
    };
    writing_ = std::async(std::launch::async, [this, complain, snapshot = Snapshot(editor_.project())] {
        try {
            place_->write(snapshot);
            return true;
        } catch (const std::exception& error) {
            reporting_failure([&] { complain(error); });
            return false;
        }
    });
    stale_ = false;
}

bool Autosaver::write_now() {
    if (writing_.valid() && !writing_.get()) stale_ = true;
    if (!stale_ || !editor_.project().modified()) return true;
    try {
        place_->write(Snapshot(editor_.project()));
    } catch (const std::exception&) {
        return false;
    }
    stale_ = editor_.workspace().editing();  // A drag may yet be cancelled.
    return true;
}

void Autosaver::discard() {
    if (writing_.valid()) writing_.get();
    place_->discard();
}

}  // namespace sconce
