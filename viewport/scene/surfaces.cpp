#include "viewport/scene/surfaces.h"

#include <cstdint>

#include "viewport/bindings.h"
#include "viewport/scene/prop_uniforms.h"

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
        .with("OCCLUSION_MAP", own.occlusion && !frame.shows_occlusion())
        .with(own.reflects() ? frame.probes : Defines());
}

bool has_baked_light(const Frame& frame) {
    return needs_bake(frame.state.view) && frame.gpu.scene.has_lightmaps();
}

}  // namespace

Defines lighting_terms(const Material& material, const Frame& frame) {
    if (is_white(frame.state.view) || !frame.quality.highlights) return {};
    return Defines()
        .with("PHONG", material.phong.has_value())
        .with("PHYSICAL", material.physical.has_value())
        .with("RIM", material.rim.has_value())
        .with("WARPS", material.diffuse_warp || material.specular_warp);
}

bool is_blended(const Material& material, const Frame& frame) {
    return material.blended() && !is_white(frame.state.view);
}

SurfaceDrawing::SurfaceDrawing(const Frame& frame, Defines pass) : frame_(frame), pass_(std::move(pass)) {
    pass_.with("MIRRORED", frame.view.mirror.has_value());
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_GREATER);
    glEnable(GL_FRAMEBUFFER_SRGB);
    if (frame.view.mirror) {
        glEnable(GL_CLIP_DISTANCE0);
        glFrontFace(GL_CW);
    }
    frame.gpu.scene.flat_lightmap().bind(unit::flat_lightmap);
    frame.gpu.scene.lightmap_planes().bind(unit::lightmap_planes);
}

SurfaceDrawing::~SurfaceDrawing() {
    for (const GLenum capability : {GL_DEPTH_TEST, GL_FRAMEBUFFER_SRGB, GL_CLIP_DISTANCE0}) glDisable(capability);
    glFrontFace(GL_CCW);
    MaterialStore::unbind();
}

const Program& SurfaceDrawing::use_surface(const MaterialPtr& material, Defines defines, bool baked) const {
    defines.with(pass_).with(texturing_of(*material, frame_)).with(lighting_terms(*material, frame_));
    defines.with("ADDITIVE", material->blending == Blending::additive);
    if (is_blended(*material, frame_))
        defines.with(material->unlit ? Defines() : frame_.lights).with(material->fogged ? frame_.fog : Defines());
    const Program& program = frame_.gpu.shaders.use("scene/surface.vert", "scene/surface.frag", defines);
    program.set("shown", static_cast<int>(frame_.state.view));
    program.set("light_source", material->unlit ? full_light : baked ? baked_light : fixed_light);
    frame_.gpu.materials.bind(material, frame_.gpu.textures, frame_.quality.anisotropy);
    return program;
}

const Program& SurfaceDrawing::use_water(const MaterialPtr& material) const {
    Defines defines =
        Defines(pass_).with(frame_.sun).with(frame_.lights).with(frame_.fog).with(frame_.probes).with(sky_defines());
    defines.with("PHYSICAL").with("RIPPLES", material->bumped()).with("MIRROR", frame_.mirror.has_value());
    const Program& program = frame_.gpu.shaders.use("scene/surface.vert", "scene/water.frag", defines);
    const Water& water = material->water;
    const Plane mirror = frame_.mirror.value_or(Plane());
    program.set("mirror_plane", glm::vec4(mirror.normal, -mirror.offset));
    program.set("baked", has_baked_light(frame_));
    program.set("water_color", water.color);
    program.set("water_depth", water.depth);
    program.set("water_reflection", water.reflection);
    program.set("distortion", water.distortion);
    program.set("scrolled", glm::vec4(glm::fract(glm::dvec4(water.scroll1, water.scroll2) * frame_.state.time)));
    set_sky(program);
    frame_.gpu.materials.bind(material, frame_.gpu.textures, 1);
    return program;
}

const Program& SurfaceDrawing::use_material(const MaterialPtr& material, bool backdrop) const {
    if (material->blending == Blending::water && is_blended(*material, frame_)) return use_water(material);
    return use_surface(material, frame_.sun, has_baked_light(frame_) && !backdrop);
}

void SurfaceDrawing::draw_prop(GpuScene::PlacedProp& placed, std::size_t mesh) const {
    const ModelLight* light = needs_bake(frame_.state.view) ? light_of(placed, frame_) : nullptr;
    const Defines defines = Defines(frame_.sun).with("PROP").with("GRID", light != nullptr && light->cubes.size() > 1);
    const bool baked = light != nullptr || (placed.prop.fixed_light && needs_bake(frame_.state.view));
    set_prop_uniforms(use_surface(placed.prop.model->meshes[mesh].material, defines, baked), placed, light, frame_);
    frame_.draw(placed.model->meshes[mesh]);
}

Defines SurfaceDrawing::sky_defines() const {
    const Sky& sky = frame_.gpu.scene.sky();
    return frame_.state.view == ViewMode::wireframe
               ? Defines()
               : Defines().with("SKY_BOX", sky.box != nullptr).with("CLOUDS", sky.clouds != nullptr);
}

void SurfaceDrawing::set_sky(const Program& program) const {
    const glm::vec3 plain(0.008F);
    const Sky sky = frame_.state.view == ViewMode::wireframe ? Sky{plain, plain, plain} : frame_.gpu.scene.sky();
    program.set("sky.zenith", sky.zenith);
    program.set("sky.horizon", sky.horizon);
    program.set("sky.ground", sky.ground);
    program.set("sky.toward_sun", sky.toward_sun);
    program.set("sky.sun_color", sky.sun_color);
    if (sky.clouds) frame_.gpu.textures.get(sky.clouds, TextureStore::Encoding::srgb).bind(unit::clouds);
    frame_.gpu.scene.sky_box().bind(unit::sky_box);
}

void SurfaceDrawing::use_sky(bool on_faces) const {
    const Defines defines = sky_defines().with("MIRRORED", on_faces && frame_.view.mirror);
    set_sky(frame_.gpu.shaders.use(on_faces ? "scene/surface.vert" : "screen.vert", "scene/sky.frag", defines));
    (on_faces ? glEnable : glDisable)(GL_CULL_FACE);
    if (!on_faces) glDisable(GL_CLIP_DISTANCE0);
}

std::vector<GpuScene::PlacedProp*> visible_props(const Frame& frame) {
    std::vector<GpuScene::PlacedProp*> props = frame.gpu.scene.props();
    std::erase_if(props, [&, frustum = frame.view.frustum()](const GpuScene::PlacedProp* placed) {
        return !frustum.may_hold(placed->bounds) || (frame.only_fixed_props && placed->prop.moves);
    });
    return props;
}

}  // namespace sconce
