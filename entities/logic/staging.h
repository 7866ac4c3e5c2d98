#pragma once

#include <map>
#include <optional>
#include <set>

#include "entities/logic/switchboard.h"
#include "entities/scene/scene.h"

namespace sconce {

/// Moves, shows and tints what actors stand for in a scene: their parts, lights, godrays and grades.
class Staging {
public:
    struct Pose {
        glm::dmat4 motion{1};       ///< From where it was built.
        std::optional<bool> shown;  ///< Nothing: as it was built.
        std::optional<glm::vec3> tint;

        bool operator==(const Pose&) const = default;
    };

    /// `scene` must outlive it.
    explicit Staging(Scene& scene) : scene_(scene) {}

    Pose pose_of(ActorId id) const;
    void pose(ActorId id, const Pose& pose);
    /// Lets another actor take that id.
    void forget(ActorId id) { posed_.erase(id); }
    /// Takes those parts of the scene as newly built, to be posed again.
    void rebuild(const SceneChanges& parts);
    /// Whether any of its parts is drawn.
    bool is_shown(ActorId id) const;

    /// Brings the scene's parts to their poses, and returns those that this changes.
    SceneChanges update_parts();

private:
    /// An actor as it was built, and where it is now.
    struct Posed {
        Pose pose;
        std::map<ObjectId, Part> parts;
        glm::dmat4 light{1};
        glm::vec3 godrays{0};
        GradeZone grade;
    };

    Posed as_built(const Actor& actor) const;

    Scene& scene_;
    std::map<ActorId, Posed> posed_;
    std::set<ActorId> stale_;
};

}  // namespace sconce
