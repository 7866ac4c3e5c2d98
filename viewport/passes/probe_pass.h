#pragma once

#include "viewport/passes/shading_pass.h"

namespace sconce {

/// Captures the scene from each probe, in linear light, into an array of cubes whose mips are blurred without seams.
/// A probe is captured again whenever the baked light has changed.
class ProbePass {
public:
    // Where it leaves the cubes and the `Probes` block of probes.glsl bound.
    static constexpr GLuint texture_unit = 4;

    /// Returns whether the frame can reflect. It captures only if something would show them.
    bool update(Frame& frame);
    /// A frame that adapts over time captures only a few.
    bool pending() const { return next_ < count_; }

private:
    void allocate(std::span<const Probe> probes);
    void capture(Frame& frame, int index);
    void draw_face(Frame& frame, const Program& program, int index, int face, int level);

    GeometryPass geometry_;
    ShadingPass shading_;
    Program copy_{"screen.vert", "probe_copy.frag"};
    Program blur_{"screen.vert", "probe_blur.frag"};
    Texture cubes_;
    Buffer places_;
    std::optional<unsigned> captured_bake_;
    int count_ = 0;
    int next_ = 0;
};

}  // namespace sconce
