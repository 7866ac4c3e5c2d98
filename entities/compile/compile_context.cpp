#include "entities/compile/compile_context.h"

namespace sconce {

void Effects::append(const Effects& other, const glm::dmat4& transform) {
    const glm::dmat3 rotation(transform);
    const auto moved = [&](Light light) {
        light.position = transform_point(transform, light.position);
        light.direction = rotation * light.direction;
        return light;
    };
    for (const Light& light : other.lights) lights.push_back(moved(light));
    if (other.daylight && !daylight) daylight = {moved(other.daylight->sun), other.daylight->sky_light};
    for (PointGrade grade : other.grades) {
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
    controllers.insert(controllers.end(), other.controllers.begin(), other.controllers.end());
    wire_targets.insert(wire_targets.end(), other.wire_targets.begin(), other.wire_targets.end());
    if (other.start && (!start || other.start->rank < start->rank)) {
        const glm::dvec3 angles = angles_from_rotation(rotation * rotation_from_angles(other.start->angles));
        start = {transform_point(transform, other.start->origin), angles, other.start->rank};
    }
}

}  // namespace sconce
