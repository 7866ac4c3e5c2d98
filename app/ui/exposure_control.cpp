#include "app/ui/exposure_control.h"

#include <QCheckBox>
#include <QLabel>
#include <QObject>
#include <QSignalBlocker>
#include <QSlider>
#include <QString>
#include <QToolBar>
#include <QWidget>
#include <optional>

namespace sconce {

void add_exposure(QToolBar* bar, Editor& editor) {
    constexpr double steps_per_stop = 10;
    auto* automatic = new QCheckBox("Auto exposure");
    auto* slider = new QSlider(Qt::Horizontal);
    auto* value = new QLabel;
    automatic->setObjectName(automatic->text());
    automatic->setChecked(true);
    automatic->setFocusPolicy(Qt::NoFocus);
    slider->setFocusPolicy(Qt::NoFocus);
    slider->setRange(-40, 40);
    slider->setFixedWidth(96);
    slider->setToolTip("A fixed exposure for the 3D view. It is not part of the level.");
    value->setMinimumWidth(value->fontMetrics().horizontalAdvance(" × 0.063"));
    const auto apply = [=, &editor] {
        const auto factor = static_cast<float>(std::exp2(slider->value() / steps_per_stop));
        editor.look.exposure = automatic->isChecked() ? std::nullopt : std::optional(factor);

        Q_EMIT editor.tools_changed();
    };
    QObject::connect(automatic, &QCheckBox::toggled, bar, apply);
    QObject::connect(&editor, &Editor::tools_changed, bar, [=, &editor] {
        const QSignalBlocker quiet_box(automatic);
        const QSignalBlocker quiet_slider(slider);
        const std::optional<float> fixed = editor.look.exposure;
        automatic->setChecked(!fixed);
        if (fixed) slider->setValue(static_cast<int>(std::round(std::log2(*fixed) * steps_per_stop)));
        value->setText(fixed ? QString(" × %1").arg(*fixed, 0, 'g', 2) : "");
    });
    QObject::connect(slider, &QSlider::valueChanged, bar,
                     [=] { automatic->isChecked() ? automatic->setChecked(false) : apply(); });
    for (QWidget* widget : std::initializer_list<QWidget*>{automatic, slider, value}) bar->addWidget(widget);
}

}  // namespace sconce
