#include "viewport/gbuffer.h"

namespace sconce {

void GBuffer::begin(const glm::ivec2& size) {
    if (depth_.size() != size) {
        depth_ = {};
        lights_ = {{{GL_RGBA16F, size}, {GL_RGBA16F, size}}};
        surfaces_ = {{{GL_RGBA16, size}, {GL_SRGB8_ALPHA8, size}, {GL_RGBA16F, size}, {GL_RGBA8, size}}};
        Texture depth(GL_DEPTH_COMPONENT32F, size);
        const auto& [normals, albedo, specular, extras] = surfaces_;
        for (int i = 0; i < 2; ++i)
            framebuffers_[i] = Framebuffer({&lights_[i], &normals, &albedo, &specular, &extras}, &depth);
        depth_ = std::move(depth);
    }
    current_ = 0;
    const float far = 0;
    draw_into();
    glClearBufferfv(GL_DEPTH, 0, &far);
}

void GBuffer::bind_depth(GLuint unit) const {
    // The depth stays attached, so without a barrier a shader may miss what earlier draws have written.
    glTextureBarrier();
    depth_.bind(unit);
}

void GBuffer::bind_inputs() const {
    light().bind(0);
    bind_depth(1);
    for (GLuint unit = 2; const Texture& texture : surfaces_) texture.bind(unit++);
}

void GBuffer::swap() {
    bind_inputs();
    current_ = 1 - current_;
    draw_into();
}

}  // namespace sconce
