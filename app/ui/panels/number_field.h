#pragma once

#include <QDoubleSpinBox>
#include <QLineEdit>
#include <optional>

#include "entities/base/text.h"

namespace sconce {

/// A spin box that shows no needless zeros, uses a point in every locale, and can stand for several values at once.
class NumberField : public QDoubleSpinBox {
public:
    NumberField(double value, double least, double most, double step = 1) {
        setLocale(QLocale::c());
        setDecimals(4);
        setRange(least, most);
        setSingleStep(step);
        setValue(value);
        setKeyboardTracking(false);
        setMinimumWidth(56);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        lineEdit()->setPlaceholderText("mixed");
    }

    /// Without a signal. Nothing stands for values that differ.
    void show_value(std::optional<double> value) {
        const QSignalBlocker quiet(this);
        mixed_ = !value;
        setValue(value.value_or(minimum()));
    }

    void stepBy(int steps) override {
        if (!mixed_ || value() != minimum()) QDoubleSpinBox::stepBy(steps);
    }

private:
    QString textFromValue(double value) const override {
        return mixed_ && value == minimum() ? QString()
                                            : QString::fromStdString(format_number(rounded(value, decimals())));
    }

    bool mixed_ = false;
};

}  // namespace sconce
