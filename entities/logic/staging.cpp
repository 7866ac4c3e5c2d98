#include "entities/logic/staging.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "entities/geometry/angles.h"

namespace sconce {

namespace {

Part posed_part(const Part& built, const Staging::Pose& pose) {
    Shape shape;
    shape.append(*built.shape, pose.motion);
    for (Prop& prop : shape.props) {
        prop.hidden = !pose.shown.value_or(!prop.hidden);
        prop.tint = pose.tint.value_or(prop.tint);
    }
    return {std::make_shared<const Shape>(std::move(shape)),
            std::make_shared<const Meshes>(moved_meshes(*built.meshes, pose.motion))};
}

}  // namespace

Staging::Pose Staging::pose_of(ActorId id) const {
    const auto found = posed_.find(id);
    return found != posed_.end() ? found->second.pose : Pose();
}

bool Staging::is_shown(ActorId id) const {
    return pose_of(id).shown.value_or(scene_.actors[id].enabled);
}

Staging::Posed Staging::as_built(const Actor& actor) const {
    Posed built;
    for (const ObjectId part : actor.parts) {
        if (const auto found = scene_.parts.find(part); found != scene_.parts.end()) built.parts.insert(*found);
    }
    if (actor.light)
        built.light =
            placement(scene_.ambience.lights[*actor.light].position, scene_.ambience.lights[*actor.light].angles);
    if (actor.godrays) built.godrays = scene_.ambience.godrays[*actor.godrays].position;
    if (actor.grade) built.grade = scene_.grades[*actor.grade];
    return built;
}

void Staging::pose(ActorId id, const Pose& pose) {
    if (pose == pose_of(id)) return;
    const Actor& actor = scene_.actors[id];
    if (!posed_.contains(id)) posed_[id] = as_built(actor);
    Posed& own = posed_[id];
    own.pose = pose;
    stale_.insert(id);
    if (actor.light) {
        const glm::dmat4 placed = pose.motion * own.light;
        DynamicLight& light = scene_.ambience.lights[*actor.light];
        light.position = placed[3];
        light.angles = angles_from_rotation(placed);
    }
    if (actor.godrays) {
        Godrays& rays = scene_.ambience.godrays[*actor.godrays];
        rays.position = pose.motion * glm::dvec4(own.godrays, rays.source == Godrays::Source::sun ? 0 : 1);
    }
    if (actor.grade) {
        GradeZone& zone = scene_.grades[*actor.grade];
        zone.position = transform_point(pose.motion, own.grade.position);
        std::ranges::transform(own.grade.hulls, zone.hulls.begin(),
                               [&](const Hull& hull) { return hull.transformed(pose.motion); });
    }
}

void Staging::rebuild(const SceneChanges& parts) {
    for (auto& [id, own] : posed_) {
        for (auto& [part, built] : own.parts) {
            if (!parts.contains(part) || !scene_.parts.contains(part)) continue;
            built = scene_.parts[part];
            stale_.insert(id);
        }
    }
}

SceneChanges Staging::update_parts() {
    SceneChanges changes;
    for (const ActorId id : std::exchange(stale_, {})) {
        const Posed& own = posed_.at(id);
        for (const auto& [part, built] : own.parts) {
            changes.insert(part);
            if (own.pose.shown.value_or(true)) {
                scene_.parts[part] = posed_part(built, own.pose);
            } else {
                scene_.parts.erase(part);
            }
        }
    }
    return changes;
}

}  // namespace sconce
