#include "app/ui/dialogs/content_dialog.h"

#include <QAbstractItemModel>
#include <QAbstractItemView>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFileInfo>
#include <QGridLayout>
#include <QGroupBox>
#include <QIcon>
#include <QLabel>
#include <QListWidget>
#include <QListWidgetItem>
#include <QObject>
#include <QPushButton>
#include <QString>
#include <QStringList>
#include <QTimer>
#include <QVBoxLayout>
#include <QWidget>
#include <algorithm>
#include <filesystem>
#include <functional>
#include <vector>

#include "app/ui/qt_support.h"

namespace sconce {

namespace {

namespace fs = std::filesystem;

/// Paths in an order that dragging changes.
class PathList : public QGroupBox {
public:
    PathList(const QString& title, const QString& note, const std::vector<fs::path>& paths) : QGroupBox(title) {
        auto* grid = new QGridLayout(this);
        grid->addWidget(new_note(note), 0, 0, 1, 2);
        grid->addWidget(list_, 1, 0);
        grid->addLayout(buttons_, 1, 1);
        list_->setDragDropMode(QAbstractItemView::InternalMove);
        list_->setTextElideMode(Qt::ElideMiddle);
        list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        for (const fs::path& path : paths) add(to_qt(fs::absolute(path).string()));
    }

    /// The buttons go in the order of these calls; `finish` adds the last.
    void add_chooser(const QString& text, const std::function<QStringList()>& choose) {
        add_button(buttons_, text, {}, [this, choose] {
            for (const QString& path : choose()) add(path);
        })->setAutoDefault(false);
    }

    void finish() {
        QPushButton* remove = add_button(buttons_, "Remove", {}, [this] { qDeleteAll(list_->selectedItems()); });
        remove->setAutoDefault(false);
        remove->setEnabled(false);
        connect(list_, &QListWidget::itemSelectionChanged, remove,
                [this, remove] { remove->setEnabled(!list_->selectedItems().isEmpty()); });
        buttons_->addStretch();
    }

    std::vector<fs::path> paths() const {
        std::vector<fs::path> result(list_->count());
        for (int row = 0; row < list_->count(); ++row) result[row] = list_->item(row)->text().toStdString();
        return result;
    }

    const QAbstractItemModel* model() const { return list_->model(); }

private:
    void add(const QString& path) {
        if (path.isEmpty() || !list_->findItems(path, Qt::MatchExactly).isEmpty()) return;
        list_->addItem(new QListWidgetItem(QFileInfo::exists(path) ? QIcon() : icon("warning"), path));
    }

    QListWidget* list_ = new QListWidget;
    QVBoxLayout* buttons_ = new QVBoxLayout;
};

/// What those places give, so that a wrong folder shows before the level is reloaded.
QString summary_of(const std::vector<fs::path>& places) {
    const ContentRoots roots(places, {}, {});
    if (!roots.faults().empty()) return to_qt(roots.faults().front().text());
    const std::vector<fs::path> mounted = roots.places();
    const auto archives =
        std::ranges::count_if(mounted, [](const fs::path& place) { return !QFileInfo(place).isDir(); });
    return QString("Mounted folders: %1. Archives: %2. ").arg(std::ssize(mounted) - archives).arg(archives);
}

}  // namespace

std::optional<ContentOptions> ask_content(QWidget* parent, const ContentOptions& current) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Game content");
    dialog.resize(640, 460);
    auto* places = new PathList("Materials, models and tables",
                                "A folder with a gameinfo.txt brings all that the game mounts. The first place that "
                                "has a file wins; drag to reorder.",
                                current.folders);
    places->add_chooser("Add folder…", [&] {
        return QStringList{QFileDialog::getExistingDirectory(&dialog, "Choose a game or content folder")};
    });
    places->add_chooser("Add archive…", [&] {
        return QFileDialog::getOpenFileNames(&dialog, "Choose archives", {},
                                             "Archives (*.vpk *.wad *.pak *.VPK *.WAD *.PAK)");
    });
    places->finish();
    auto* fgds = new PathList(
        "Entity classes", "A game's FGD, with those that it includes, goes on top of Sconce's classes.", current.fgds);
    fgds->add_chooser("Add FGD…", [&] {
        return QFileDialog::getOpenFileNames(&dialog, "Choose an FGD", {}, "Entity classes (*.fgd *.FGD)");
    });
    fgds->finish();

    QLabel* summary = new_note();
    QTimer* count = deferred(&dialog, 0, [=] { summary->setText(summary_of(places->paths())); });
    for (const auto signal : {&QAbstractItemModel::rowsInserted, &QAbstractItemModel::rowsRemoved})
        QObject::connect(places->model(), signal, count, qOverload<>(&QTimer::start));
    count->start();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(places, 3);
    column->addWidget(fgds, 2);
    column->addWidget(summary);
    column->addWidget(buttons);
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;
    return ContentOptions{places->paths(), fgds->paths()};
}

}  // namespace sconce
