#pragma once

#include <vector>

#include "viewport/frame.h"
#include "viewport/scene/shading_inputs.h"

namespace sconce {

/// While it lives, the depth test is on, all that surfaces are shaded with is bound, and a mirror's view is cut at its
/// plane.
class SurfaceDrawing {
public:
    /// `pass` goes into every variant of the shaders.
    SurfaceDrawing(const Frame& frame, const ShadingInputs& inputs, Defines pass);
    SurfaceDrawing(const SurfaceDrawing&) = delete;
    ~SurfaceDrawing();

    /// Binds all that faces of that material need. With `backdrop` they take no baked light.
    void use_material(const MaterialPtr& material, bool backdrop = false) const;
    void draw_prop(GpuScene::PlacedProp& placed, std::size_t mesh) const;

private:
    const Program& use_surface(const MaterialPtr& material, Defines defines, bool baked) const;
    void use_water(const MaterialPtr& material) const;

    const Frame& frame_;
    const ShadingInputs& inputs_;
    Defines pass_;
};

/// The switches of scene/surface.frag that follow from a material.
Defines material_defines(const Material& material, const Frame& frame);
/// Whether the frame shows it as see-through. Views of light show all as opaque.
bool is_blended(const Material& material, const Frame& frame);

/// Those that the view may show.
std::vector<GpuScene::PlacedProp*> visible_props(const Frame& frame);

}  // namespace sconce
