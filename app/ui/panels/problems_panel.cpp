#include <QHeaderView>
#include <QTreeWidget>

#include "app/ui/panels/panels.h"
#include "app/ui/qt_support.h"
#include "entities/check/darkness.h"
#include "entities/edit/objects.h"

namespace sconce {
namespace {

/// A larger level is checked only while the panel shows, since each check reads all of it.
constexpr std::size_t most_objects_checked_unasked = 3000;

class ProblemsPanel : public QTreeWidget {
public:
    ProblemsPanel(Editor& editor, std::function<void(std::optional<int>)> on_count)
        : editor_(editor), on_count_(std::move(on_count)) {
        setObjectName("problems");
        setHeaderLabels({"Problem", "Line"});
        setRootIsDecorated(false);
        setUniformRowHeights(true);
        header()->setStretchLastSection(false);
        header()->setSectionResizeMode(0, QHeaderView::Stretch);
        connect(&editor, &Editor::opened, this, [this] { stale_ = true; });
        connect(&editor, &Editor::changed, this,
                [this](const Workspace::News& news) { stale_ |= !news.changes.objects.empty(); });
        connect(this, &QTreeWidget::itemClicked, this,
                [this](QTreeWidgetItem* item) { go_to(indexOfTopLevelItem(item)); });
        // Whether the light reaches the level is known only once it is baked.
        connect(&editor, &Editor::lit, this, [this] {
            if (!editor_.baker().status().settled || editor_.workspace().editing()) return;
            const bool listed = std::ranges::count(problems_, "too_dark", &Problem::kind) > 0;
            if (listed == (darkness_of(editor_.project().scene()) == Darkness::dim)) return;
            stale_ = true;
            refresh();
        });
        after_each_step(editor, this, [this] { refresh(); }, 400);
    }

private:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

    void refresh() {
        if (!stale_) return;
        if (!isVisible() && editor_.level().objects().size() > most_objects_checked_unasked)
            return on_count_(std::nullopt);
        stale_ = false;
        problems_ = editor_.project().check();
        clear();
        const std::array icons{icon("error"), icon("warning")};
        for (const Problem& problem : problems_) {
            auto* item = new QTreeWidgetItem(
                this, {to_qt(problem.message), problem.line > 0 ? QString::number(problem.line) : ""});
            item->setIcon(0, icons.at(static_cast<std::size_t>(problem.severity)));
        }
        if (problems_.empty()) (new QTreeWidgetItem(this, {"No problems found."}))->setFlags(Qt::NoItemFlags);
        on_count_(problems_.size());
    }

    void go_to(std::size_t row) {
        if (row >= problems_.size()) return;
        Workspace& workspace = editor_.workspace();
        workspace.select(with_members(workspace.level(), {problems_[row].object}));
        Bounds place = workspace.selection_bounds();
        if (const auto* solid = workspace.level().find<Solid>(problems_[row].object);
            solid != nullptr && place.empty()) {
            for (const Side& side : solid->sides)
                place.add(glm::clamp(side.points[0], -world_extent, world_extent));  // It is invalid, or hidden.
        }
        Q_EMIT editor_.frame_requested(place);
    }

    Editor& editor_;
    std::function<void(std::optional<int>)> on_count_;
    Problems problems_;
    bool stale_ = true;
};

}  // namespace

QWidget* new_problems_panel(Editor& editor, const std::function<void(std::optional<int>)>& on_count) {
    return new ProblemsPanel(editor, on_count);
}

}  // namespace sconce
