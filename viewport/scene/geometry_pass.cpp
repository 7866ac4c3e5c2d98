#include "viewport/scene/geometry_pass.h"

#include "viewport/scene/surfaces.h"

namespace sconce {
namespace {

GBuffer::Channels channels_for(const Frame& frame) {
    if (!frame.lights.empty() || frame.state.view >= ViewMode::albedo) return GBuffer::Channels::all;
    return frame.shows_occlusion() ? GBuffer::Channels::normals : GBuffer::Channels::light;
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
        buffer.draw_into(channels_for(frame));
        for (GpuScene::PlacedProp* placed : visible_props(frame)) {
            for (std::size_t i = 0; i < placed->model->meshes.size(); ++i) {
                if (!is_blended(*placed->prop.model->meshes[i].material, frame)) drawing.draw_prop(*placed, i);
            }
        }
        draw_layer(MeshLayer::game);
        draw_layer(MeshLayer::sky);
        if (backdrop) draw_layer(MeshLayer::backdrop);  // Last, so that it loses where it shares a plane.
    }
    buffer.draw_into();
    drawing.use_sky(false);
    glDepthFunc(GL_GEQUAL);
    glFrontFace(GL_CCW);
    frame.cover_screen();
}

}  // namespace sconce
