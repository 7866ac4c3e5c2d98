#include "viewport/scene/casters.h"

#include <optional>

namespace sconce {
namespace {

bool casts_tint(const Material& material) {
    return material.blending == Blending::translucent;
}

void draw_some(const Frame& frame, const CasterView& view, const Casters& casters, std::optional<float> tint_scale) {
    const auto draw = [&](const MaterialPtr& material, const Batch& batch, const glm::mat4& placement) {
        if (tint_scale ? !casts_tint(*material) : material->blended() || material->liquid) return;
        const Program& program =
            frame.gpu.shaders.use("scene/caster.vert", "scene/caster.frag",
                                  Defines().with("MASKED", material->masked).with("TINT", tint_scale.has_value()));
        program.set("placement", placement);
        program.set("origin", view.origin);
        program.set("to_clip", view.to_clip);
        program.set("atlas_scale", tint_scale.value_or(1));
        frame.gpu.materials.bind(material, frame.gpu.textures, 1);
        if (!tint_scale) glDisable(GL_CULL_FACE);
        frame.draw(batch);
    };
    for (const auto& [material, layer, batch] : frame.scene.batches()) {
        if (casters.brushes && layer == MeshLayer::game) draw(material, batch, glm::mat4(1));
    }
    for (const GpuScene::PlacedProp* placed : frame.scene.props()) {
        const Prop& prop = placed->prop;
        if (!(prop.moves ? casters.moving_props : casters.static_props && prop.casts_shadow) ||
            !view.may_hold(placed->bounds))
            continue;
        for (std::size_t i = 0; i < prop.model->meshes.size(); ++i)
            draw(prop.model->meshes[i].material, placed->model->meshes[i], prop.transform);
    }
    MaterialStore::unbind();
}

}  // namespace

void draw_casters(const Frame& frame, const CasterView& view, const Casters& casters) {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_GREATER);
    draw_some(frame, view, casters, std::nullopt);
    glDisable(GL_DEPTH_TEST);
}

void draw_tints(const Frame& frame, const CasterView& view, const Casters& casters, float atlas_scale) {
    // Only front faces, so that a pane filters once. Half the faces of a cube are mirror images.
    glFrontFace(glm::determinant(view.to_clip) > 0 ? GL_CCW : GL_CW);
    glEnable(GL_BLEND);
    glBlendFunc(GL_DST_COLOR, GL_ZERO);
    glBlendEquationSeparate(GL_FUNC_ADD, GL_MAX);
    draw_some(frame, view, casters, atlas_scale);
    glBlendEquation(GL_FUNC_ADD);
    glDisable(GL_BLEND);
    glFrontFace(GL_CCW);
}

}  // namespace sconce
