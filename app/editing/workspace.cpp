#include "app/editing/workspace.h"

#include <algorithm>
#include <utility>

#include "entities/edit/objects.h"

namespace sconce {

Workspace::Workspace(std::unique_ptr<Project> project, ToolSettings& tool_settings)
    : settings(tool_settings), project_(std::move(project)), selections_(project_->document().history().size()) {
    refresh();
}

std::optional<ObjectId> Workspace::lone_entity() const {
    if (selected().size() != 1 || level().find<Entity>(*selected().begin()) == nullptr) return std::nullopt;
    return index_.find(*selected().begin()) != nullptr ? std::optional(*selected().begin()) : std::nullopt;
}

Bounds Workspace::selection_bounds() const {
    ObjectIds owners;
    for (const FaceId& face : selected_faces()) owners.insert(face.solid);
    return index_.bounds_of(owners.empty() ? selected() : owners);
}

ObjectIds Workspace::picked_with(const ObjectIds& objects) const {
    return settings.ignore_groups ? objects : with_relatives(level(), objects);
}

bool Workspace::edit(const std::string& name, const Change& change) {
    commit();
    const bool done = preview(name, change);
    commit();
    return done;
}

bool Workspace::preview(const std::string& name, const Change& change) {
    begin(name);
    std::string refusal;
    changing_ = true;
    try {
        restart();
        change(*open_);
        last_good_ = change;
    } catch (const EditRefused& refused) {
        refusal = refused.what();
        restart();
        if (last_good_) last_good_(*open_);
    }
    changing_ = false;
    refresh();
    if (on_refusal) on_refusal(refusal);
    return refusal.empty();
}

void Workspace::extend(const std::string& name, const Change& change) {
    begin(name);
    change(*open_);
    refresh();
}

void Workspace::commit() {
    if (!open_) return;
    const std::size_t position = project_->document().position();
    open_->commit();
    open_.reset();
    if (project_->document().position() > position) {
        selections_.resize(position);
        selections_.emplace_back(before_, selection_);
    }
    refresh();
}

void Workspace::cancel() {
    if (!open_) return;
    restart();
    open_.reset();
    refresh();
}

void Workspace::travel_to(std::size_t position) {
    cancel();
    Document& document = project_->document();
    for (; document.position() > position && document.can_undo(); document.undo())
        selection_ = selections_[document.position() - 1].first;
    for (; document.position() < position && document.can_redo(); document.redo())
        selection_ = selections_[document.position()].second;
    refresh();
}

void Workspace::reload_assets() {
    project_->forget_assets();
    refresh();
}

void Workspace::begin(const std::string& name) {
    if (open_) return;
    open_.emplace(project_->document().begin(name));
    last_good_ = nullptr;
    before_ = selection_;
}

void Workspace::restart() {
    open_->revert();
    selection_ = before_;
}

void Workspace::set_selection(Selection selection) {
    selection_ = std::move(selection);
    if (!changing_) refresh();
}

void Workspace::refresh() {
    const Cordon& cordon = level().settings().cordon;
    if (!open_) project_->limit_to(cordon.active ? std::optional(cordon.box) : std::nullopt);
    News news{project_->compile()};
    index_.update(level(), project_->scene(), project_->classes(), news.changes.objects, project_->limit());

    std::erase_if(selection_.objects, [&](ObjectId id) {
        const bool cordoned_off =
            !open_ && project_->limit() && index_.find(id) == nullptr && level().solids_of(id).empty();
        return (!level().is_shown(id) || cordoned_off) && level().find<Group>(id) == nullptr;
    });
    if (std::ranges::all_of(selection_.objects, [&](ObjectId id) { return level().find<Group>(id) != nullptr; }))
        selection_.objects.clear();
    std::erase_if(selection_.faces, [&](const FaceId& face) {
        return !level().is_shown(face.solid) || face.side >= std::ssize(level().find<Solid>(face.solid)->sides);
    });
    if (const Bounds box = index_.bounds_of(selected()); !box.empty() && !lone_entity()) work_box_ = box;
    news.selection = std::exchange(announced_, selection_) != selection_;
    if (on_news) on_news(news);
}

}  // namespace sconce
