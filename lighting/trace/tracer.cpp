#include "lighting/trace/tracer.h"

#include <algorithm>
#include <cstring>
#include <map>
#include <numeric>
#include <stdexcept>
#include <string>

#include "entities/base/failure.h"
#include "lighting/trace/embree.h"

namespace sconce {
namespace {

using SceneHandle = std::unique_ptr<RTCSceneTy, decltype(&rtcReleaseScene)>;
using GeometryHandle = std::unique_ptr<RTCGeometryTy, decltype(&rtcReleaseGeometry)>;

/// Embree turns its exceptions into a code, which stays until it is read. `device` is null if making it has failed.
void throw_on_error(RTCDevice device) {
    const RTCError error = rtcGetDeviceError(device);
    if (error == RTC_ERROR_NONE) return;
    if (error == RTC_ERROR_UNSUPPORTED_CPU)
        throw std::runtime_error("the Embree ray tracer cannot run on this processor");
    // A thread that could not be started is an unknown error to it.
    if (error == RTC_ERROR_OUT_OF_MEMORY || memory_is_short()) throw std::bad_alloc();
    throw std::runtime_error("the Embree ray tracer failed with error " + std::to_string(error));
}

RTCDevice new_device() {
    RTCDevice made = rtcNewDevice("frequency_level=simd512");
    if (made != nullptr) return made;
    throw_on_error(nullptr);
    throw std::bad_alloc();  // It had no room even for the code.
}

/// If making it throws, the next call tries again.
RTCDevice device() {
    static const std::unique_ptr<RTCDeviceTy, decltype(&rtcReleaseDevice)> shared(new_device(), rtcReleaseDevice);
    return shared.get();
}

SceneHandle new_scene() {
    SceneHandle scene(rtcNewScene(device()), rtcReleaseScene);
    throw_on_error(device());
    rtcSetSceneFlags(scene.get(), RTC_SCENE_FLAG_ROBUST);  // No ray slips between two triangles.
    return scene;
}

GeometryHandle new_geometry(RTCGeometryType type) {
    GeometryHandle geometry(rtcNewGeometry(device(), type), rtcReleaseGeometry);
    throw_on_error(device());
    return geometry;
}

void commit(const SceneHandle& scene) {
    rtcCommitScene(scene.get());
    throw_on_error(device());
}

void attach(const SceneHandle& scene, const GeometryHandle& geometry, unsigned id) {
    rtcCommitGeometry(geometry.get());
    rtcAttachGeometryByID(scene.get(), geometry.get(), id);
    throw_on_error(device());
}

/// `corners` holds three for each triangle.
GeometryHandle new_triangles(std::span<const glm::vec3> corners) {
    GeometryHandle mesh = new_geometry(RTC_GEOMETRY_TYPE_TRIANGLE);
    void* vertices = rtcSetNewGeometryBuffer(mesh.get(), RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3,
                                             sizeof(glm::vec3), corners.size());
    auto* indices = static_cast<unsigned*>(rtcSetNewGeometryBuffer(
        mesh.get(), RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 3 * sizeof(unsigned), corners.size() / 3));
    throw_on_error(device());
    std::memcpy(vertices, corners.data(), corners.size_bytes());
    std::iota(indices, indices + corners.size(), 0U);
    return mesh;
}

/// Lets the rays pass that hit a hole of a masked mesh.
void pass_holes(const RTCFilterFunctionNArguments* call) {
    const BakeMesh& mesh = *static_cast<const BakeMesh*>(call->geometryUserPtr);
    const AlphaMask& mask = **mesh.mask;
    for (unsigned i = 0; i < call->N; ++i) {
        if (call->valid[i] == 0) continue;
        const auto uv = [&](int corner) {
            return mesh.uvs[mesh.indices[3 * RTCHitN_primID(call->hit, call->N, i) + corner]];
        };
        const glm::vec2 place = uv(0) + (uv(1) - uv(0)) * RTCHitN_u(call->hit, call->N, i) +
                                (uv(2) - uv(0)) * RTCHitN_v(call->hit, call->N, i);
        const glm::ivec2 size = mask.size;
        const glm::ivec2 texel = glm::clamp(glm::ivec2(glm::fract(place) * glm::vec2(size)), glm::ivec2(0), size - 1);
        if (mask.solid[texel.y * size.x + texel.x] == 0) call->valid[i] = 0;
    }
}

/// Each mesh is the geometry of its own index. They must outlive the scene.
SceneHandle model_scene(const BakeMeshes& meshes) {
    SceneHandle scene = new_scene();
    for (unsigned id = 0; id < meshes.size(); ++id) {
        const BakeMesh& mesh = meshes[id];
        std::vector<glm::vec3> corners(mesh.indices.size());
        std::ranges::transform(mesh.indices, corners.begin(),
                               [&](std::uint32_t index) { return mesh.positions[index]; });
        const GeometryHandle geometry = new_triangles(corners);
        if (mesh.mask) {
            rtcSetGeometryUserData(geometry.get(), const_cast<BakeMesh*>(&mesh));
            rtcSetGeometryIntersectFilterFunction(geometry.get(), pass_holes);
            rtcSetGeometryOccludedFilterFunction(geometry.get(), pass_holes);
        }
        attach(scene, geometry, id);
    }
    commit(scene);
    return scene;
}

struct alignas(64) ActiveLanes {
    std::array<int, RayPacket::size> mask;
};

ActiveLanes load(const RayPacket& rays, RTCRay16& out) {
    const auto copy = [](float* to, const RayPacket::Lanes& from) { std::memcpy(to, from.data(), sizeof from); };
    copy(out.org_x, rays.origin[0]);
    copy(out.org_y, rays.origin[1]);
    copy(out.org_z, rays.origin[2]);
    copy(out.dir_x, rays.direction[0]);
    copy(out.dir_y, rays.direction[1]);
    copy(out.dir_z, rays.direction[2]);
    copy(out.tfar, rays.length);
    ActiveLanes active{};
    for (int lane = 0; lane < RayPacket::size; ++lane) {
        out.tnear[lane] = out.time[lane] = 0;
        out.mask[lane] = ~0U;
        out.id[lane] = out.flags[lane] = 0;
        // Debian's Embree aborts on a ray that is not finite.
        const float size = std::abs(out.org_x[lane]) + std::abs(out.org_y[lane]) + std::abs(out.org_z[lane]) +
                           std::abs(out.dir_x[lane]) + std::abs(out.dir_y[lane]) + std::abs(out.dir_z[lane]);
        active.mask[lane] = -(static_cast<int>(lane < rays.count) & static_cast<int>(size < 1e18F) &
                              static_cast<int>(out.tfar[lane] >= 0));
    }
    return active;
}

Coherence coherence_of(Tracer::Spread spread) {
    return spread == Tracer::Spread::narrow ? Coherence::coherent : Coherence::incoherent;
}

}  // namespace

/// Props are traced apart, and never as a narrow packet: Embree 3 can loop for ever on one that meets an instance.
struct Tracer::Scenes {
    SceneHandle level;
    SceneHandle props{nullptr, rtcReleaseScene};  ///< Null if no prop casts a shadow.
    std::vector<BakeProp> instances;              ///< By their ids in `props`.
};

Tracer::Tracer(std::span<const Triangle> triangles, BakeMeshes cutouts, std::span<const BakeProp> props)
    : scenes_(std::make_unique<Scenes>(new_scene())) {
    std::vector<glm::vec3> corners;
    for (const Triangle& triangle : triangles) {
        corners.insert(corners.end(), triangle.corners.begin(), triangle.corners.end());
        is_sky_.push_back(triangle.sky);
    }
    if (!corners.empty()) attach(scenes_->level, new_triangles(corners), 0);
    commit(scenes_->level);

    std::vector<BakeProp>& instances = scenes_->instances;
    std::ranges::copy_if(props, std::back_inserter(instances), &BakeProp::casts_shadow);
    if (!cutouts.empty()) instances.push_back({.meshes = Shared(std::move(cutouts))});
    if (instances.empty()) return;
    scenes_->props = new_scene();
    std::map<const BakeMeshes*, SceneHandle> models;
    for (unsigned id = 0; id < instances.size(); ++id) {
        const BakeProp& prop = instances[id];
        if (!models.contains(&*prop.meshes)) models.emplace(&*prop.meshes, model_scene(*prop.meshes));
        const GeometryHandle instance = new_geometry(RTC_GEOMETRY_TYPE_INSTANCE);
        rtcSetGeometryInstancedScene(instance.get(), models.at(&*prop.meshes).get());
        rtcSetGeometryTransform(instance.get(), 0, RTC_FORMAT_FLOAT4X4_COLUMN_MAJOR, &prop.transform[0][0]);
        attach(scenes_->props, instance, id);
    }
    commit(scenes_->props);
}

Tracer::Tracer(Tracer&&) noexcept = default;
Tracer& Tracer::operator=(Tracer&&) noexcept = default;
Tracer::~Tracer() = default;

RayHits Tracer::first_hits(const RayPacket& rays, Spread spread, Props props, PropHits* details) const {
    RTCRayHit16 query;
    const ActiveLanes active = load(rays, query.ray);
    const RTCHit16& hit = query.hit;
    std::ranges::fill(query.hit.geomID, RTC_INVALID_GEOMETRY_ID);
    std::ranges::fill(query.hit.instID[0], RTC_INVALID_GEOMETRY_ID);
    intersect_packet(active.mask.data(), scenes_->level.get(), query, coherence_of(spread));
    if (props == Props::block && scenes_->props)
        intersect_packet(active.mask.data(), scenes_->props.get(), query, Coherence::incoherent);

    RayHits hits;
    for (int i = 0; i < rays.count; ++i) {
        hits[i] = {RayHit::Kind::sky, RayHit::no_triangle, glm::vec2(0), query.ray.tfar[i]};
        if (hit.geomID[i] == RTC_INVALID_GEOMETRY_ID) continue;
        const glm::vec3 normal(hit.Ng_x[i], hit.Ng_y[i], hit.Ng_z[i]);
        const glm::vec3 direction(rays.direction[0][i], rays.direction[1][i], rays.direction[2][i]);
        if (hit.instID[0][i] != RTC_INVALID_GEOMETRY_ID) {
            const BakeProp& prop = scenes_->instances[hit.instID[0][i]];
            const BakeMesh& mesh = (*prop.meshes)[hit.geomID[i]];
            const bool inside =
                !mesh.mask && !mesh.two_sided && glm::dot(glm::mat3(prop.transform) * normal, direction) > 0;
            hits[i].kind = inside ? RayHit::Kind::back : RayHit::Kind::prop;
            if (details != nullptr) (*details)[i] = {&prop, &mesh, glm::mat3(prop.transform) * normal};
            continue;
        }
        const float facing = glm::dot(normal, direction);
        hits[i].kind = facing > 0               ? RayHit::Kind::back
                       : is_sky_[hit.primID[i]] ? RayHit::Kind::sky
                                                : RayHit::Kind::surface;
        hits[i].triangle = hit.primID[i];
        hits[i].weights = {hit.u[i], hit.v[i]};
    }
    return hits;
}

unsigned Tracer::clear_rays(const RayPacket& rays, Props props, Spread spread) const {
    RTCRay16 query;
    const ActiveLanes active = load(rays, query);
    occlude_packet(active.mask.data(), scenes_->level.get(), query, coherence_of(spread));
    if (props == Props::block && scenes_->props)
        occlude_packet(active.mask.data(), scenes_->props.get(), query, Coherence::incoherent);
    unsigned clear = 0;
    for (int i = 0; i < rays.count; ++i) clear |= static_cast<unsigned>(query.tfar[i] >= 0) << i;
    return clear;
}

}  // namespace sconce
