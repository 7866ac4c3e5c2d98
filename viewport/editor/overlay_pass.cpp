#include "viewport/editor/overlay_pass.h"

namespace sconce {
namespace {

using Pen = Overlay::Pen;

/// Locations 0 to 2 hold the pen and a position; `more` is location 3.
template <typename Item>
VertexArray layout_of(std::size_t position, VertexArray::Attribute more, VertexArray::Step step) {
    return VertexArray(sizeof(Item),
                       {{4, offsetof(Item, pen) + offsetof(Pen, color), GL_UNSIGNED_BYTE},
                        {2, offsetof(Item, pen) + offsetof(Pen, width)},
                        {3, position},
                        more},
                       step);
}

const Program& use_meshes(const Frame& frame) {
    return frame.gpu.shaders.use("scene/surface.vert", "editor/overlay_mesh.frag");
}

}  // namespace

Texture icon_array(std::span<const Image> icons) {
    if (icons.empty()) return {};
    Texture array(GL_TEXTURE_2D_ARRAY, GL_RGBA8, {icons[0].width, icons[0].height, icons.size()}, Texture::Mips::all);
    for (int layer = 0; layer < std::ssize(icons); ++layer)
        array.write(GL_RGBA, GL_UNSIGNED_BYTE, icons[layer].pixels.data(), layer);
    glGenerateTextureMipmap(array.name());
    return array;
}

OverlayPass::OverlayPass()
    : fill_layout_(layout_of<Overlay::Corner>(offsetof(Overlay::Corner, position), {1, 0}, VertexArray::Step::vertex)),
      line_layout_(layout_of<Overlay::Line>(offsetof(Overlay::Line, from), {3, offsetof(Overlay::Line, to)},
                                            VertexArray::Step::instance)),
      marker_layout_(layout_of<Overlay::Marker>(offsetof(Overlay::Marker, position),
                                                {2, offsetof(Overlay::Marker, shape)}, VertexArray::Step::instance)) {}

void OverlayPass::draw(const Frame& frame, const Overlay& overlay, const Texture& depth, const Target& picture) {
    picture.framebuffer().draw_into();
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    depth.bind(0);
    if (frame.state.view == ViewMode::wireframe) {
        use_meshes(frame).set("wire", true);
        frame.draw(frame.scene.edges(), GL_LINES);
    } else if (overlay.tool_brushes) {
        draw_volumes(frame);
    }

    frame.gpu.icons.bind(1);
    const auto use = [&](std::string_view vertex, std::string_view fragment) {
        frame.gpu.shaders.use(vertex, fragment).set("pixel_ratio", overlay.pixel_ratio);
    };
    use("editor/overlay_fill.vert", "editor/overlay_fill.frag");
    draw_items(frame, overlay.triangles, fill_layout_);
    use("editor/overlay_line.vert", "editor/overlay_line.frag");
    draw_items(frame, overlay.lines, line_layout_, 4);
    use("editor/overlay_marker.vert", "editor/overlay_marker.frag");
    draw_items(frame, overlay.markers, marker_layout_, 4);
    glDisable(GL_BLEND);
}

void OverlayPass::draw_volumes(const Frame& frame) {
    glEnable(GL_CULL_FACE);
    const Program& program = use_meshes(frame);
    program.set("wire", false);
    program.set("range", needs_bake(frame.state.view) ? Overlay::volume_range : 1e9F);
    sampler_.bind(1);
    for (const GpuScene::MaterialBatch& group : frame.scene.batches()) {
        if (group.layer != MeshLayer::volume) continue;
        frame.gpu.textures.get(group.material->albedo, TextureStore::Encoding::linear).bind(1);
        frame.draw(group.batch);
    }
    glBindSampler(1, 0);
    glDisable(GL_CULL_FACE);
}

template <typename Item>
void OverlayPass::draw_items(const Frame& frame, const std::vector<Item>& items, const VertexArray& layout,
                             int corners) {
    if (items.empty()) return;
    const Buffer buffer(items.size() * sizeof(Item), items.data());
    layout.use(buffer.name());
    const auto count = static_cast<GLsizei>(items.size());
    corners > 0 ? glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, corners, count) : glDrawArrays(GL_TRIANGLES, 0, count);
    ++frame.stats.draw_calls;
}

}  // namespace sconce
