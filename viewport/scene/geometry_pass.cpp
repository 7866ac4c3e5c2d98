#include "viewport/scene/geometry_pass.h"

#include "viewport/scene/surfaces.h"

namespace sconce {
namespace {

GBuffer::Channels channels_for(const Frame& frame) {
    if (!frame.lights.empty() || frame.state.view >= ViewMode::albedo) return GBuffer::Channels::all;
    return frame.shows_occlusion() ? GBuffer::Channels::normals : GBuffer::Channels::light;
}

/// The depth of the faces that have no holes, so that what they hide is never shaded.
void draw_depth_first(const Frame& frame, const GBuffer& buffer) {
    buffer.framebuffer().draw_into_first(0);
    frame.gpu.shaders.use("scene/surface.vert", "scene/depth.frag",
                          Defines().with("MIRRORED", frame.view.mirror.has_value()));
    glEnable(GL_CULL_FACE);
    for (const auto& [material, layer, batch] : frame.gpu.scene.batches()) {
        if (layer == MeshLayer::game && !material->masked && !is_blended(*material, frame)) frame.draw(batch);
    }
}

}  // namespace

void draw_geometry(const Frame& frame, GBuffer& buffer, bool backdrop) {
    buffer.begin(frame.view.size);
    const SurfaceDrawing drawing(frame, Defines().with("SSAO", frame.shows_occlusion()));
    const auto draw_layer = [&](MeshLayer layer) {
        for (const auto& [material, own_layer, batch] : frame.gpu.scene.batches()) {
            if (own_layer != layer || is_blended(*material, frame)) continue;
            const bool sky = material->role == SurfaceRole::sky;
            buffer.draw_into(sky ? GBuffer::Channels::light : channels_for(frame));
            sky ? drawing.use_sky(true)
                : static_cast<void>(drawing.use_material(material, layer == MeshLayer::backdrop));
            frame.draw(batch);
        }
    };
    if (frame.state.view != ViewMode::wireframe) {
        draw_depth_first(frame, buffer);
        buffer.draw_into(channels_for(frame));
        for (GpuScene::PlacedProp* placed : visible_props(frame)) {
            for (std::size_t i = 0; i < placed->model->meshes.size(); ++i) {
                if (!is_blended(*placed->prop.model->meshes[i].material, frame)) drawing.draw_prop(*placed, i);
            }
        }
        glDepthFunc(GL_GEQUAL);
        draw_layer(MeshLayer::game);
        glDepthFunc(GL_GREATER);
        draw_layer(MeshLayer::sky);
        glDepthRange(0, 0.9995);  // A little further away, so that it loses where it shares a plane or an edge.
        if (backdrop) draw_layer(MeshLayer::backdrop);
        glDepthRange(0, 1);
    }
    buffer.draw_into();
    drawing.use_sky(false);
    glDepthFunc(GL_GEQUAL);
    glFrontFace(GL_CCW);
    frame.cover_screen();
}

}  // namespace sconce
