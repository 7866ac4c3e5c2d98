#include <QCheckBox>
#include <QCoreApplication>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>
#include <QStringListModel>
#include <QVBoxLayout>

#include "app/ui/commands/commands.h"
#include "app/ui/panels/panels.h"
#include "app/ui/panels/thumbnail_maker.h"
#include "app/ui/plain_text.h"
#include "app/ui/qt_support.h"
#include "entities/base/text.h"

namespace sconce {
namespace {

constexpr int thumbnail_size = 64;

QSize cell_size() {
    return {thumbnail_size + 28, thumbnail_size + QFontMetrics(QFont()).height() + 10};
}

/// Asks for each thumbnail when it first comes into view, and keeps only that.
class MaterialList : public QStringListModel {
public:
    MaterialList(Editor& editor, QWidget* parent)
        : QStringListModel(parent), editor_(editor), pixel_ratio_(parent->devicePixelRatioF()) {}

    QString name_at(const QModelIndex& index) const {
        return QStringListModel::data(index, Qt::DisplayRole).toString();
    }
    void forget() {
        maker_.reset();
        QCoreApplication::removePostedEvents(this, QEvent::MetaCall);
        thumbnails_.clear();
        maker_ = std::make_unique<ThumbnailMaker>(
            editor_.project().library(), editor_.level().dialect(), qRound(thumbnail_size * pixel_ratio_),
            [this](const std::string& name, const QImage& picture) {
                QMetaObject::invokeMethod(this, [this, name, picture] { take(to_qt(name), picture); });
            });
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const QString name = name_at(index);
        if (role == Qt::DisplayRole) return name.section('/', -1);
        if (role == Qt::ToolTipRole) return plain_tip(name);
        if (role == Qt::SizeHintRole) return cell_size();
        if (role != Qt::DecorationRole) return {};
        if (!thumbnails_.contains(name) && maker_) {
            QPixmap blank(thumbnail_size, thumbnail_size);
            blank.fill(Qt::transparent);
            thumbnails_[name] = blank;
            maker_->ask_for(name.toStdString());
        }
        return thumbnails_.value(name);
    }

private:
    void take(const QString& name, const QImage& picture) {
        QPixmap small = QPixmap::fromImage(picture);
        small.setDevicePixelRatio(pixel_ratio_);
        QIcon& thumbnail = thumbnails_[name] = QIcon();
        for (const QIcon::Mode untinted : {QIcon::Normal, QIcon::Selected}) thumbnail.addPixmap(small, untinted);
        const QModelIndex row = index(static_cast<int>(stringList().indexOf(name)));
        if (row.isValid()) Q_EMIT dataChanged(row, row, {Qt::DecorationRole});
    }

    Editor& editor_;
    double pixel_ratio_;
    mutable QHash<QString, QIcon> thumbnails_;
    std::unique_ptr<ThumbnailMaker> maker_;
};

class MaterialBrowser : public QWidget {
public:
    MaterialBrowser(Editor& editor, const Commands& commands)
        : editor_(editor), model_(new MaterialList(editor, this)) {
        auto* top = new QHBoxLayout;
        top->addWidget(search_, 1);
        top->addWidget(used_only_);
        used_only_->setToolTip("Only the materials that the level uses.");
        auto* bottom = new QHBoxLayout;
        current_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        bottom->addWidget(current_, 1);
        QAction* apply = commands.find("Apply material");
        add_button(bottom, "Apply", apply->toolTip(), [apply] { apply->trigger(); });
        add_button(bottom, "Replace…", "Swaps one material for another.",
                   [action = commands.find("Replace material")] { action->trigger(); });
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(6, 6, 6, 6);
        column->addLayout(top);
        column->addWidget(list_);
        column->addLayout(bottom);

        list_->setObjectName("materials");
        list_->setModel(model_);
        list_->setViewMode(QListView::IconMode);
        list_->setMovement(QListView::Static);
        list_->setResizeMode(QListView::Adjust);
        list_->setEditTriggers(QAbstractItemView::NoEditTriggers);
        list_->setUniformItemSizes(true);
        list_->setGridSize(cell_size());
        list_->setIconSize({thumbnail_size, thumbnail_size});
        list_->setTextElideMode(Qt::ElideMiddle);

        connect(list_->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
            if (index.isValid() && asset_key(editor_.settings.material) != model_->name_at(index).toStdString())
                choose(index);
        });
        connect(list_, &QListView::doubleClicked, apply, &QAction::trigger);
        connect(search_, &QLineEdit::textChanged, this, &MaterialBrowser::filter);
        connect(search_, &QLineEdit::returnPressed, this, [this] {
            if (model_->rowCount() > 0) choose(model_->index(0));
        });
        connect(used_only_, &QCheckBox::toggled, this, &MaterialBrowser::reload);
        connect(&editor, &Editor::opened, this, &MaterialBrowser::reload);
        connect(&editor, &Editor::tools_changed, this, [this] {
            if (current_->text() != to_qt(editor_.settings.material)) show_current();
        });
    }

private:
    void showEvent(QShowEvent* /*event*/) override { reload(); }

    void reload() {
        if (!isVisible()) return;
        names_.clear();
        if (!used_only_->isChecked()) {
            names_ = editor_.project().library().material_names();
            for (const char* tool : {"nodraw", "skybox", "clip", "trigger", "hint", "skip", "blocklight", "black"})
                names_.insert(std::string("tools/tools") + tool);
        }
        editor_.level().for_each<Solid>([&](ObjectId, const Solid& solid) {
            for (const Side& side : solid.sides) names_.insert(asset_key(side.material));
        });
        model_->forget();
        filter();
    }

    void filter() {
        QStringList shown;
        for (const std::string& name : names_) {
            if (matches(to_qt(name), search_->text())) shown.push_back(to_qt(name));
        }
        model_->setStringList(shown);
        show_current();
    }

    void choose(const QModelIndex& index) {
        editor_.settings.material = model_->name_at(index).toStdString();
        Q_EMIT editor_.tools_changed();
    }

    void show_current() {
        current_->setText(to_qt(editor_.settings.material));
        list_->setCurrentIndex(
            model_->index(static_cast<int>(model_->stringList().indexOf(to_qt(asset_key(editor_.settings.material))))));
    }

    Editor& editor_;
    MaterialList* model_;
    QLineEdit* search_ = new_search_field("Find a material");
    QCheckBox* used_only_ = new QCheckBox("Used");
    QListView* list_ = new QListView;
    QLabel* current_ = new QLabel;
    std::set<std::string> names_;
};

}  // namespace

QWidget* new_material_browser(Editor& editor, const Commands& commands) {
    return new MaterialBrowser(editor, commands);
}

}  // namespace sconce
