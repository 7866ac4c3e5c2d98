#include <QAbstractItemView>
#include <QHeaderView>
#include <QModelIndex>
#include <QPainter>
#include <QRectF>
#include <QString>
#include <QStyleOptionViewItem>
#include <QStyledItemDelegate>
#include <QTreeWidget>
#include <QTreeWidgetItem>
#include <QWidget>
#include <algorithm>
#include <filesystem>
#include <numeric>
#include <optional>
#include <vector>

#include "app/ui/grading/grade_session.h"
#include "app/ui/grading/grading.h"
#include "app/ui/plain_text.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/scene_view.h"

namespace sconce {

namespace {

/// Shows a share as a bar behind its text.
class ShareBar : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QRectF bar = option.rect.adjusted(0, 1, 0, -1);
        bar.setWidth(bar.width() * index.data(Qt::UserRole).toDouble());
        painter->fillRect(bar, option.palette.highlight().color().darker(130));
        QStyledItemDelegate::paint(painter, option, index);
    }
};

/// The level's grades, with what each counts for where the camera is.
class WeightsPanel : public QTreeWidget {
public:
    explicit WeightsPanel(GradeSession& session) : session_(session) {
        setObjectName("weights");
        setHeaderLabels({"Grade", "Weight", "Share"});
        headerItem()->setToolTip(2, "Of the picture. Weights that sum to more than 1 are scaled down.");
        setRootIsDecorated(false);
        setTextElideMode(Qt::ElideMiddle);
        setMinimumWidth(220);
        setSelectionMode(QAbstractItemView::NoSelection);
        setItemDelegateForColumn(2, new ShareBar(this));
        header()->setStretchLastSection(false);
        header()->setSectionResizeMode(0, QHeaderView::Stretch);
        setColumnWidth(1, 58);
        setColumnWidth(2, 70);
        connect(this, &QTreeWidget::itemClicked, this,
                [this](QTreeWidgetItem* item) { go_to(indexOfTopLevelItem(item)); });
        session.on_picture(this, [this] { refresh(); });
    }

private:
    void go_to(std::size_t row) {
        Workspace& workspace = session_.editor().workspace();
        if (row >= workspace.project().scene().grades.size()) return;
        const GradeZone zone = workspace.project().scene().grades[row];
        workspace.select(workspace.picked_with({zone.entity}));
        session_.open(zone.file);
    }

    void show_row(int row, const QString& name, const QString& tip, std::optional<float> weight, float share) {
        QTreeWidgetItem* item = row < topLevelItemCount() ? topLevelItem(row) : new QTreeWidgetItem(this);
        item->setText(0, name);
        item->setToolTip(0, plain_tip(tip));
        item->setText(1, weight ? QString::number(*weight, 'f', 2) : "");
        item->setText(2, QString("%1%").arg(std::round(share * 100)));
        item->setData(2, Qt::UserRole, share);
    }

    void refresh() {
        const std::vector<GradeZone>& zones = session_.editor().project().scene().grades;
        std::vector<float> weights = session_.view().fader().weights();
        weights.resize(zones.size());
        const float sum = std::accumulate(weights.begin(), weights.end(), 0.0F);
        int row = 0;
        for (const GradeZone& zone : zones) {
            const auto* entity = session_.editor().level().find<Entity>(zone.entity);
            const QString own = to_qt(entity != nullptr ? entity->value("targetname") : "");
            const QString file = to_qt(std::filesystem::path(zone.file).stem().string());
            const char* kind = !zone.hulls.empty() ? "In a volume" : zone.falloff ? "Round a point" : "Everywhere";
            show_row(row, own.isEmpty() ? file : file + " (" + own + ")",
                     to_qt(zone.file) + '\n' + kind + ". A click selects it.", weights[row],
                     weights[row] / std::max(sum, 1.0F));
            ++row;
        }
        show_row(row++, "Ungraded", {}, std::nullopt, std::max(1 - sum, 0.0F));
        while (topLevelItemCount() > row) delete takeTopLevelItem(row);
    }

    GradeSession& session_;
};

}  // namespace

QWidget* new_weights_panel(GradeSession& session) {
    return new WeightsPanel(session);
}

}  // namespace sconce
