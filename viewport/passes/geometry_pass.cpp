#include "viewport/passes/geometry_pass.h"

#include <fmt/format.h>

namespace sconce {
namespace {

// As in surface.frag.
enum TextureUnit : std::uint8_t { albedo_unit, bump_unit, flat_unit, planes_unit };
enum LightSource : std::uint8_t { baked_light, fixed_light, full_light, sky_opening };

float anisotropy_for(Preset preset) {
    return preset <= Preset::low ? 1 : preset == Preset::medium ? 4 : preset == Preset::high ? 8 : 16;
}

LightSource light_source(const Frame& frame, const Material& material) {
    if (material.role == SurfaceRole::sky) return sky_opening;
    if (material.unlit) return full_light;
    return frame.state.view != ViewMode::textured && frame.scene.has_lightmaps() ? baked_light : fixed_light;
}

}  // namespace

const GBuffer& GeometryPass::draw(Frame& frame, bool backdrop) {
    prepare_target(frame.size);
    if (frame.state.view == ViewMode::wireframe) return buffer_;

    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_GREATER);
    glEnable(GL_FRAMEBUFFER_SRGB);
    frame.scene.flat_lightmap().bind(flat_unit);
    frame.scene.lightmap_planes().bind(planes_unit);

    // The backdrop goes last, so that it loses where it shares a plane.
    for (const MeshLayer layer : {MeshLayer::game, MeshLayer::sky, MeshLayer::backdrop}) {
        for (const GpuScene::MaterialBatch& group : frame.scene.batches()) {
            if (group.layer != layer || (layer == MeshLayer::backdrop && !backdrop)) continue;
            const Program& program = use_material(frame, *group.material, false);
            if (layer == MeshLayer::backdrop) program.set("light_source", fixed_light);
            frame.draw(group.batch);
        }
    }
    for (const auto& [id, props] : frame.scene.props()) {
        for (const auto& [model, transform, light] : props) {
            for (std::size_t i = 0; i < model->meshes.size(); ++i) {
                const Program& program = use_material(frame, *model->model->meshes[i].material, true);
                program.set("placement", transform);
                light ? program.set("ambient_cube", *light) : program.set("light_source", fixed_light);
                frame.draw(model->meshes[i]);
            }
        }
    }

    for (const GLenum capability : {GL_DEPTH_TEST, GL_FRAMEBUFFER_SRGB, GL_CULL_FACE}) glDisable(capability);
    glDepthFunc(GL_LESS);
    glBindSamplers(albedo_unit, 2, nullptr);
    return buffer_;
}

void GeometryPass::prepare_target(const glm::ivec2& size) {
    if (buffer_.depth.size() != size) {
        GBuffer buffer{{GL_SRGB8_ALPHA8, size}, {GL_RGB10_A2, size}, {GL_RGBA16F, size}, {GL_DEPTH_COMPONENT32F, size}};
        framebuffer_ = Framebuffer({&buffer.albedo, &buffer.normal, &buffer.light}, &buffer.depth);
        buffer_ = std::move(buffer);
    }
    framebuffer_.draw_into();
    const glm::vec4 zero(0);
    glClearNamedFramebufferfv(framebuffer_.name(), GL_COLOR, 0, &zero.x);
    glClearNamedFramebufferfv(framebuffer_.name(), GL_DEPTH, 0, &zero.x);
}

const Program& GeometryPass::use_material(Frame& frame, const Material& material, bool prop) {
    const bool white = frame.state.view >= ViewMode::light;
    const Variant variant{prop, material.masked,
                          white || frame.state.preset == Preset::potato ? BumpKind::none : material.bump_kind,
                          frame.reflecting && !white && material.reflects(), white};
    auto found = programs_.find(variant);
    if (found == programs_.end()) {
        std::string defines;
        for (const auto& [name, on] : {std::pair{"PROP", prop},
                                       {"MASKED", variant.masked},
                                       {"NORMAL_MAP", variant.bump == BumpKind::normal_map},
                                       {"SSBUMP", variant.bump == BumpKind::ssbump},
                                       {"REFLECTS", variant.reflects},
                                       {"WHITE", white}}) {
            defines += fmt::format("#define {} {:d}\n", name, on);
        }
        found = programs_.try_emplace(variant, "surface.vert", "surface.frag", defines).first;
    }
    const Program& program = found->second;
    program.use();
    program.set("tint", material.tint);
    program.set("shown", static_cast<int>(frame.state.view));
    program.set("glow", material.glows() ? 1.0F : 0.0F);
    program.set("reflection", material.reflection);
    program.set("fresnel", material.fresnel);
    program.set("liquid", material.liquid);
    program.set("ssbump_scale", material.ssbump_scale);
    program.set("light_source", light_source(frame, material));

    // Drivers that filter anisotropically ignore a request for sharp texels.
    const Sampler& sampler =
        samplers_
            .try_emplace({material.pixelated, frame.state.preset}, material.pixelated ? GL_NEAREST : GL_LINEAR,
                         material.pixelated ? 1 : anisotropy_for(frame.state.preset))
            .first->second;
    frame.textures.get(material.albedo, TextureStore::Encoding::srgb).bind(albedo_unit);
    sampler.bind(albedo_unit);
    if (variant.bump != BumpKind::none) {
        frame.textures.get(material.bump, TextureStore::Encoding::linear).bind(bump_unit);
        sampler.bind(bump_unit);
    }
    (material.two_sided ? glDisable : glEnable)(GL_CULL_FACE);
    return program;
}

}  // namespace sconce
