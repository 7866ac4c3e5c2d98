#include "entities/logic/walker.h"

#include <algorithm>
#include <cmath>

namespace sconce {

namespace {

constexpr double gravity = 600;
constexpr double jump_speed = 235;  // 46 units high.
constexpr double fastest_fall = 3500;
/// The least upward part of the normal of ground that can be stood on: about 45 degrees.
constexpr double steepest = 0.7;
constexpr glm::dvec3 up(0, 0, 1);

}  // namespace

void Walker::walk_to(double seconds, Simulation& simulation, const Wish& wish) {
    simulation_ = &simulation;
    for (auto next = static_cast<Tick>(simulation.time() / tick_seconds + 1e-7) + 1; seconds_in(next) <= seconds + 1e-9;
         ++next) {
        tick(wish);
        simulation.move_player(eye_);
        simulation.advance_to(seconds_in(next));
    }
    simulation.advance_to(seconds);
}

Impact Walker::sweep(const glm::dvec3& eye, const glm::dvec3& way) {
    return collider_.sweep(simulation_->obstacles(), simulation_->scene().player_at(eye).body, way);
}

/// A mover has run into the body, or it was put down inside a wall: it takes the nearest way out, upwards first.
bool Walker::get_free() {
    if (!sweep(eye_, {}).stuck) return true;
    for (int doubling = -3; doubling <= 7; ++doubling) {
        for (const glm::dvec3& way :
             {up, {1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {1, 1, 0}, {1, -1, 0}, {-1, 1, 0}, {-1, -1, 0}, -up}) {
            const glm::dvec3 tried = eye_ + way * std::exp2(doubling);
            if (sweep(tried, {}).stuck) continue;
            eye_ = tried;
            return true;
        }
    }
    return false;
}

glm::dvec3 Walker::slide(glm::dvec3 eye, glm::dvec3& velocity) {
    double seconds = tick_seconds;
    glm::dvec3 last_normal(0);
    for (int bump = 0; bump < 4; ++bump) {
        const Impact impact = sweep(eye, velocity * seconds);
        eye += velocity * seconds * impact.share;
        if (impact.share == 1) break;
        seconds *= 1 - impact.share;
        velocity -= impact.normal * glm::dot(velocity, impact.normal);
        if (glm::dot(velocity, last_normal) < -1e-9) {  // Between two walls, only their crease is left.
            const glm::dvec3 crease = glm::cross(impact.normal, last_normal);
            velocity = crease * glm::dot(velocity, crease) / std::max(glm::dot(crease, crease), 1e-12);
        }
        last_normal = impact.normal;
    }
    return eye;
}

std::optional<glm::dvec3> Walker::ground_under(const glm::dvec3& eye, double depth) {
    const Impact impact = sweep(eye, -up * depth);
    return impact.normal.z >= steepest ? std::optional(eye - up * depth * impact.share) : std::nullopt;
}

void Walker::tick(const Wish& wish) {
    lag_ *= std::exp(-14 * tick_seconds);
    if (!get_free()) {  // Deep in a solid it drifts, to find the way out.
        eye_ += glm::dvec3(wish.velocity, 0) * tick_seconds;
        return;
    }
    const double grip = 1 - std::exp(-(on_ground_ ? 14 : 1.5) * tick_seconds);
    velocity_ = {
        glm::mix(glm::dvec2(velocity_), wish.velocity, grip),
        on_ground_ ? (wish.jump ? jump_speed : 0) : std::max(velocity_.z - gravity * tick_seconds, -fastest_fall)};
    const bool walking = on_ground_ && !wish.jump;

    // On the ground it also tries the same move from one step higher, and takes whichever gets further.
    const glm::dvec3 from = eye_;
    glm::dvec3 raised_velocity = velocity_;
    eye_ = slide(from, velocity_);
    if (walking && velocity_ != raised_velocity) {
        const glm::dvec3 raised = from + up * step_height * sweep(from, up * step_height).share;
        const std::optional<glm::dvec3> stepped =
            ground_under(slide(raised, raised_velocity), raised.z - from.z + Collider::gap);
        if (stepped && glm::length(glm::dvec2(*stepped - from)) > glm::length(glm::dvec2(eye_ - from)) + 1e-6) {
            eye_ = *stepped;
            velocity_ = raised_velocity;
        }
    }
    const std::optional<glm::dvec3> ground = walking || velocity_.z <= 0 || sweep(eye_, -up * Collider::gap).share < 1
                                                 ? ground_under(eye_, walking ? step_height + 1 : 0.25)
                                                 : std::nullopt;
    on_ground_ = ground.has_value();
    eye_ = ground.value_or(eye_);
    if (walking && on_ground_ && std::abs(eye_.z - from.z) > 3)
        lag_ = std::clamp(lag_ + eye_.z - from.z, -step_height, step_height);
}

}  // namespace sconce
