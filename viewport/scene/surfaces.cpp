#include "viewport/scene/surfaces.h"

#include <cstdint>

#include "viewport/bindings.h"
#include "viewport/scene/prop_uniforms.h"
#include "viewport/scene/sky.h"

namespace sconce {
namespace {

// As in surface.frag.
enum LightSource : std::uint8_t { baked_light, fixed_light, full_light };

Defines texturing_of(const Material& own, const Frame& frame) {
    Defines defines =
        Defines().with("MASKED", own.masked).with("LIQUID", own.liquid).with("TRIPLANAR", own.triplanar_scale > 0);
    defines.with("TRANSFORMED", own.u_transform != Material().u_transform || own.v_transform != Material().v_transform);
    if (is_white(frame.state.view)) return defines.with("WHITE");

    const bool bumped = own.bumped() && frame.quality.bump_maps;
    return defines.with("BUMPED", bumped)
        .with("SSBUMP", bumped && own.bump_kind == BumpKind::ssbump)
        .with("LAYER2", own.layers[0].albedo != nullptr)
        .with("LAYER3", own.layers[1].albedo != nullptr)
        .with("LAYER4", own.layers[2].albedo != nullptr)
        .with("MODULATED", own.blend_modulate != nullptr)
        .with("DETAILED", own.detail.has_value())
        .with("SELF_ILLUM", own.self_illum.has_value())
        .with("EMISSIVE", own.emissive != nullptr)
        .with("MASK_MAP", own.reflection.mask_map != nullptr)
        .with("GLOSS_MAP", (own.phong && own.phong->exponent_map) || (own.physical && own.physical->map))
        .with("OCCLUSION_MAP", own.occlusion != nullptr)
        .with(own.reflects() ? frame.features.probe_defines() : Defines());
}

bool has_baked_light(const Frame& frame) {
    return needs_bake(frame.state.view) && frame.scene.lightmaps() != nullptr;
}

}  // namespace

Defines material_defines(const Material& material, const Frame& frame) {
    const bool highlights = frame.quality.highlights && !is_white(frame.state.view);
    return texturing_of(material, frame)
        .with(highlights ? LightingTerms().add(material).defines() : Defines())
        .with("ADDITIVE", material.blending == Blending::additive);
}

bool is_blended(const Material& material, const Frame& frame) {
    return material.blended() && !is_white(frame.state.view);
}

SurfaceDrawing::SurfaceDrawing(const Frame& frame, const ShadingInputs& inputs, Defines pass)
    : frame_(frame), inputs_(inputs), pass_(std::move(pass)) {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_GREATER);
    glEnable(GL_FRAMEBUFFER_SRGB);
    if (frame.view.mirror) {
        glEnable(GL_CLIP_DISTANCE0);
        glFrontFace(GL_CW);
    }
    inputs.bind();
    frame.scene.flat_lightmap().bind(unit::flat_lightmap);
    frame.scene.lightmap_planes().bind(unit::lightmap_planes);
}

SurfaceDrawing::~SurfaceDrawing() {
    for (const GLenum capability : {GL_DEPTH_TEST, GL_FRAMEBUFFER_SRGB, GL_CLIP_DISTANCE0}) glDisable(capability);
    glFrontFace(GL_CCW);
    MaterialStore::unbind();
}

const Program& SurfaceDrawing::use_surface(const MaterialPtr& material, Defines defines, bool baked) const {
    defines.with(pass_).with(material_defines(*material, frame_));
    if (is_blended(*material, frame_)) {
        if (!material->unlit) defines.with(frame_.features.light_defines());
        if (material->fogged) defines.with(frame_.features.fog_defines());
    }
    const Program& program = frame_.gpu.shaders.use("scene/surface.vert", "scene/surface.frag", defines);
    program.set("shown", static_cast<int>(frame_.state.view));
    program.set("light_source", material->unlit ? full_light : baked ? baked_light : fixed_light);
    if (material->occlusion) program.set("ssao_instead", frame_.shows_occlusion());
    frame_.gpu.materials.bind(material, frame_.gpu.textures, frame_.quality.anisotropy);
    return program;
}

void SurfaceDrawing::use_water(const MaterialPtr& material) const {
    const ShaderFeatures& features = frame_.features;
    const Defines defines = Defines(pass_)
                                .with(features.world_sun_defines())
                                .with(features.light_defines())
                                .with(features.fog_defines())
                                .with(features.probe_defines())
                                .with(sky_defines(frame_))
                                .with("PHYSICAL")
                                .with("RIPPLES", material->bumped())
                                .with("MIRROR", features.mirror);
    const Program& program = frame_.gpu.shaders.use("scene/surface.vert", "scene/water.frag", defines);

    const std::optional<MirrorImage>& mirror = inputs_.mirror;
    const glm::vec4 far_from_all_points(0, 0, 0, 1);
    program.set("mirror_plane", mirror ? glm::vec4(mirror->plane.normal, -mirror->plane.offset) : far_from_all_points);
    (mirror ? *mirror->picture : frame_.gpu.blank).bind(unit::mirror);

    const Water& water = material->water;
    program.set("baked", has_baked_light(frame_));
    program.set("water_color", water.color);
    program.set("water_depth", water.depth);
    program.set("water_reflection", water.reflection);
    program.set("distortion", water.distortion);
    program.set("scrolled", glm::vec4(glm::fract(glm::dvec4(water.scroll1, water.scroll2) * frame_.state.time)));
    set_sky_uniforms(frame_, program);
    frame_.gpu.materials.bind(material, frame_.gpu.textures, 1);
}

void SurfaceDrawing::use_material(const MaterialPtr& material, bool backdrop) const {
    if (material->blending == Blending::water && is_blended(*material, frame_)) return use_water(material);
    use_surface(material, frame_.features.world_sun_defines(), has_baked_light(frame_) && !backdrop);
}

void SurfaceDrawing::draw_prop(GpuScene::PlacedProp& placed, std::size_t mesh) const {
    const ModelLight* light = needs_bake(frame_.state.view) ? light_of(placed, frame_) : nullptr;
    const Defines defines =
        frame_.features.prop_sun_defines().with("PROP").with("GRID", light != nullptr && light->cubes.size() > 1);
    const bool baked = light != nullptr || (placed.prop.fixed_light && needs_bake(frame_.state.view));
    set_prop_uniforms(use_surface(placed.prop.model->meshes[mesh].material, defines, baked), placed, light, frame_);
    frame_.draw(placed.model->meshes[mesh]);
}

std::vector<GpuScene::PlacedProp*> visible_props(const Frame& frame) {
    std::vector<GpuScene::PlacedProp*> props = frame.scene.props();
    std::erase_if(props, [&, frustum = frame.view.frustum()](const GpuScene::PlacedProp* placed) {
        return !frustum.may_hold(placed->bounds) || (frame.only_fixed_props && placed->prop.moves);
    });
    return props;
}

}  // namespace sconce
