#pragma once

#include "viewport/scene/view_pass.h"

namespace sconce {

/// Captures the scene from each probe, in linear light, into cubes whose mips are blurred without seams. A probe is
/// captured again whenever the baked light has changed.
class ProbePass {
public:
    ProbePass();

    /// Captures only if something would show them. `light` has no probes and no dynamic light in view.
    ShaderInputs update(const Frame& frame, BlendedPass& blended, SceneLight light);

private:
    void allocate(const ProbeLayout& layout, std::span<const Probe> probes);
    ShaderInputs inputs(const Buffer& list) const;
    void capture(const Frame& frame, std::size_t index, BlendedPass& blended, const SceneLight& light);

    ViewPass view_;
    std::vector<ProbeLayout::Array> shapes_;  ///< Of `arrays_`.
    std::vector<Texture> arrays_;
    Buffer list_;
    Buffer empty_list_;  ///< What a capture is drawn with: probes do not reflect each other.
    std::optional<unsigned> captured_bake_;
    std::size_t next_ = 0;  ///< A frame that adapts over time captures only a few.
};

}  // namespace sconce
