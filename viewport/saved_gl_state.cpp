#include "viewport/saved_gl_state.h"

#include <array>
#include <utility>

#include "viewport/bindings.h"
#include "viewport/gl/state.h"

namespace sconce {

namespace {

GLint integer(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

std::array<GLint, 4> integers(GLenum name) {
    std::array<GLint, 4> values{};
    glGetIntegerv(name, values.data());
    return values;
}

constexpr std::array<GLenum, 11> texture_bindings{GL_TEXTURE_BINDING_1D,
                                                  GL_TEXTURE_BINDING_1D_ARRAY,
                                                  GL_TEXTURE_BINDING_2D,
                                                  GL_TEXTURE_BINDING_2D_ARRAY,
                                                  GL_TEXTURE_BINDING_2D_MULTISAMPLE,
                                                  GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY,
                                                  GL_TEXTURE_BINDING_3D,
                                                  GL_TEXTURE_BINDING_BUFFER,
                                                  GL_TEXTURE_BINDING_CUBE_MAP,
                                                  GL_TEXTURE_BINDING_CUBE_MAP_ARRAY,
                                                  GL_TEXTURE_BINDING_RECTANGLE};

struct BlockKind {
    GLenum target, binding, start, size;
    GLuint count;
};

constexpr std::array<BlockKind, 2> block_kinds{
    {{GL_UNIFORM_BUFFER, GL_UNIFORM_BUFFER_BINDING, GL_UNIFORM_BUFFER_START, GL_UNIFORM_BUFFER_SIZE,
      uniform_block::count},
     {GL_SHADER_STORAGE_BUFFER, GL_SHADER_STORAGE_BUFFER_BINDING, GL_SHADER_STORAGE_BUFFER_START,
      GL_SHADER_STORAGE_BUFFER_SIZE, storage_block::count}}};

}  // namespace

SavedGlState::SavedGlState() {
    save_switches();
    save_bindings();
}

SavedGlState::~SavedGlState() {
    reset_gl_state();
    for (const auto& restore : restorers_) restore();
}

void SavedGlState::save_switches() {
    const auto save = [&](auto set, auto... values) { restorers_.emplace_back([=] { set(values...); }); };
    for (const GLenum capability : used_capabilities) {
        if (glIsEnabled(capability) == GL_TRUE) save(glEnable, capability);
    }
    for (const GLenum setting : used_pixel_offsets) save(glPixelStorei, setting, integer(setting));
    for (const GLenum setting : {GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT})
        save(glPixelStorei, setting, integer(setting));
    for (const auto& [set, name] : {std::pair{glViewport, GL_VIEWPORT}, {glScissor, GL_SCISSOR_BOX}}) {
        const auto [x, y, width, height] = integers(name);
        save(set, x, y, width, height);
    }
    const auto [red, green, blue, alpha] = integers(GL_COLOR_WRITEMASK);
    save(glColorMask, red, green, blue, alpha);
    std::array<GLdouble, 2> range{};
    glGetDoublev(GL_DEPTH_RANGE, range.data());
    save(glDepthRange, range[0], range[1]);
    save(glDepthMask, integer(GL_DEPTH_WRITEMASK));
    save(glDepthFunc, integer(GL_DEPTH_FUNC));
    save(glCullFace, integer(GL_CULL_FACE_MODE));
    save(glFrontFace, integer(GL_FRONT_FACE));
    save(glPolygonMode, GL_FRONT_AND_BACK, integers(GL_POLYGON_MODE)[0]);
    save(glClipControl, integer(GL_CLIP_ORIGIN), integer(GL_CLIP_DEPTH_MODE));
    save(glBlendEquationSeparate, integer(GL_BLEND_EQUATION_RGB), integer(GL_BLEND_EQUATION_ALPHA));
    save(glBlendFuncSeparate, integer(GL_BLEND_SRC_RGB), integer(GL_BLEND_DST_RGB), integer(GL_BLEND_SRC_ALPHA),
         integer(GL_BLEND_DST_ALPHA));
}

void SavedGlState::save_bindings() {
    const auto save = [&](auto set, auto... values) { restorers_.emplace_back([=] { set(values...); }); };
    const GLint active = integer(GL_ACTIVE_TEXTURE);
    for (GLuint own = 0; own < unit::count; ++own) {
        glActiveTexture(GL_TEXTURE0 + own);
        for (const GLenum binding : texture_bindings) {
            if (const GLint texture = integer(binding); texture != 0) save(glBindTextureUnit, own, texture);
        }
        if (const GLint sampler = integer(GL_SAMPLER_BINDING); sampler != 0) save(glBindSampler, own, sampler);
    }
    glActiveTexture(active);
    for (const BlockKind& kind : block_kinds) {
        for (GLuint index = 0; index < kind.count; ++index) {
            const auto at = [&](GLenum name) {
                GLint64 value = 0;
                glGetInteger64i_v(name, index, &value);
                return value;
            };
            at(kind.size) > 0
                ? save(glBindBufferRange, kind.target, index, at(kind.binding), at(kind.start), at(kind.size))
                : save(glBindBufferBase, kind.target, index, at(kind.binding));
        }
        save(glBindBuffer, kind.target, integer(kind.binding));
    }
    save(glBindBuffer, GL_PIXEL_UNPACK_BUFFER, integer(GL_PIXEL_UNPACK_BUFFER_BINDING));
    save(glBindBuffer, GL_PIXEL_PACK_BUFFER, integer(GL_PIXEL_PACK_BUFFER_BINDING));
    save(glBindFramebuffer, GL_DRAW_FRAMEBUFFER, integer(GL_DRAW_FRAMEBUFFER_BINDING));
    save(glBindVertexArray, integer(GL_VERTEX_ARRAY_BINDING));
    save(glUseProgram, integer(GL_CURRENT_PROGRAM));
}

}  // namespace sconce
