#include "app/ui/editor.h"

#include <QTimer>

#include "app/editing/walk.h"
#include "app/project/bake_cache.h"
#include "app/ui/failures.h"
#include "app/ui/qt_support.h"

namespace sconce {

Editor::Editor(std::unique_ptr<Project> project) {
    open(std::move(project));
    // Polling sees files that are replaced as well as those that are written to, on any file system.
    auto* watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, [this] {
        if (!workspace_->editing() && this->project().take_file_changes()) workspace_->reload_assets();
    });
    watch->start(700);
}

Editor::~Editor() = default;

void Editor::open(std::unique_ptr<Project> project) {
    // All that takes much memory comes first, so that a failure leaves the open level in place.
    auto workspace = std::make_unique<Workspace>(std::move(project), settings);
    auto tools = std::make_unique<ToolBox>(*workspace);
    const Scene& scene = workspace->project().scene();
    if (workspace_) scene_changes_.merge(all_parts(workspace_->project().scene()));
    scene_changes_.merge(all_parts(scene));

    const auto load = [](const BakeInput& input) { return CachedBake(input).load(); };
    const auto store = [](const BakeInput& input, const BakedLight& light) {
        try {
            CachedBake(input).store(light);
        } catch (const InputError& error) {
            qWarning("The bake is not cached: %s", error.what());
        }
    };
    const auto later = [this](void (Editor::*slot)()) {
        return
            [this, slot] { reporting_failure([&] { QMetaObject::invokeMethod(this, slot, Qt::QueuedConnection); }); };
    };
    auto baker = std::make_unique<LiveBaker>(quality_, later(&Editor::take_bake), LiveBaker::Shelf{load, store});
    baker->set_paused(paused_);
    baker->update(scene, all_parts(scene));
    workspace->project().library().decode_in_background(later(&Editor::take_pictures));

    stop_walk();
    silenced_.clear();
    baker_ = std::move(baker);
    tools_ = std::move(tools);
    workspace_ = std::move(workspace);

    workspace_->on_news = [this, &scene](const Workspace::News& news) {
        scene_changes_.insert(news.changes.parts.begin(), news.changes.parts.end());
        if (!news.changes.objects.empty()) baker_->update(scene, news.changes.parts, silenced_);
        if (walk_) walk_->follow(scene);
        Q_EMIT changed(news);
    };
    workspace_->on_refusal = [this](const std::string& reason) { Q_EMIT message(to_qt(reason), true); };
    Q_EMIT opened();
    Q_EMIT changed({.selection = true});
    Q_EMIT tools_changed();
}

bool Editor::edit(const std::string& name, const Workspace::Change& change) {
    tools_->abort_drag();
    return workspace_->edit(name, change);
}

void Editor::choose_tool(ToolKind kind) {
    tools_->choose(kind);
    Q_EMIT tools_changed();
}

void Editor::set_bake_quality(BakeQuality quality) {
    baker_->set_quality(quality_ = quality);
    Q_EMIT lit();
}

void Editor::pause_baking(bool paused) {
    baker_->set_paused(paused_ = paused);
    Q_EMIT lit();
}

void Editor::silence(ObjectIds lights) {
    if (lights == silenced_) return;
    silenced_ = std::move(lights);
    baker_->update(project().scene(), {}, silenced_);
    Q_EMIT lit();
}

Switched Editor::switched() const {
    Switched on;
    if (!look.dark_lights) return on;
    for (const Light& light : project().scene().lighting.lights) on[light.switching.name].on = true;
    for (const DynamicLight& light : project().scene().ambience.lights) on[light.switching.name].on = true;
    return on;
}

void Editor::start_walk(const glm::dvec3& eye) {
    tools_->abort_drag();
    walk_ = std::make_unique<Walk>(project().scene(), eye);
    if (!walk_watch_) walk_watch_.emplace(project().scene());
    Q_EMIT walked();
}

void Editor::stop_walk() {
    if (!std::exchange(walk_, nullptr)) return;
    Q_EMIT walked();
    Q_EMIT tools_changed();
}

const Scene& Editor::shown_scene() const {
    return walk_ ? walk_->simulation().scene() : project().scene();
}

SceneChanges Editor::take_scene_changes() {
    if (walk_watch_) scene_changes_.merge(walk_watch_->catch_up(shown_scene()));
    if (!walk_) walk_watch_.reset();
    return std::exchange(scene_changes_, {});
}

void Editor::take_pictures() {
    workspace_->refresh_or_retry();
    Q_EMIT decoded();
}

void Editor::take_bake() {
    if (const std::exception_ptr failure = baker_->take_failure()) report_failure(failure);
    if (const std::optional<BakeResult> result = baker_->take_result())
        scene_changes_.merge(apply_bake(project().scene(), *result));
    if (walk_) walk_->follow(project().scene());
    Q_EMIT lit();
}

}  // namespace sconce
