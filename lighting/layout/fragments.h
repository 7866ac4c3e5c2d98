#pragma once

#include "lighting/input/bake_input.h"
#include "lighting/job.h"

namespace sconce {

/// A convex piece of a brush face that no other solid crosses. Light cannot leak along it from one room to the next.
struct Fragment {
    enum class Exposure : std::uint8_t {
        open,
        buried,     ///< Inside or against another solid.
        overlaid,   ///< Under another face in the same plane.
        void_side,  ///< Looks into the void.
    };

    /// Where its face is among the shapes.
    struct Source {
        ObjectId part{};
        std::uint32_t brush = 0;
        std::uint32_t face = 0;
    };

    Source source;
    const BakeFace* face = nullptr;
    Polygon polygon;
    bool blocks_light = false;
    Exposure exposure = Exposure::open;

    bool takes_light() const { return exposure == Exposure::open && face->material.takes_light; }
};

/// The directions in which luxels run on a plane. They depend on the normal alone, so that neighbours agree.
std::array<glm::dvec3, 2> lattice_axes(const glm::dvec3& normal);

/// Cuts every brush face where other solids meet it, and large ones into tiles. The result is in the order of the
/// parts and points into `shapes`.
std::vector<Fragment> cut_faces(const BakeShapes& shapes, const Job& job);

}  // namespace sconce
