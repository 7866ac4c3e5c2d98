#include "app/ui/status_bar.h"

#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

#include "app/editing/picking.h"
#include "app/project/final_bake.h"
#include "app/ui/plain_text.h"
#include "app/ui/qt_support.h"
#include "colorgrade/srgb.h"
#include "entities/base/text.h"
#include "lighting/meter.h"

namespace sconce {

StatusBar::StatusBar(Editor& editor)
    : editor_(editor),
      text_(new QLabel),
      place_(new QLabel),
      meter_(new QLabel),
      grid_(new QLabel),
      problems_(new QToolButton),
      bake_(new QProgressBar),
      message_timer_(deferred(this, 6000, [this] { Q_EMIT editor_.message({}); })),
      bake_timer_(deferred(this, 120, [this] { show_bake(); })) {
    setSizeGripEnabled(false);
    text_->setObjectName("status");
    text_->setTextFormat(Qt::PlainText);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    text_->setIndent(4);
    addWidget(text_, 1);
    place_->setFixedWidth(fontMetrics().horizontalAdvance("x -8888  y -8888  z -888"));
    meter_->setObjectName("meter");
    meter_->setFixedWidth(fontMetrics().horizontalAdvance("Light 0.000888 "));
    grid_->setFixedWidth(fontMetrics().horizontalAdvance("Grid 1024, off "));
    problems_->setFixedWidth(fontMetrics().horizontalAdvance("  8888 problems  ") + problems_->iconSize().width());
    problems_->setAutoRaise(true);
    problems_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bake_->setFixedSize(fontMetrics().horizontalAdvance("  Tracing bounces 100%  "), fontMetrics().height() + 4);
    for (QWidget* widget : std::initializer_list<QWidget*>{place_, meter_, grid_, problems_, bake_})
        addPermanentWidget(widget);

    connect(&editor, &Editor::message, this, [this](const QString& text, bool is_refusal) {
        message_ = text;
        refusal_ = is_refusal;
        text.isEmpty() ? message_timer_->stop() : message_timer_->start();
        show_text();
    });
    connect(&editor, &Editor::tools_changed, this, &StatusBar::show_text);
    connect(&editor, &Editor::changed, this, &StatusBar::show_text);
    connect(&editor, &Editor::changed, this, &StatusBar::show_bake);
    connect(&editor, &Editor::lit, this, &StatusBar::show_bake);
    show_problem_count(std::nullopt);
    show_bake();
}

void StatusBar::show_pointer(const Pointer& pointer) {
    const Projection& view = pointer.view;
    const auto surface = view.flat() ? std::nullopt : surface_under(editor_.workspace(), pointer);
    const glm::dvec3 point = view.flat() ? editor_.settings.grid.snap(view.point_at(pointer.pixel), pointer.alt)
                             : surface   ? glm::round(surface->point)
                                         : glm::dvec3(0);
    QStringList parts;
    for (int axis = 0; axis < 3 && (view.flat() || surface); ++axis) {
        if (view.axis != axis) parts.push_back(QString("%1 %2").arg(QChar('x' + axis)).arg(point[axis] + 0.0));
    }
    const auto light = surface ? LightMeter(editor_.project().scene(), surface->id)
                                     .read(surface->point, surface->normal, std::nullopt, editor_.switched())
                               : std::nullopt;
    meter_->setText(light ? QString("Light %1").arg(luminance(*light), 0, 'g', 3) : "");
    if (light)
        meter_->setToolTip("The baked light last under the pointer: " + to_qt(format_vector(rounded(*light, 4))));
    place_->setText(parts.join("  "));
}

void StatusBar::show_problem_count(std::optional<int> count) {
    problems_->setText(!count       ? "Problems"
                       : count == 0 ? "No problems"
                       : count == 1 ? "1 problem"
                                    : QString("%1 problems").arg(*count));
    problems_->setIcon(icon(count > 0 ? "warning" : ""));
}

void StatusBar::resizeEvent(QResizeEvent* event) {
    QStatusBar::resizeEvent(event);
    show_text();
}

void StatusBar::show_text() {
    const QString text = message_.isEmpty() ? to_qt(editor_.tools().hint()) : message_;
    text_->setText(fontMetrics().elidedText(text, Qt::ElideRight, text_->width() - 8));
    text_->setToolTip(plain_tip(text));
    QPalette colors = palette();
    if (!message_.isEmpty()) colors.setColor(QPalette::WindowText, to_qt(refusal_ ? palette::removed : palette::hot));
    text_->setPalette(colors);
    const Grid& grid = editor_.settings.grid;
    grid_->setText("Grid " + to_qt(format_number(grid.size)) + (grid.snapping ? "" : ", off"));
}

void StatusBar::show_bake() {
    const LiveBaker::Status status = editor_.baker().status();
    const bool working = !status.settled && !editor_.baking_paused();
    bake_->setValue(working ? static_cast<int>(status.done * 100) : 0);
    bake_->setFormat(working                 ? to_qt(status.stage.empty() ? "Baking" : status.stage) + " %p%"
                     : !status.settled       ? "Paused: light is stale"
                     : !status.error.empty() ? "The bake failed"
                     : status.coarsening > 1 ? "Lit, with wider luxels"
                                             : "Light is up to date");
    bake_->setToolTip(plain_tip(to_qt(status.error.empty() ? coarsening_warning(status.coarsening) : status.error)));
    if (working && !bake_timer_->isActive()) bake_timer_->start();
}

}  // namespace sconce
