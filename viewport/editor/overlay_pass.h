#pragma once

#include "viewport/frame.h"
#include "viewport/overlay.h"

namespace sconce {

/// For `Gpu::icons`. All are of one size.
Texture icon_array(std::span<const Image> icons);

/// Draws what only an editor shows onto the finished picture, so that exposure and grades leave it alone.
class OverlayPass {
public:
    OverlayPass();

    void draw(const Frame& frame, const Overlay& overlay, const Texture& depth, const Target& picture);

private:
    void draw_volumes(const Frame& frame);
    /// Each item is a vertex of a triangle or, given `corners`, a strip of that many.
    template <typename Item>
    void draw_items(const Frame& frame, const std::vector<Item>& items, const VertexArray& layout, int corners = 0);

    VertexArray fill_layout_;
    VertexArray line_layout_;
    VertexArray marker_layout_;
    Sampler sampler_{GL_LINEAR, 1};
};

}  // namespace sconce
