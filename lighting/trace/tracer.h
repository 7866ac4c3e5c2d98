#pragma once

#include <array>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "lighting/input/bake_shape.h"

namespace sconce {

/// Up to sixteen rays that are traced together. The more alike they are, the faster.
struct RayPacket {
    static constexpr int size = 16;
    static constexpr float endless = std::numeric_limits<float>::infinity();
    using Lanes = std::array<float, size>;

    std::array<Lanes, 3> origin{};
    std::array<Lanes, 3> direction{};
    Lanes length{};  ///< In multiples of the direction.
    int count = 0;

    bool full() const { return count == size; }
    void add(const glm::vec3& from, const glm::vec3& along, float reach = endless) {
        for (int axis = 0; axis < 3; ++axis) {
            origin[axis][count] = from[axis];
            direction[axis][count] = along[axis];
        }
        length[count++] = reach;
    }
};

struct RayHit {
    enum class Kind : std::uint8_t {
        sky,      ///< A sky face, or nothing at all.
        surface,  ///< The front of one of the level's triangles.
        prop,
        back,  ///< The back of something: the ray began inside it.
    };
    static constexpr std::uint32_t no_triangle = ~0U;

    Kind kind;
    std::uint32_t triangle;  ///< Of the level; `no_triangle` for a prop or for nothing.
    glm::vec2 weights;       ///< Of the triangle's second and third corners.
    float distance;
};
using RayHits = std::array<RayHit, RayPacket::size>;

/// What a ray has met of a prop.
struct PropHit {
    const BakeProp* prop = nullptr;
    const BakeMesh* mesh = nullptr;
    glm::vec3 normal{0};  ///< Of the triangle's front, and not of unit length.
};
using PropHits = std::array<PropHit, RayPacket::size>;

/// All that blocks light, ready for rays. Any number of threads may trace at once.
class Tracer {
public:
    struct Triangle {
        std::array<glm::vec3, 3> corners;  ///< Anticlockwise from the front.
        bool sky = false;
    };
    enum class Props : bool { ignore, block };
    /// Whether the rays of a packet run side by side. Only a hint for speed.
    enum class Spread : bool { narrow, wide };

    /// `cutouts` count as props do. Like a prop's masked meshes, they block light except through their holes.
    Tracer(std::span<const Triangle> triangles, BakeMeshes cutouts, std::span<const BakeProp> props);
    Tracer(Tracer&&) noexcept;
    Tracer& operator=(Tracer&&) noexcept;
    ~Tracer();

    /// `details` is filled in for the rays that end on a prop.
    RayHits first_hits(const RayPacket& rays, Spread spread, Props props = Props::block,
                       PropHits* details = nullptr) const;
    /// Bit i is set if ray i runs its whole length.
    unsigned clear_rays(const RayPacket& rays, Props props = Props::block, Spread spread = Spread::narrow) const;

private:
    struct Scenes;
    std::unique_ptr<Scenes> scenes_;
    std::vector<bool> is_sky_;
};

}  // namespace sconce
