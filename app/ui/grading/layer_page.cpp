#include "app/ui/grading/layer_page.h"

#include <QAbstractSpinBox>
#include <QButtonGroup>
#include <QCheckBox>
#include <QColor>
#include <QDoubleSpinBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSizePolicy>
#include <QString>
#include <QStringList>
#include <QVBoxLayout>
#include <QWidget>

#include "app/ui/panels/number_field.h"
#include "app/ui/qt_support.h"
#include "colorgrade/hue.h"

namespace sconce {

LayerPage::LayerPage(GradeSession& session, std::string step)
    : session_(session), step_(std::move(step)), column_(new QVBoxLayout(this)) {
    column_->setContentsMargins(0, 0, 0, 0);
    column_->setSpacing(3);
}

QHBoxLayout* LayerPage::add_row() {
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    column_->addLayout(row);
    return row;
}

void LayerPage::refresh() {
    GradeLayer layer = *session_.layer();
    for (const auto& show : shows_) show(layer);
}

NumberField* LayerPage::new_number(const QString& name, const Scale& scale, const Part<float>& part) {
    const auto shown = [scale](float value) {
        return rounded(static_cast<double>(value) * scale.factor, scale.decimals);
    };
    const double span = shown(scale.limits.most) - shown(scale.limits.least);
    auto* field = new NumberField(0, shown(scale.limits.least), shown(scale.limits.most),
                                  span > 1000 ? 100
                                  : span > 50 ? 1
                                              : 0.01);
    field->setObjectName(name);
    field->setToolTip(name);
    field->setButtonSymbols(QAbstractSpinBox::NoButtons);
    field->setAlignment(Qt::AlignCenter);
    field->setMinimumWidth(28);
    connect(field, &QDoubleSpinBox::valueChanged, this, [=, this](double value) {
        edit([&](GradeLayer& layer) { part(layer) = static_cast<float>(value / scale.factor); });
    });
    shows([=](GradeLayer& layer) { field->show_value(shown(part(layer))); });
    return field;
}

QCheckBox* LayerPage::new_check(const QString& text, const Part<bool>& part) {
    auto* box = new QCheckBox(text);
    box->setObjectName(text);
    connect(box, &QCheckBox::clicked, this, [=, this](bool on) { edit([&](GradeLayer& layer) { part(layer) = on; }); });
    shows([=](GradeLayer& layer) { box->setChecked(part(layer)); });
    return box;
}

void LayerPage::add_slider(const QString& label, const Scale& scale, float neutral, const std::vector<QColor>& gradient,
                           const Part<float>& part) {
    const Limits ends = scale.limits;
    const float middle = neutral == ends.least || neutral == ends.most ? (ends.least + ends.most) / 2 : neutral;
    const auto half = [=](bool upper) { return 2 * (upper ? ends.most - middle : middle - ends.least); };
    HandleBar* bar = adopt(new HandleBar(gradient), label);
    bar->setToolTip("Shift drags finely. A double click resets it.");
    bar->on_drag = [=, this](int /*handle*/, float place) {
        const double value = rounded((middle + (place - 0.5) * half(place > 0.5F)) * scale.factor, scale.decimals);
        drag([&](GradeLayer& layer) { part(layer) = static_cast<float>(value / scale.factor); });
    };
    bar->on_reset = [=, this] { edit([&](GradeLayer& layer) { part(layer) = neutral; }); };
    shows(
        [=](GradeLayer& layer) { bar->show_handles({{0.5F + (part(layer) - middle) / half(part(layer) > middle)}}); });

    auto* name = new QLabel(label);
    name->setFixedWidth(name->fontMetrics().horizontalAdvance("Magenta–green") + 2);
    NumberField* number = new_number(label, scale, part);
    number->setFixedWidth(number->fontMetrics().horizontalAdvance("000000") + 6);
    number->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    QHBoxLayout* row = add_row();
    for (QWidget* widget : std::initializer_list<QWidget*>{name, bar, number}) row->addWidget(widget);
}

void LayerPage::add_tabs(QHBoxLayout* row, const QStringList& names, int& chosen) {
    auto* group = new QButtonGroup(this);
    for (int index = 0; index < names.size(); ++index) {
        QPushButton* button = add_button(row, names[index], {}, [this, index, &chosen] {
            chosen = index;
            refresh();
        });
        button->setObjectName(names[index]);
        button->setCheckable(true);
        button->setChecked(index == chosen);
        button->setStyleSheet(":checked { background: #6b4a1f; }");
        group->addButton(button);
    }
}

void LayerPage::add_picker(QHBoxLayout* row, const QString& text, const QString& prompt,
                           const std::function<void(GradeLayer&, const glm::vec3&)>& change) {
    add_button(row, text, prompt, [=, this] { session_.pick(prompt, step_, change); })->setObjectName(text);
}

std::vector<QColor> hue_gradient(float start) {
    std::vector<QColor> colors;
    for (int hue = 0; hue <= 360; hue += 60)
        colors.push_back(color_of(0.15F + 0.7F * pure_hue(wrapped_hue(start + hue))));
    return colors;
}

}  // namespace sconce
