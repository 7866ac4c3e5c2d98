#pragma once

#include "viewport/overlay.h"
#include "viewport/passes/frame.h"

namespace sconce {

/// Draws what only an editor shows onto the finished picture, so that exposure and grades leave it alone.
class OverlayPass {
public:
    OverlayPass();

    /// All of one size.
    void set_icons(std::span<const Image> icons);
    void draw(Frame& frame, const Overlay& overlay, const Texture& depth, const Target& picture);

private:
    void draw_volumes(Frame& frame);
    /// Each item is a vertex of a triangle or, given `corners`, a strip of that many.
    template <typename Item>
    void draw_items(Frame& frame, const std::vector<Item>& items, const Program& program, const VertexArray& layout,
                    int corners = 0);

    Program volumes_{"surface.vert", "overlay_mesh.frag", "#define PROP 0"};
    Program fills_{"overlay_fill.vert", "overlay_fill.frag"};
    Program lines_{"overlay_line.vert", "overlay_line.frag"};
    Program markers_{"overlay_marker.vert", "overlay_marker.frag"};
    VertexArray fill_layout_;
    VertexArray line_layout_;
    VertexArray marker_layout_;
    Sampler sampler_{GL_LINEAR, 1};
    Texture icons_;
};

}  // namespace sconce
