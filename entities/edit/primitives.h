#pragma once

#include "entities/edit/edit.h"

namespace sconce {

struct Primitive {
    enum class Kind : std::uint8_t { block, wedge, cylinder, cone, sphere, arch, stairs };

    Kind kind = Kind::block;
    int sides = 12;         ///< Round a cylinder, cone or sphere; along an arch.
    double thickness = 16;  ///< Of an arch's band.
    double step_height = 8;
    int axis = 2;  ///< Of a cylinder, cone or sphere.
    /// Wedges and stairs rise, and arches span, along the box's longer side, turned by this many right angles.
    int turns = 0;
};

/// Fills `box` with new world brushes, grouped if there are several. Throws EditRefused.
ObjectIds add_primitive(Transaction& edit, const Primitive& primitive, const Bounds& box, const std::string& material);

}  // namespace sconce
