#include "entities/compile/compile_context.h"

namespace sconce {

namespace {

void move_actor(Actor& actor, const glm::dmat4& transform) {
    const glm::dmat3 rotation(transform);
    actor.origin = transform_point(transform, actor.origin);
    actor.angles = angles_from_rotation(rotation * rotation_from_angles(actor.angles));
    if (auto* trigger = std::get_if<Trigger>(&actor.behaviour)) {
        for (Hull& hull : trigger->hulls) hull = hull.transformed(transform);
    }
    if (auto* slider = std::get_if<Slider>(&actor.behaviour)) {
        slider->travel = rotation * slider->travel;
        for (Hull& hull : slider->opening_zone) hull = hull.transformed(transform);
    }
    if (auto* spinner = std::get_if<Spinner>(&actor.behaviour)) spinner->axis = rotation * spinner->axis;
}

}  // namespace

void Effects::append(const Effects& other, const glm::dmat4& transform) {
    const glm::dmat3 rotation(transform);
    const auto moved = [&](Light light) {
        light.position = transform_point(transform, light.position);
        light.direction = rotation * light.direction;
        return light;
    };
    for (const Actor& added : other.actors) {
        Actor& actor = actors.emplace_back(added);
        if (actor.light) *actor.light += dynamic_lights.size();
        if (actor.godrays) *actor.godrays += godrays.size();
        if (actor.fog_volume) *actor.fog_volume += fog_volumes.size();
        if (actor.grade) *actor.grade += grades.size();
        if (transform != glm::dmat4(1)) move_actor(actor, transform);
    }
    for (const Light& light : other.lights) lights.push_back(moved(light));
    if (other.daylight && !daylight) daylight = {moved(other.daylight->sun), other.daylight->sky_light};
    for (GradeZone grade : other.grades) {
        for (Hull& hull : grade.hulls) hull = hull.transformed(transform);
        grade.position = transform_point(transform, grade.position);
        grades.push_back(std::move(grade));
    }
    for (Probe probe : other.probes) {
        probe.position = transform_point(transform, probe.position);
        if (probe.box) probe.box = probe.box->transformed(transform);
        probes.push_back(std::move(probe));
    }
    for (DynamicLight light : other.dynamic_lights) {
        light.position = transform_point(transform, light.position);
        if (rotation != glm::dmat3(1))
            light.angles = angles_from_rotation(rotation * rotation_from_angles(light.angles));
        dynamic_lights.push_back(std::move(light));
    }
    for (const FogVolume& volume : other.fog_volumes)
        fog_volumes.emplace_back(volume).box = volume.box.transformed(transform);
    for (const Godrays& rays : other.godrays)
        godrays.emplace_back(rays).position =
            transform * glm::dvec4(rays.position, rays.source == Godrays::Source::sun ? 0 : 1);
    for (const Controller& controller : other.controllers) {
        if (auto* fog = std::get_if<DistanceFog>(&controllers.emplace_back(controller)))
            fog->direction = rotation * fog->direction;
    }

    if (other.start && (!start || other.start->rank < start->rank)) {
        const glm::dvec3 angles = angles_from_rotation(rotation * rotation_from_angles(other.start->angles));
        start = {transform_point(transform, other.start->origin), angles, other.start->rank};
    }
}

}  // namespace sconce
