#include "viewport/editor/preview_pass.h"

#include "viewport/scene/sky.h"
#include "viewport/scene/surfaces.h"

namespace sconce {
namespace {

void draw_mesh(const Frame& frame, const Program& program, const MaterialPtr& material, const Batch& batch,
               const Prop& prop = {}) {
    if (material->blending == Blending::additive) return;  // Drawn opaque, a glow would hide what it adds to.
    const bool has_holes = material->masked || material->blending == Blending::translucent;
    program.set("placement", prop.transform);
    program.set("tint", material->blending == Blending::water ? material->water.color : material->tint * prop.tint);
    program.set("cutoff", has_holes ? material->cutoff : 0.0F);
    frame.gpu.textures.get(material->albedo, TextureStore::Encoding::srgb).bind(0);
    (material->two_sided ? glDisable : glEnable)(GL_CULL_FACE);
    frame.draw(batch);
}

}  // namespace

void draw_preview(const Frame& frame, GBuffer& buffer) {
    buffer.begin(frame.view.size);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_GREATER);
    const Sampler repeating(GL_LINEAR, 1);
    repeating.bind(0);

    const Program& program = frame.gpu.shaders.use("editor/preview.vert", "editor/preview.frag");
    const auto draw_layer = [&](MeshLayer layer) {
        for (const auto& [material, own_layer, batch] : frame.scene.batches()) {
            if (own_layer == layer) draw_mesh(frame, program, material, batch);
        }
    };
    draw_layer(MeshLayer::game);
    if (frame.tool_brushes) draw_layer(MeshLayer::backdrop);
    for (const GpuScene::PlacedProp* placed : visible_props(frame)) {
        for (std::size_t i = 0; i < placed->model->meshes.size(); ++i)
            draw_mesh(frame, program, placed->prop.model->meshes[i].material, placed->model->meshes[i], placed->prop);
    }
    glBindSampler(0, 0);

    use_sky_faces(frame);
    for (const GpuScene::MaterialBatch& group : frame.scene.batches()) {
        if (group.layer == MeshLayer::sky) frame.draw(group.batch);
    }
    draw_sky_behind(frame);
    glDisable(GL_DEPTH_TEST);
}

}  // namespace sconce
