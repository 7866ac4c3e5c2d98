#include "lighting/prop_light.h"

#include "lighting/direct/arrival.h"
#include "lighting/direct/shadows.h"
#include "lighting/trace/sampling.h"

namespace sconce {
namespace {

constexpr int cube_rays = 512;
constexpr int test_rays = RayPacket::size;

glm::vec3 face_normal(int face) {
    glm::vec3 normal(0);
    normal[face / 2] = face % 2 == 0 ? 1 : -1;
    return normal;
}

template <typename Visit>
void look_around(const Tracer& tracer, const glm::vec3& point, int count, const Visit& visit) {
    for (int first = 0; first < count; first += RayPacket::size) {
        RayPacket rays;
        std::array<glm::vec3, RayPacket::size> directions{};
        for (int i = 0; i < RayPacket::size; ++i) rays.add(point, directions[i] = sphere_direction(first + i, count));
        const RayHits hits = tracer.first_hits(rays, Tracer::Spread::wide, Tracer::Props::ignore);
        for (int i = 0; i < RayPacket::size; ++i) visit(directions[i], hits[i]);
    }
}

/// The middle of the box or, if that is inside a solid, the middle of its most open side.
glm::vec3 open_point(const Tracer& tracer, const Bounds& box) {
    glm::vec3 best = box.center();
    int fewest = test_rays + 1;
    for (int face = -1; face < 6 && fewest > test_rays / 8; ++face) {
        const glm::vec3 point =
            glm::vec3(box.center()) + (face < 0 ? glm::vec3(0) : face_normal(face) * glm::vec3(box.size() / 2.0 + 1.0));
        int backs = 0;
        look_around(tracer, point, test_rays,
                    [&](const glm::vec3&, const RayHit& hit) { backs += hit.kind == RayHit::Kind::back; });
        if (backs < fewest) {
            fewest = backs;
            best = point;
        }
    }
    return best;
}

AmbientCube light_at(const glm::vec3& point, const Tracer& tracer, const Lighting& lighting, const Transport* transport,
                     const Transport::Exitance& exitance) {
    std::array<LightSum, 6> direct{};
    for (const Light& light : lighting.lights) {
        const Arrival arrival = arrival_at(light, point);
        if (arrival.strength == 0) continue;
        RayPacket ray;
        add_shadow_ray(ray, light, point);
        if (rays_that_reach(light, ray, tracer, Tracer::Props::ignore) == 0) continue;
        for (int face = 0; face < 6; ++face) {
            if (const float cosine = glm::dot(arrival.toward, face_normal(face)); cosine > 0)
                direct[face].add(light, arrival.strength, cosine);
        }
    }

    std::array<glm::vec4, 6> indirect{};
    std::array<float, 6> sky{};
    if (transport != nullptr) {
        look_around(tracer, point, cube_rays, [&](const glm::vec3& direction, const RayHit& hit) {
            const glm::vec4& seen = exitance[transport->index_of(hit)];
            for (int axis = 0; axis < 3; ++axis) {
                const int face = 2 * axis + (direction[axis] < 0);
                indirect[face] += seen * std::abs(direction[axis]);
                if (hit.kind == RayHit::Kind::sky) sky[face] += std::abs(direction[axis]);
            }
        });
    }

    AmbientCube cube{};
    for (int face = 0; face < 6; ++face) {
        const float weight = std::max(indirect[face].w, 1e-6F);
        cube[face] = direct[face].total(lighting.quake, sky[face] / weight) + glm::vec3(indirect[face]) / weight;
    }
    return cube;
}

}  // namespace

std::vector<AmbientCube> light_props(const Layout& layout, const Lighting& lighting, const Transport* transport,
                                     const Transport::Exitance& exitance, const Job& job) {
    std::vector<AmbientCube> cubes(layout.props().size());
    job.for_each("Lighting props", cubes.size(), [&](std::size_t i) {
        cubes[i] = light_at(open_point(layout.tracer(), layout.props()[i].bounds()), layout.tracer(), lighting,
                            transport, exitance);
    });
    return cubes;
}

}  // namespace sconce
