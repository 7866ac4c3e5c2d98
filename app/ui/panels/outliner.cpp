// The level as a tree of groups, entities and brushes.

#include <QLineEdit>
#include <QScopedValueRollback>
#include <QTreeView>
#include <QVBoxLayout>

#include "app/ui/panels/panel_keys.h"
#include "app/ui/panels/panels.h"
#include "app/ui/qt_support.h"
#include "entities/edit/objects.h"
#include "entities/level/file_ids.h"

namespace sconce {
namespace {

/// Marking more rows than this would take longer than it is worth.
constexpr int most_marked_rows = 400;
constexpr ObjectId root = ObjectId::settings;

/// All that the tree shows of an object. A change that leaves it the same costs no rebuild.
struct Row {
    QString text;
    std::string icon;
    ObjectId owner = root;
    int group = 0;
    bool shown = true;

    bool operator==(const Row&) const = default;
};

std::optional<Row> row_for(const Workspace& workspace, ObjectId id) {
    const Level& level = workspace.level();
    if (id == ObjectId::world) return Row{"World", "world"};
    const EditorInfo* info = level.editor_info(id);
    if (info == nullptr) return std::nullopt;
    if (const auto* solid = level.find<Solid>(id)) {
        const char* kind = solid->patch ? "Patch" : solid->has_displacement() ? "Displacement" : "Brush";
        return Row{QString("%1 %2").arg(kind).arg(to_qt(format_file_id(solid->file_id))), "block", solid->owner,
                   solid->owner == ObjectId::world ? info->group : 0, level.is_shown(id)};
    }
    if (const auto* group = level.find<Group>(id))
        return Row{QString("Group %1").arg(to_qt(format_file_id(group->file_id))), "group", root, info->group};
    const Entity& entity = *level.find<Entity>(id);
    const EntityClass* described = workspace.class_of(entity);
    const bool has_icon = described != nullptr && std::ranges::count(entity_icons, described->icon) > 0;
    const QString name = entity.name().empty()
                             ? to_qt(entity.classname())
                             : QString("%1  (%2)").arg(to_qt(entity.name()), to_qt(entity.classname()));
    return Row{name,
               has_icon                      ? described->icon
               : level.solids_of(id).empty() ? "entity"
                                             : "block",
               root, info->group, !entity.hidden};
}

class OutlineModel : public QAbstractItemModel {
public:
    using QAbstractItemModel::QAbstractItemModel;

    static ObjectId id_at(const QModelIndex& index) {
        return index.isValid() ? static_cast<ObjectId>(index.internalId()) : root;
    }
    QModelIndex index_of(ObjectId id) const {
        const auto found = nodes_.find(id);
        return id == root || found == nodes_.end() || found->second.place < 0
                   ? QModelIndex()
                   : createIndex(found->second.place, 0, static_cast<quintptr>(id));
    }
    bool is_current(const Workspace& workspace, ObjectId id) const {
        const auto found = nodes_.find(id);
        return id == root ||
               row_for(workspace, id) == (found == nodes_.end() ? std::nullopt : std::optional(found->second.row));
    }

    /// With a filter, the tree is a flat list of what matches.
    void rebuild(const Workspace& workspace, const QString& filter) {
        beginResetModel();
        nodes_ = {{root, {}}};
        std::map<int, ObjectId> groups;
        workspace.level().for_each<Group>([&](ObjectId id, const Group& group) { groups.emplace(group.file_id, id); });
        for (const auto& [id, object] : workspace.level().objects()) {
            if (const std::optional<Row> row = row_for(workspace, id)) nodes_[id].row = *row;
        }
        for (auto& [id, node] : nodes_) {
            if (id == root || !matches(node.row.text, filter)) continue;
            node.parent = !filter.isEmpty()                 ? root
                          : groups.contains(node.row.group) ? groups[node.row.group]
                                                            : node.row.owner;
            ObjectId above = node.parent;
            while (above != root && above != id) above = nodes_.at(above).parent;
            if (above == id) node.parent = root;  // A file may have groups that hold each other.
            nodes_.at(node.parent).children.push_back(id);
        }
        // The world, then entities by name. Brushes keep the order of their making.
        std::ranges::stable_sort(nodes_.at(root).children, {}, [&](ObjectId id) {
            return workspace.level().find<Entity>(id) == nullptr ? "~"
                   : id == ObjectId::world                       ? ""
                                                                 : nodes_.at(id).row.text.toLower();
        });
        for (const auto& [id, node] : nodes_) {
            for (int place = 0; const ObjectId child : node.children) nodes_.at(child).place = place++;
        }
        endResetModel();
    }

    QModelIndex index(int row, int column, const QModelIndex& parent) const override {
        return hasIndex(row, column, parent) ? index_of(nodes_.at(id_at(parent)).children[row]) : QModelIndex();
    }
    QModelIndex parent(const QModelIndex& child) const override { return index_of(nodes_.at(id_at(child)).parent); }
    int rowCount(const QModelIndex& parent) const override {
        return static_cast<int>(nodes_.at(id_at(parent)).children.size());
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return 1; }

    QVariant data(const QModelIndex& index, int role) const override {
        const Row& row = nodes_.at(id_at(index)).row;
        if (role == Qt::DisplayRole) return row.text;
        if (role == Qt::ForegroundRole && !row.shown) return QColor(120, 120, 124);
        if (role != Qt::DecorationRole) return {};
        const std::string name = row.shown ? row.icon : "hide";
        return icons_.contains(name) ? icons_[name] : icons_[name] = icon(name);
    }

private:
    struct Node {
        Row row;
        ObjectId parent = root;
        int place = -1;  ///< Among its parent's children, unless it is filtered out.
        std::vector<ObjectId> children;
    };

    std::map<ObjectId, Node> nodes_{{root, {}}};
    mutable std::map<std::string, QIcon> icons_;
};

class Outliner : public QWidget {
public:
    explicit Outliner(Editor& editor) : editor_(editor) {
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(6, 6, 6, 6);
        column->addWidget(filter_);
        column->addWidget(tree_);
        tree_->setObjectName("outline");
        tree_->setModel(model_);
        tree_->setHeaderHidden(true);
        tree_->setUniformRowHeights(true);
        tree_->setIndentation(14);
        tree_->setExpandsOnDoubleClick(false);
        tree_->setSelectionMode(QAbstractItemView::ExtendedSelection);
        tree_->setToolTip("Double-click to go there.");

        set_panel_keys(*tree_, {.select_all = [this] { select_listed(); }, .lists_objects = true});
        connect(tree_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &Outliner::push_selection);
        connect(tree_, &QTreeView::doubleClicked, this,
                [this] { Q_EMIT editor_.frame_requested(editor_.workspace().selection_bounds()); });
        connect(&editor, &Editor::opened, this, [this] { stale_ = true; });
        connect(&editor, &Editor::changed, this, [this](const Workspace::News& news) {
            for (const ObjectId id : news.changes.objects)
                stale_ = stale_ || !model_->is_current(editor_.workspace(), id);
            selection_stale_ |= news.selection && !syncing_;
        });
        connect(filter_, &QLineEdit::textChanged, this, [this] {
            stale_ = true;
            refresh();
        });
        after_each_step(editor, this, [this] { refresh(); });
    }

private:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

    void refresh() {
        if (!isVisible() || (!stale_ && !selection_stale_)) return;
        const QScopedValueRollback syncing(syncing_, true);
        if (std::exchange(stale_, false)) model_->rebuild(editor_.workspace(), filter_->text());
        selection_stale_ = false;
        const ObjectIds& selected = editor_.workspace().selected();
        QItemSelection rows;
        for (const ObjectId id : selected) {
            const QModelIndex index = model_->index_of(id);
            if (index.isValid() && rows.size() < most_marked_rows &&
                !selected.contains(OutlineModel::id_at(index.parent())))
                rows.select(index, index);
        }
        tree_->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
        if (!rows.empty()) tree_->scrollTo(rows[0].topLeft());
    }

    /// All that passes the filter.
    void select_listed() {
        ObjectIds listed = all_objects(editor_.level());
        std::erase_if(listed, [&](ObjectId id) { return !model_->index_of(id).isValid(); });
        editor_.workspace().select(with_members(editor_.level(), listed));
    }

    void push_selection() {
        if (syncing_) return;
        const QScopedValueRollback syncing(syncing_, true);
        ObjectIds ids;
        for (const QModelIndex& index : tree_->selectionModel()->selectedIndexes())
            ids.insert(OutlineModel::id_at(index));
        editor_.workspace().select(with_members(editor_.level(), ids));
    }

    Editor& editor_;
    QLineEdit* filter_ = new_search_field("Filter objects");
    QTreeView* tree_ = new QTreeView;
    OutlineModel* model_ = new OutlineModel(this);
    bool stale_ = true;
    bool selection_stale_ = true;
    bool syncing_ = false;
};

}  // namespace

QWidget* new_outliner(Editor& editor) {
    return new Outliner(editor);
}

}  // namespace sconce
