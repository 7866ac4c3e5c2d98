#pragma once

#include <map>
#include <set>

#include "entities/base/object_id.h"
#include "entities/scene/actor.h"
#include "entities/scene/ambience.h"
#include "entities/scene/camera.h"
#include "entities/scene/grade_zone.h"
#include "entities/scene/irradiance_volume.h"
#include "entities/scene/light.h"
#include "entities/scene/lightmaps.h"
#include "entities/scene/probe.h"
#include "entities/scene/shape.h"

namespace sconce {

/// What one object of the level adds to the picture.
struct Part {
    ShapePtr shape;  ///< From a package it holds props and obstacles, apart from the meshes.
    std::shared_ptr<const Meshes> meshes;
};

/// The six faces of a cube map, in OpenGL's order and one under the other. The texels are RGB9E5.
using SkyBox = Raster<std::uint32_t>;

/// What is seen where no surface is, and on sky faces. Colours are linear.
struct Sky {
    glm::vec3 zenith{0.02F, 0.03F, 0.05F};
    glm::vec3 horizon{0.07F, 0.08F, 0.10F};
    glm::vec3 ground{0.03F};
    glm::vec3 toward_sun{0, 0, 1};
    glm::vec3 sun_color{0};
    ImagePtr clouds;  ///< If set, replaces all the above: Quake's two layers, side by side, the front one left.
    std::shared_ptr<const SkyBox> box;  ///< If set, replaces all else.
};

/// A level as plain data, ready to bake, draw or export.
struct Scene {
    std::map<ObjectId, Part> parts;
    Lighting lighting;
    std::vector<Probe> probes;

    // From the bake, and null or empty until there is one.
    std::shared_ptr<const Lightmaps> lightmaps;
    std::shared_ptr<const IrradianceVolume> volume;
    std::shared_ptr<const Lighting> baked_lighting;  ///< `lighting` as it was then, with the lights of glowing faces.
    std::vector<Probe> captured_probes;  ///< `probes` as they were then, each with a box. Vertices count these.

    Sky sky;
    std::vector<GradeZone> grades;
    std::shared_ptr<const DisplayLut> display;  ///< Null for Source's: clip, and encode as sRGB.
    std::vector<Actor> actors;
    Ambience ambience;                   ///< As the level starts.
    std::optional<Camera> player_start;  ///< At the player's eye.
    float eye_height = 64;               ///< Above the player's origin.

    bool dark() const { return lighting.dark() && ambience.lights.empty(); }
    /// Round all that the game shows.
    Bounds bounds() const;

    /// The player start, or else a view of it all.
    Camera start_camera(double fov, double aspect) const;

    Player player_at(const glm::dvec3& eye) const { return Player::with_eye_at(eye, eye_height); }
    /// The grades in effect for a player whose eye has long been at `eye`.
    std::vector<WeightedLut> grades_at(const glm::dvec3& eye) const;
};

/// The parts of a scene that were added, changed or removed. All else in a scene is cheap to compare.
using SceneChanges = std::set<ObjectId>;

/// The changes that lead from an empty scene to `scene`.
SceneChanges all_parts(const Scene& scene);

}  // namespace sconce
