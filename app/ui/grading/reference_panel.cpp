#include <QColor>
#include <QFileDialog>
#include <QHBoxLayout>
#include <QImage>
#include <QMessageBox>
#include <QPaintEvent>
#include <QPainter>
#include <QPointF>
#include <QSizeF>
#include <QVBoxLayout>
#include <QWidget>
#include <functional>
#include <string>

#include "app/ui/grading/grade_session.h"
#include "app/ui/grading/grading.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/scene_view.h"
#include "io/files/image_file.h"
#include "io/files/read_file.h"

namespace sconce {

namespace {

class Still : public QWidget {
public:
    void show_picture(const Image& picture) {
        picture_ = to_qt(picture);
        update();
    }

private:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), QColor(14, 14, 16));
        if (picture_.isNull()) {
            painter.setPen(palette().placeholderText().color());
            painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, "A picture to match, or a still of the view");
            return;
        }
        QImage fitted = picture_.scaled(size() * devicePixelRatioF(), Qt::KeepAspectRatio, Qt::SmoothTransformation);
        fitted.setDevicePixelRatio(devicePixelRatioF());
        const QSizeF spare = QSizeF(size()) - fitted.deviceIndependentSize();
        painter.drawImage(QPointF(spare.width(), spare.height()) / 2, fitted);
    }

    QImage picture_;
};

}  // namespace

QWidget* new_reference_panel(GradeSession& session) {
    auto* panel = new QWidget;
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins(4, 4, 4, 4);
    auto* still = new Still;
    column->addWidget(still, 1);
    auto* row = new QHBoxLayout;
    column->addLayout(row);
    const auto show = [=](const std::function<Image()>& picture) {
        try {
            still->show_picture(picture());
        } catch (const std::runtime_error& error) {
            QMessageBox::warning(panel, "There is no picture", error.what());
        }
    };
    add_button(row, "Open…", "Shows a picture beside the view.", [=] {
        const std::string file =
            QFileDialog::getOpenFileName(panel, "Choose a reference", {}, "Pictures (*.png *.jpg *.jpeg *.tga *.bmp)")
                .toStdString();
        if (!file.empty()) show([&] { return decode_image(read_bytes(file), file); });
    });
    add_button(row, "Keep the view", "Takes a still of the view as it is graded now.",
               [=, &view = session.view()] { show([&] { return view.draw_still({view.width(), view.height()}); }); });
    return panel;
}

}  // namespace sconce
