#include "lighting/bounce/radiosity.h"

#include <algorithm>
#include <utility>

#include "lighting/trace/sampling.h"

namespace sconce {
namespace {

/// Light that has bounced twice is smooth enough for few rays.
constexpr std::size_t later_bounce_rays = 64;
/// A room far from any lamp may get its first light only after several bounces.
constexpr int least_bounces = 8;
constexpr int most_bounces = 100;
/// Bouncing ends when the estimated rest is this share of the whole.
constexpr double settled_share = 0.01;

glm::dvec3 total_of(const std::vector<glm::vec3>& values) {
    glm::dvec3 total(0);
    for (const glm::vec3& value : values) total += value;
    return total;
}

}  // namespace

Radiosity solve_radiosity(const Transport& transport, const PatchLight& light, bool with_moments, const Job& job) {
    const std::size_t count = light.direct.size();
    Radiosity result{transport.dark_exitance(light.sky_light), std::vector<Transport::Gathered>(count)};
    const auto reflect = [&](const std::vector<glm::vec3>& arriving, Transport::Exitance& exitance) {
        for (std::size_t i = 0; i < count; ++i) exitance[i] = {arriving[i] * light.reflectivity[i], 1};
    };

    std::vector<glm::vec3> received = light.direct;
    std::vector<glm::vec3> latest(count);  // What the last bounce brought.
    const auto bounce = [&](const Transport::Exitance& exitance, std::size_t rays) {
        job.for_each("Bouncing", count, [&](std::size_t i) {
            latest[i] = transport.gather(i, exitance, rays);
            received[i] += latest[i];
        });
        return total_of(latest);
    };

    reflect(light.direct, result.exitance);
    glm::dvec3 brought = bounce(result.exitance, max_samples);
    glm::dvec3 whole = brought;
    glm::dvec3 rest(0);  // Bounces soon shrink by a steady ratio r, so all later ones add r / (1 - r) of the last.
    Transport::Exitance unshot = transport.dark_exitance(glm::vec3(0));
    for (int round = 1; round < most_bounces; ++round) {
        reflect(latest, unshot);
        const glm::dvec3 before = std::exchange(brought, bounce(unshot, later_bounce_rays));
        const glm::dvec3 ratio = glm::min(brought / glm::max(before, 1e-30), 0.99);
        rest = ratio / (1.0 - ratio);
        whole += brought;
        if (round >= least_bounces && glm::all(glm::lessThanEqual(brought * rest, whole * settled_share))) break;
    }
    for (std::size_t i = 0; i < count; ++i) received[i] += latest[i] * glm::vec3(rest);

    reflect(received, result.exitance);
    job.for_each("Bouncing", count,
                 [&](std::size_t i) { result.gathered[i] = transport.gather_all(i, result.exitance, with_moments); });
    return result;
}

}  // namespace sconce
