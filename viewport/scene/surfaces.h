#pragma once

#include <vector>

#include "viewport/frame.h"

namespace sconce {

/// While it lives, the depth test is on, the lightmaps are bound, and a mirror's view is cut at its plane.
class SurfaceDrawing {
public:
    /// `pass` goes into every variant of the shaders.
    SurfaceDrawing(const Frame& frame, Defines pass);
    SurfaceDrawing(const SurfaceDrawing&) = delete;
    ~SurfaceDrawing();

    /// Binds all that faces of that material need. With `backdrop` they take no baked light.
    const Program& use_material(const MaterialPtr& material, bool backdrop = false) const;
    void draw_prop(GpuScene::PlacedProp& placed, std::size_t mesh) const;
    /// Binds the program that shows the sky: on faces, or over the screen.
    void use_sky(bool on_faces) const;

private:
    const Program& use_surface(const MaterialPtr& material, Defines defines, bool baked) const;
    const Program& use_water(const MaterialPtr& material) const;
    Defines sky_defines() const;
    void set_sky(const Program& program) const;

    const Frame& frame_;
    Defines pass_;
};

/// The terms of lib/surfel.glsl that a material needs in that frame.
Defines lighting_terms(const Material& material, const Frame& frame);
/// Whether the frame shows it as see-through. Views of light show all as opaque.
bool is_blended(const Material& material, const Frame& frame);

/// Those that the view may show.
std::vector<GpuScene::PlacedProp*> visible_props(const Frame& frame);

}  // namespace sconce
