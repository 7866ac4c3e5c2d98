#pragma once

#include <QObject>

#include "app/editing/tool_box.h"
#include "entities/scene/frame_state.h"
#include "entities/scene/part_watch.h"
#include "lighting/live_baker.h"

namespace sconce {

class Walk;

/// How the 3D view shows the level.
struct Look {
    ViewMode mode = ViewMode::lit;
    Preset preset = Preset::high;
    std::optional<float> exposure;
    bool graded = true;
    bool flicker = false;      ///< Light styles, liquids and the sky move.
    bool dark_lights = false;  ///< Lights that start dark are on.
    std::set<Effect> switched_off{Effect::motion_blur};
    float render_scale = 1;
    bool timings = false;
    bool histogram = false;
};

/// What all widgets of one window share: the open level, its tools and its baker. It turns their news into signals.
class Editor : public QObject {
    Q_OBJECT

public:
    explicit Editor(std::unique_ptr<Project> project);
    ~Editor() override;

    void open(std::unique_ptr<Project> project);

    Workspace& workspace() const { return *workspace_; }
    Project& project() const { return workspace_->project(); }
    const Level& level() const { return workspace_->level(); }
    ToolBox& tools() const { return *tools_; }
    LiveBaker& baker() const { return *baker_; }

    ToolSettings settings;
    Look look;

    /// One step of the history, as `Workspace::edit`. It ends any drag first.
    bool edit(const std::string& name, const Workspace::Change& change);
    void choose_tool(ToolKind kind);
    void set_bake_quality(BakeQuality quality);
    BakeQuality bake_quality() const { return quality_; }
    void pause_baking(bool paused);
    bool baking_paused() const { return paused_; }

    /// Lights that the preview leaves out, by their entities.
    void silence(ObjectIds lights);
    const ObjectIds& silenced() const { return silenced_; }
    /// What `look` does to the lights that switch.
    Switched switched() const;

    /// Null unless the designer is walking through the level.
    Walk* walk() const { return walk_.get(); }
    void start_walk(const glm::dvec3& eye);
    void stop_walk();

    /// The project's or, during a walk, the simulation's.
    const Scene& shown_scene() const;
    /// The parts of that which the renderer has yet to see.
    SceneChanges take_scene_changes();

Q_SIGNALS:
    /// Another level has taken the place of the last.
    void opened();
    /// Also during a drag.
    void changed(const sconce::Workspace::News& news);
    /// Pictures that were being decoded are there.
    void decoded();
    /// The light of the scene, or the baker's status.
    void lit();
    /// The tool, its state, `settings` or `look`. Whoever changes one emits this.
    void tools_changed();
    /// A walk has begun, gone on or ended.
    void walked();
    void message(const QString& text, bool is_refusal = false);
    void frame_requested(const sconce::Bounds& bounds);

private:
    void take_bake();
    void take_pictures();

    std::unique_ptr<Workspace> workspace_;
    std::unique_ptr<ToolBox> tools_;
    BakeQuality quality_ = BakeQuality::normal;
    bool paused_ = false;
    ObjectIds silenced_;
    SceneChanges scene_changes_;
    std::unique_ptr<Walk> walk_;
    std::optional<PartWatch> walk_watch_;  ///< Lasts until the renderer has seen a walk end.
    std::unique_ptr<LiveBaker> baker_;
};

}  // namespace sconce
