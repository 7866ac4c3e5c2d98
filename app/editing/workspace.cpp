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
    std::string refusal;
    or_roll_back([&] {
        begin(name);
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
    });
    if (on_refusal) on_refusal(refusal);
    return refusal.empty();
}

void Workspace::extend(const std::string& name, const Change& change) {
    or_roll_back([&] {
        begin(name);
        change(*open_);
        refresh();
    });
}

void Workspace::commit() {
    if (!open_) return;
    or_roll_back([&] {
        const std::size_t position = project_->document().position();
        // Made first, so that no step of the history can be left without its selections.
        std::pair selections(before_, selection_);
        if (selections_.size() == position) selections_.emplace_back();
        open_->commit();
        open_.reset();
        if (project_->document().position() > position) {
            selections_.resize(position + 1);
            selections_.back() = std::move(selections);
        }
        refresh();
    });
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
    or_roll_back([&] {
        for (; document.position() > position && document.can_undo(); document.undo())
            selection_ = selections_[document.position() - 1].first;
        for (; document.position() < position && document.can_redo(); document.redo())
            selection_ = selections_[document.position()].second;
        refresh();
    });
}

void Workspace::reload_assets() {
    project_->forget_assets();
    refresh_or_retry();
}

void Workspace::refresh_or_retry() {
    try {
        refresh();
    } catch (...) {
        refresh();
        throw;
    }
}

void Workspace::or_roll_back(const std::function<void()>& work) {
    try {
        work();
    } catch (...) {
        changing_ = false;
        if (open_) {
            open_.reset();
            selection_ = std::move(before_);
        }
        refresh();
        throw;
    }
}

void Workspace::begin(const std::string& name) {
    if (open_) return;
    last_good_ = nullptr;
    before_ = selection_;
    open_.emplace(project_->document().begin(name));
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
    const bool recovering = !unannounced_.objects.empty();
    news.changes.merge(unannounced_);
    try {
        if (recovering) {  // The index may be half updated.
            index_ = ObjectIndex();
            for (const auto& [id, object] : level().objects()) news.changes.objects.insert(id);
        }
        index_.update(level(), project_->scene(), project_->classes(), news.changes.objects, project_->limit());
        tidy_selection();
        news.selection = announced_ != selection_;
        announced_ = selection_;
        if (on_news) on_news(news);
    } catch (...) {
        unannounced_.merge(news.changes);
        throw;
    }
}

void Workspace::tidy_selection() {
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
}

}  // namespace sconce
