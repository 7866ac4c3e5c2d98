#pragma once

#include <functional>

#include "app/editing/grid.h"
#include "app/project/project.h"
#include "entities/edit/entities.h"
#include "entities/edit/object_index.h"
#include "entities/edit/primitives.h"
#include "entities/edit/terrain.h"
#include "entities/edit/transform.h"

namespace sconce {

/// The choices that tools work by. They outlast a level.
struct ToolSettings {
    Grid grid;
    TextureLock lock;
    std::string material = "dev/grid_grey";
    std::string entity_class = "light";
    std::vector<KeyValue> entity_keys;          ///< Of a ready-made entity.
    ModelChoice model;                          ///< For new props.
    std::optional<ObjectId> picking_faces_for;  ///< The probe whose `sides` the face tool is choosing.
    Primitive primitive;
    Dab dab;
    bool ignore_groups = false;  ///< A click takes one brush, not its entity or group.
    bool tool_brushes = true;    ///< They are shown, and can be picked.
    bool icons = true;
};

/// Objects or faces, never both.
struct Selection {
    ObjectIds objects;
    FaceIds faces;

    bool operator==(const Selection&) const = default;
};

/// A project as it is being edited: its selection, its index for picking, and the way in for every edit.
class Workspace {
public:
    using Change = std::function<void(Transaction&)>;
    struct News {
        Project::Changes changes;
        bool selection = false;
    };

    Workspace(std::unique_ptr<Project> project, ToolSettings& tool_settings);

    /// After each change of the level or the selection, previews included.
    std::function<void(const News&)> on_news;
    /// Why an edit was refused; empty once one succeeds.
    std::function<void(const std::string&)> on_refusal;
    ToolSettings& settings;

    Project& project() { return *project_; }
    const Project& project() const { return *project_; }
    const Level& level() const { return project_->level(); }
    const ObjectIndex& index() const { return index_; }
    /// The class that describes the entity's keys, or null.
    const EntityClass* class_of(const Entity& entity) const {
        return project_->classes().describe(entity, level().dialect());
    }

    const ObjectIds& selected() const { return selection_.objects; }
    const FaceIds& selected_faces() const { return selection_.faces; }
    /// The entity, if a point entity is all that is selected.
    std::optional<ObjectId> lone_entity() const;
    /// Of the selected objects or faces.
    Bounds selection_bounds() const;
    /// Where the user last worked, which gives a flat view its missing depth.
    const Bounds& work_box() const { return work_box_; }

    // Inside a `Change` these become part of the edit.
    void select(ObjectIds objects) { set_selection({.objects = std::move(objects)}); }
    void select_faces(FaceIds faces) { set_selection({.faces = std::move(faces)}); }
    /// What a click on `objects` takes.
    ObjectIds picked_with(const ObjectIds& objects) const;

    /// One step of the history. False if it was refused, and then nothing has changed. If this or any step
    /// of a drag throws, the whole edit has been taken back.
    bool edit(const std::string& name, const Change& change);

    // A drag is one step too. Each preview starts again from the level and the selection as they were before the
    // first; if it is refused, the last good one stays. `extend` adds to the edit so far.
    bool preview(const std::string& name, const Change& change);
    void extend(const std::string& name, const Change& change);
    void commit();
    void cancel();
    bool editing() const { return open_.has_value(); }

    /// Undoes or redoes until that many steps are in effect.
    void travel_to(std::size_t position);
    void reload_assets();
    /// Brings the scene, the index and the selection up to date, and gives the news. All of the above do.
    void refresh();
    /// If that throws, it is done once more before the failure is thrown on: a file that ran out of memory is left out
    /// the second time.
    void refresh_or_retry();

private:
    /// If `work` throws, takes back the open edit, brings the scene up to date again, and throws on.
    void or_roll_back(const std::function<void()>& work);
    void tidy_selection();
    void begin(const std::string& name);
    void restart();
    void set_selection(Selection selection);

    std::unique_ptr<Project> project_;
    ObjectIndex index_;
    Selection selection_;
    Selection announced_;
    Project::Changes unannounced_;  ///< Left by a `refresh` that threw.
    Bounds work_box_{glm::dvec3(0), glm::dvec3(64)};

    std::optional<Transaction> open_;
    Change last_good_;
    Selection before_;
    bool changing_ = false;
    std::vector<std::pair<Selection, Selection>> selections_;  ///< Before and after each step of the history.
};

}  // namespace sconce
