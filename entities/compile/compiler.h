#pragma once

#include "entities/compile/compile_solid.h"

namespace sconce {

/// Keeps a Scene in step with a Level. An update costs in proportion to what changed, not to the size of the level.
class Compiler {
public:
    /// `file` is the level's path, for warnings and for finding its instances.
    Compiler(const EntityClasses& classes, AssetSource& assets, Warnings& warnings, std::string file);

    /// Compiles the whole level.
    SceneChanges compile(const Level& level, Scene& scene);
    /// Compiles the `changed` objects, and those that depend on them.
    SceneChanges update(const Level& level, std::set<ObjectId> changed, Scene& scene);

    /// From the next `compile` on, leaves out what lies wholly outside `box`, apart from the sun.
    void limit_to(const std::optional<Bounds>& box) { limit_ = box; }

    /// The material that a name stands for in this level.
    const MaterialPtr& material(std::string_view name) { return materials_.get(name, file_, 0); }
    const MaterialTable& materials() const { return materials_; }

    /// Makes the next use of a content file read it again. Returns the objects that are to be compiled for that.
    std::set<ObjectId> forget_asset(std::string_view name, const Scene& scene);
    /// The warnings that compiling an entity gives now.
    std::vector<Diagnostic> warnings_of(const Level& level, ObjectId id);
    /// The lights, grades and start that an entity adds; null if it is hidden.
    const Effects* effects_of(ObjectId entity) const;

private:
    /// What an entity's solids were last compiled with.
    struct OwnerState {
        SolidTraits traits;
        bool shown = false;

        bool operator==(const OwnerState&) const = default;
    };

    bool add_dependents(const Level& level, std::set<ObjectId>& changed);
    Shape compile_object(ObjectId id, const CompileContext& context);
    void gather_effects(const CompileContext& context, Scene& scene) const;

    const EntityClasses& classes_;
    AssetSource& assets_;
    Warnings& warnings_;
    std::string file_;
    MaterialTable materials_;
    std::optional<Bounds> limit_;
    std::map<ObjectId, OwnerState> owners_;
    std::map<ObjectId, ObjectId> tied_solids_;  ///< The entity of each solid that is not the world's.
    std::map<ObjectId, Effects> effects_;
    std::map<ObjectId, int> instanced_;  ///< How many objects each instance brought in.
    int instanced_in_all_ = 0;
};

}  // namespace sconce
