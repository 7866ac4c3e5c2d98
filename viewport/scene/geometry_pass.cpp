#include "viewport/scene/geometry_pass.h"

#include "viewport/scene/sky.h"
#include "viewport/scene/surfaces.h"

namespace sconce {
namespace {

GBuffer::Channels channels_for(const Frame& frame, const ShadingInputs& inputs) {
    if (inputs.any_lights() || frame.state.view >= ViewMode::albedo) return GBuffer::Channels::all;
    return frame.features.occlusion ? GBuffer::Channels::normals : GBuffer::Channels::light;
}

/// The depth of the faces that have no holes, so that what they hide is never shaded.
void draw_depth_first(const Frame& frame, const GBuffer& buffer) {
    buffer.framebuffer().draw_into_first(0);
    frame.gpu.shaders.use("scene/surface.vert", "scene/depth.frag");
    glEnable(GL_CULL_FACE);
    for (const auto& [material, layer, batch] : frame.scene.batches()) {
        if (layer == MeshLayer::game && !material->masked && !is_blended(*material, frame)) frame.draw(batch);
    }
}

}  // namespace

void draw_geometry(const Frame& frame, const ShadingInputs& inputs, GBuffer& buffer) {
    buffer.begin(frame.view.size);
    const SurfaceDrawing drawing(frame, inputs, Defines().with("SSAO", frame.features.occlusion));
    const GBuffer::Channels channels = channels_for(frame, inputs);
    const auto draw_layer = [&](MeshLayer layer) {
        for (const auto& [material, own_layer, batch] : frame.scene.batches()) {
            if (own_layer != layer || is_blended(*material, frame)) continue;
            if (material->role == SurfaceRole::sky) {
                buffer.draw_into(GBuffer::Channels::light);
                use_sky_faces(frame);
            } else {
                buffer.draw_into(channels);
                drawing.use_material(material, layer == MeshLayer::backdrop);
            }
            frame.draw(batch);
        }
    };
    if (frame.state.view != ViewMode::wireframe) {
        draw_depth_first(frame, buffer);
        buffer.draw_into(channels);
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
        if (frame.tool_brushes) draw_layer(MeshLayer::backdrop);
        glDepthRange(0, 1);
    }
    buffer.draw_into();
    draw_sky_behind(frame);
}

}  // namespace sconce
