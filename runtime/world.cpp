#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <optional>

#include "runtime/handles.h"

using namespace sconce;

namespace {

double end_of_step(const Simulation& simulation, double seconds) {
    require(seconds >= 0 && seconds <= 3600, "the step is negative or over an hour");
    return simulation.time() + seconds;
}

}  // namespace

sconce_world* sconce_world_create(const sconce_level* level) {
    return guarded([&] {
        const std::shared_ptr<const Scene>& scene = given(level, "the level").scene;
        return new sconce_world{
            scene, {*scene, scene->player_start ? std::optional(scene->player_start->position) : std::nullopt}};
    });
}

void sconce_world_free(sconce_world* world) {
    delete world;
}

int sconce_world_step(sconce_world* world, double seconds, const double eye[3]) {
    return guarded([&] {
        Simulation& simulation = given(world, "the world").simulation;
        const double end = end_of_step(simulation, seconds);
        if (eye != nullptr) simulation.move_player(given_vector(eye, "the eye"));
        simulation.advance_to(end);
        return 1;
    });
}

int sconce_world_walk(sconce_world* world, double seconds, const double velocity[2], int jump, double eye[3]) {
    return guarded([&] {
        const double end = end_of_step(given(world, "the world").simulation, seconds);
        const glm::dvec2 wish = glm::make_vec2(&given(velocity, "the velocity"));
        require(glm::length(wish) < 1e6, "the velocity is not finite");
        if (const glm::dvec3 from = given_vector(eye, "the eye"); !world->walker || world->walker->eye() != from)
            world->walker.emplace(from);
        world->walker->walk_to(end, world->simulation, {wish, jump != 0});
        for (int i = 0; i < 3; ++i) eye[i] = world->walker->eye()[i];
        return 1;
    });
}

int sconce_world_send(sconce_world* world, const char* target, const char* input, const char* parameter, double delay) {
    return guarded([&] {
        if (given(world, "the world")
                .simulation.send(&given(target, "the target"), &given(input, "the input"),
                                 parameter != nullptr ? parameter : "", delay) == 0)
            throw NotFound(fmt::format("nothing is named '{}'", target));
        return 1;
    });
}

int sconce_world_next_output(sconce_world* world, sconce_output* output) {
    return guarded([&] {
        given(output, "the output") = {};
        while (const std::optional<Happening> next = given(world, "the world").simulation.take_happening()) {
            if (next->kind != Happening::Kind::output) continue;
            *output = {next->time, next->actor + 1, (world->last_output = next->name).c_str()};
            return 1;
        }
        return 0;
    });
}

int sconce_world_set_grade_weight(sconce_world* world, const char* target, float weight) {
    return guarded([&] {
        Simulation& simulation = given(world, "the world").simulation;
        bool any = false;
        for (const ActorId id : simulation.find(&given(target, "the target"))) {
            if (!simulation.exists(id) || !simulation.scene().actors[id].grade) continue;
            simulation.force_grade(*simulation.scene().actors[id].grade,
                                   weight >= 0 ? std::optional(std::min(weight, 1.0F)) : std::nullopt);
            any = true;
        }
        if (!any) throw NotFound(fmt::format("no grade is named '{}'", target));
        return 1;
    });
}

int sconce_world_ambient_cube(const sconce_world* world, const double position[3], float cube[18]) {
    return guarded([&] {
        const Simulation& simulation = given(world, "the world").simulation;
        copy_ambient_cube(simulation.scene(), position, simulation.time(), simulation.controls().switched(), cube);
        return 1;
    });
}
