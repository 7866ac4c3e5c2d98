#pragma once

#include <QColor>
#include <QIcon>
#include <QImage>
#include <QTimer>
#include <filesystem>
#include <functional>

#include "entities/scene/material.h"

// Small bridges between Sconce's types and Qt's.

class QBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace sconce {

/// Text that is not UTF-8 is shown as Latin-1, which is near to what a Western Windows wrote.
QString to_qt(std::string_view text);
inline QColor to_qt(const glm::u8vec4& color) {
    return {color.r, color.g, color.b, color.a};
}
inline QPointF to_qt(const glm::dvec2& point) {
    return {point.x, point.y};
}
inline glm::dvec2 from_qt(const QPointF& point) {
    return {point.x(), point.y()};
}
QImage to_qt(const Image& image);

/// From resources/icons.
QIcon icon(std::string_view name);

/// A timer that calls `work` once, `milliseconds` after it was last started. Panels refresh through one, so that many
/// changes cost one refresh and no widget is deleted inside its own signal.
QTimer* deferred(QObject* owner, int milliseconds, const std::function<void()>& work);

QPushButton* add_button(QBoxLayout* layout, const QString& text, const QString& tip, const std::function<void()>& work);
QLineEdit* new_search_field(const QString& placeholder);
/// The line that keys go to if `widget` is a text field, a spin box or an editable list; else null.
QLineEdit* typing_line(QWidget* widget);
/// Dim text that wraps.
QLabel* new_note(const QString& text = {});
/// Whether `text` holds every word of `search`, in any letter case.
bool matches(const QString& text, const QString& search);

}  // namespace sconce
