#pragma once

#include "viewport/frame.h"
#include "viewport/overlay.h"

namespace sconce {

/// Draws what only an editor shows onto the finished picture, so that exposure and grades leave it alone.
class OverlayPass {
public:
    OverlayPass();

    /// All of one size.
    void set_icons(std::span<const Image> icons);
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
    Texture icons_;
};

}  // namespace sconce
