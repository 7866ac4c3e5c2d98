#include "app/ui/theme.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QSlider>
#include <QStyleFactory>

#include "app/ui/qt_support.h"

namespace sconce {
namespace {

constexpr const char* style_sheet = R"(
QToolBar { border: none; spacing: 2px; padding: 2px; }
QToolBar::separator { background: #464649; width: 1px; height: 1px; margin: 4px; }
QToolBar QToolButton { border: none; border-radius: 4px; padding: 4px; }
QToolBar QToolButton:hover { background: #444448; }
QToolBar QToolButton:checked { background: #6b4a1f; }
QMainWindow::separator, QSplitter::handle { background: #18181a; width: 3px; height: 3px; }
QDockWidget::title { background: #262628; padding: 3px 6px; }
QCheckBox::indicator:unchecked, QTreeView::indicator:unchecked {
 width: 12px; height: 12px; border: 1px solid #6a6a70; background: #1f1f21; }
QStatusBar { background: #232325; }
QStatusBar::item { border: none; }
QToolTip { background: #1c1c1e; color: #e0e0e0; border: 1px solid #55555a; padding: 4px; }
)";

/// Scrolling a panel must not change the fields that pass under the pointer.
class WheelGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* target, QEvent* event) override {
        if (event->type() != QEvent::Wheel && event->type() != QEvent::Polish) return false;
        if (!qobject_cast<QSlider*>(target) && !qobject_cast<QComboBox*>(target) &&
            !qobject_cast<QAbstractSpinBox*>(target))
            return false;
        auto* field = static_cast<QWidget*>(target);
        if (field->focusPolicy() == Qt::WheelFocus) field->setFocusPolicy(Qt::StrongFocus);
        if (event->type() != QEvent::Wheel || field->hasFocus()) return false;
        event->ignore();
        return true;
    }
};

}  // namespace

void apply_theme(QApplication& application) {
    QApplication::setStyle(QStyleFactory::create("Fusion"));
    QPalette colors(QColor(58, 58, 61), QColor(45, 45, 48));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        colors.setColor(role, {222, 222, 224});
        colors.setColor(QPalette::Disabled, role, {120, 120, 124});
    }
    colors.setColor(QPalette::Base, {31, 31, 33});
    colors.setColor(QPalette::AlternateBase, {37, 37, 39});
    colors.setColor(QPalette::PlaceholderText, {150, 150, 155});
    colors.setColor(QPalette::Highlight, {176, 112, 32});
    colors.setColor(QPalette::HighlightedText, Qt::white);
    colors.setColor(QPalette::Disabled, QPalette::Light, Qt::transparent);
    QApplication::setPalette(colors);
    QApplication::setWindowIcon(icon("sconce"));
    application.setStyleSheet(style_sheet);
    application.installEventFilter(new WheelGuard(&application));
}

}  // namespace sconce
