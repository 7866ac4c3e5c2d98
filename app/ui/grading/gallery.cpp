#include <QAbstractItemView>
#include <QCursor>
#include <QIcon>
#include <QImage>
#include <QListView>
#include <QListWidget>
#include <QListWidgetItem>
#include <QMenu>
#include <QPixmap>
#include <QPoint>
#include <QSize>
#include <QString>
#include <QTimer>
#include <QWidget>
#include <filesystem>
#include <memory>
#include <set>
#include <string>

#include "app/editing/grade_edits.h"
#include "app/ui/grading/grade_session.h"
#include "app/ui/grading/grading.h"
#include "app/ui/plain_text.h"
#include "app/ui/qt_support.h"
#include "entities/base/text.h"
#include "io/grade/grade_store.h"

namespace sconce {

namespace {

constexpr QSize thumbnail(104, 58);

/// Every grade, on the present view.
class Gallery : public QListWidget {
public:
    Gallery(GradeSession& session, const Commands& commands) : session_(session) {
        setObjectName("gallery");
        setViewMode(QListView::IconMode);
        setMovement(QListView::Static);
        setResizeMode(QListView::Adjust);
        setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
        setIconSize(thumbnail);
        setTextElideMode(Qt::ElideMiddle);
        setGridSize(thumbnail + QSize(8, fontMetrics().height() + 10));
        setMinimumWidth(gridSize().width() + 24);
        setContextMenuPolicy(Qt::CustomContextMenu);
        connect(this, &QListWidget::itemClicked, this,
                [this](const QListWidgetItem* item) { session_.open(name_of(item)); });
        connect(this, &QListWidget::customContextMenuRequested, this, [this, &commands](const QPoint& place) {
            if (const QListWidgetItem* item = itemAt(place)) run_menu(name_of(item), commands);
        });
        // The thumbnails wait until the camera rests.
        QTimer* settle = deferred(this, 200, [this] { refresh(); });
        session.on_picture(this, [settle] { settle->start(); });
    }

private:
    static std::string name_of(const QListWidgetItem* item) {
        return item->data(Qt::UserRole).toString().toStdString();
    }

    void run_menu(const std::string& name, const Commands& commands) {
        QMenu menu;
        for (const char* command : {"Give the grade to the selection", "Give the grade to the whole level"}) {
            menu.addAction(QString(command).replace("the grade", "it"), this, [&, command] {
                session_.open(name);
                commands.find(command)->trigger();
            });
        }
        menu.addAction("Add its layers to the open grade", this, [&] { add_layers_of(name); })
            ->setEnabled(session_.editable());
        menu.exec(QCursor::pos());
    }

    void add_layers_of(const std::string& name) {
        try {
            Grade grade = session_.editor().project().library().grades().stack(name).value_or(Grade());
            move_grade(grade, name, session_.name());
            session_.add_layers("Add layers", grade.layers);
        } catch (const InputError& error) {
            Q_EMIT session_.editor().message(error.what(), true);
        }
    }

    Image small_view() const {
        const Image& view = session_.ungraded();
        const QImage scaled = to_qt(view).scaled(thumbnail, Qt::KeepAspectRatioByExpanding, Qt::SmoothTransformation);
        Image small{thumbnail.width(), thumbnail.height()};
        const QPoint corner = (QPoint(scaled.width(), scaled.height()) - QPoint(small.width, small.height)) / 2;
        for (int i = 0; i < small.width * small.height; ++i) {
            const QRgb pixel = scaled.pixel(corner + QPoint(i % small.width, i / small.width));
            small.pixels.emplace_back(qRed(pixel), qGreen(pixel), qBlue(pixel), 255);
        }
        return small;
    }

    void refresh() {
        if (session_.ungraded().pixels.empty() || session_.editor().workspace().editing()) return;
        Project& project = session_.editor().project();
        const Image view = small_view();
        const std::set<std::string> names = grades_of(project, session_.name());
        while (count() > std::ssize(names)) delete takeItem(count() - 1);
        for (int row = 0; const std::string& name : names) {
            if (row == count()) addItem(QString());
            QListWidgetItem* own = item(row++);
            own->setData(Qt::UserRole, to_qt(name));
            own->setText(to_qt(std::filesystem::path(name).stem().string()).replace('_', ' '));
            own->setToolTip(plain_tip(to_qt(name) + "\nA click opens it. The right button has more."));
            own->setSelected(asset_key(name) == asset_key(session_.name()));
            own->setIcon(icon("error"));
            try {
                const std::shared_ptr<const Lut> lut = project.library().lut(name);
                if (!lut) continue;
                const QPixmap picture = QPixmap::fromImage(to_qt(graded(view, *lut)));
                QIcon both(picture);
                both.addPixmap(picture, QIcon::Selected);  // Or the selection would tint it.
                own->setIcon(both);
            } catch (const InputError& error) {
                own->setToolTip(plain_tip(error.what()));
            }
        }
    }

    GradeSession& session_;
};

}  // namespace

QWidget* new_gallery(GradeSession& session, const Commands& commands) {
    return new Gallery(session, commands);
}

}  // namespace sconce
