#include "app/ui/commands/failure_bar.h"

#include <QFrame>
#include <QHBoxLayout>
#include <QLabel>
#include <QMainWindow>
#include <QPushButton>
#include <QToolBar>

#include "app/ui/plain_text.h"
#include "app/ui/qt_support.h"

namespace sconce {
namespace {

constexpr const char* label_name = "failure";

/// A bar and not a message box: that would need a window and an event loop of its own, and come back for each frame
/// that fails.
QLabel* add_bar(QMainWindow& window) {
    auto* bar = new QToolBar;
    bar->setObjectName("failure_bar");
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    auto* content = new QFrame;
    content->setObjectName("notice");
    content->setStyleSheet("#notice { background: #6b2626; border-radius: 3px; }");
    content->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    auto* row = new QHBoxLayout(content);
    row->setContentsMargins(10, 4, 4, 4);
    auto* label = new QLabel;
    label->setObjectName(label_name);
    label->setTextFormat(Qt::PlainText);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row->addWidget(label, 1);
    add_button(row, "Dismiss", "Hides this message.", [bar] { bar->deleteLater(); })->setObjectName("Dismiss");
    bar->addWidget(content);
    window.addToolBarBreak();
    window.addToolBar(bar);
    return label;
}

}  // namespace

void show_failure(QMainWindow& window, const char* cause, bool work_is_safe) {
    auto* label = window.findChild<QLabel*>(label_name);
    if (label == nullptr) label = add_bar(window);
    const QString text =
        QString("Sconce could not finish: %1. %2")
            .arg(to_qt(cause).simplified(), work_is_safe ? "The level is whole, and all unsaved work is autosaved."
                                                         : "The level is whole, but the autosave failed: save it now.");
    label->setText(text);
    label->setToolTip(plain_tip(text));
}

}  // namespace sconce
