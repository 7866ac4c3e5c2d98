#pragma once

#include "entities/classes/entity_class.h"
#include "entities/compile/material_table.h"
#include "entities/scene/scene.h"

namespace sconce {

/// What compiling the objects of one file needs: the level's own, or an instance's.
struct CompileContext {
    const EntityClasses& classes;
    AssetSource& assets;
    MaterialTable& materials;
    Warnings& warnings;
    const Level& level;
    const std::string& file;
    const CompileContext* parent = nullptr;  ///< Of the file that holds this one as an instance.

    Dialect dialect() const { return materials.dialect(); }
    void warn(int line, std::string cause) const { warnings.add({file, line, std::move(cause)}); }
};

/// The sun and sky of a `light_environment`.
struct Daylight {
    Light sun;
    glm::vec3 sky_light{0};
};

/// What an entity adds to the scene besides its shape.
struct Effects {
    /// Settings for the whole level. Of each kind the first counts.
    using Controller = std::variant<DistanceFog, Tonemap, Occlusion, Focus, Film, ShadowSettings>;

    struct Start {
        glm::dvec3 origin{0};
        glm::dvec3 angles{0};
        int rank = 0;  ///< The start with the lowest rank is used.
    };

    std::vector<Light> lights;
    std::optional<Daylight> daylight;
    std::vector<GradeZone> grades;
    std::vector<Probe> probes;
    std::vector<Actor> actors;
    std::optional<Start> start;
    std::vector<DynamicLight> dynamic_lights;
    std::vector<FogVolume> fog_volumes;
    std::vector<Godrays> godrays;  ///< A sun's with no direction takes that of the daylight.
    std::vector<Controller> controllers;

    /// Adds `other`, moved by a rotation and a shift. Of two daylights the first is kept.
    void append(const Effects& other, const glm::dmat4& transform = glm::dmat4(1));
};

}  // namespace sconce
