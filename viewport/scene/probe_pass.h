#pragma once

#include "viewport/scene/blended_pass.h"

namespace sconce {

/// Captures the scene from each probe, in linear light, into an array of cubes whose mips are blurred without seams.
/// A probe is captured again whenever the baked light has changed.
class ProbePass {
public:
    /// Fills in lib/probes.glsl and `frame.probes`. It captures only if something would show them.
    void update(Frame& frame, BlendedPass& blended);

private:
    /// A frame that adapts over time captures only a few.
    bool pending() const { return next_ < count_; }

    void allocate(std::span<const Probe> probes);
    void capture(const Frame& frame, int index, BlendedPass& blended);
    void draw_face(const Frame& frame, std::string_view shader, int index, int face, int level);

    GBuffer buffer_;
    Texture cubes_;
    Buffer places_;
    std::optional<unsigned> captured_bake_;
    int count_ = 0;
    int next_ = 0;
};

}  // namespace sconce
