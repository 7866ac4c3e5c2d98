#include "app/ui/qt_support.h"

#include <QAbstractSpinBox>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "app/project/resources.h"

namespace sconce {

QString to_qt(std::string_view text) {
    const QByteArrayView bytes(text.data(), static_cast<qsizetype>(text.size()));
    return bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes);
}

QImage to_qt(const Image& image) {
    return QImage(&image.pixels[0].r, image.width, image.height, QImage::Format_RGBA8888).copy();
}

QIcon icon(std::string_view name) {
    static const std::filesystem::path folder = resource_folder() / "icons";
    return name.empty() ? QIcon() : QIcon(to_qt((folder / name).string() + ".svg"));
}

QTimer* deferred(QObject* owner, int milliseconds, const std::function<void()>& work) {
    auto* timer = new QTimer(owner);
    timer->setSingleShot(true);
    timer->setInterval(milliseconds);
    QObject::connect(timer, &QTimer::timeout, owner, work);
    return timer;
}

QPushButton* add_button(QBoxLayout* layout, const QString& text, const QString& tip,
                        const std::function<void()>& work) {
    auto* button = new QPushButton(text);
    button->setToolTip(tip);
    button->setFocusPolicy(Qt::TabFocus);
    button->setMinimumWidth(button->fontMetrics().horizontalAdvance(text) + 14);
    QObject::connect(button, &QPushButton::clicked, button, work);
    layout->addWidget(button);
    return button;
}

QLineEdit* new_search_field(const QString& placeholder) {
    auto* field = new QLineEdit;
    field->setObjectName(placeholder);
    field->setPlaceholderText(placeholder);
    field->setClearButtonEnabled(true);
    return field;
}

QLineEdit* typing_line(QWidget* widget) {
    if (const auto* box = qobject_cast<QComboBox*>(widget)) return box->lineEdit();
    if (const auto* spin = qobject_cast<QAbstractSpinBox*>(widget)) return spin->findChild<QLineEdit*>();
    return qobject_cast<QLineEdit*>(widget);
}

QLabel* new_note(const QString& text) {
    auto* label = new QLabel(text);
    label->setWordWrap(true);
    label->setTextFormat(Qt::PlainText);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

bool matches(const QString& text, const QString& search) {
    return std::ranges::all_of(search.split(' ', Qt::SkipEmptyParts),
                               [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

}  // namespace sconce
