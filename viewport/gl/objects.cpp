#include "viewport/gl/objects.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "viewport/graphics.h"

namespace sconce {
namespace {

template <typename Create, typename... Target>
GLuint created(Create create, Target... target) {
    GLuint name = 0;
    create(target..., 1, &name);
    return name;
}

}  // namespace

void throw_if_out_of_memory() {
    bool ran_out = false;
    // Each kind of error has a flag of its own. A lost context may report errors for ever.
    constexpr int max_flags = 8;
    for (int i = 0; i < max_flags; ++i) {
        const GLenum error = glGetError();
        if (error == GL_NO_ERROR) break;
        ran_out |= error == GL_OUT_OF_MEMORY;
    }
    if (ran_out) throw GraphicsMemoryError();
}

Buffer::Buffer(std::size_t bytes, const void* data) : name_(created(glCreateBuffers)), size_(bytes) {
    glNamedBufferStorage(name(), static_cast<GLsizeiptr>(std::max<std::size_t>(bytes, 1)), bytes > 0 ? data : nullptr,
                         GL_DYNAMIC_STORAGE_BIT);
}

void Buffer::write(std::size_t offset, std::span<const std::byte> bytes) {
    if (bytes.empty()) return;
    if (offset + bytes.size() > size_) {
        Buffer larger((offset + bytes.size()) * 3 / 2);
        if (offset > 0) glCopyNamedBufferSubData(name(), larger.name(), 0, 0, static_cast<GLsizeiptr>(offset));
        *this = std::move(larger);
    }
    glNamedBufferSubData(name(), static_cast<GLintptr>(offset), std::ssize(bytes), bytes.data());
}

Texture::Texture(GLenum target, GLenum format, const glm::ivec3& size, Mips mips)
    : name_(created(glCreateTextures, target)), target_(target), size_(size) {
    GLint limit = 0;
    glGetIntegerv(target == GL_TEXTURE_3D ? GL_MAX_3D_TEXTURE_SIZE : GL_MAX_TEXTURE_SIZE, &limit);
    const int longest = std::max(size.x, size.y);
    if (longest > limit) {
        throw GraphicsError(fmt::format("a picture of {} × {} pixels is more than the graphics driver's limit of {}",
                                        size.x, size.y, limit));
    }
    const int levels = mips == Mips::all ? static_cast<int>(std::bit_width(static_cast<unsigned>(longest))) : 1;
    if (target == GL_TEXTURE_2D || target == GL_TEXTURE_CUBE_MAP) {
        glTextureStorage2D(name(), levels, format, size.x, size.y);
    } else {
        glTextureStorage3D(name(), levels, format, size.x, size.y, size.z);
    }
    throw_if_out_of_memory();
    glTextureParameteri(name(), GL_TEXTURE_MIN_FILTER, mips == Mips::all ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R})
        glTextureParameteri(name(), wrap, GL_CLAMP_TO_EDGE);
}

void Texture::write(GLenum channels, GLenum type, const void* pixels, int layer) {
    if (target_ == GL_TEXTURE_2D) {
        glTextureSubImage2D(name(), 0, 0, 0, size_.x, size_.y, channels, type, pixels);
    } else {
        glTextureSubImage3D(name(), 0, 0, 0, layer, size_.x, size_.y, target_ == GL_TEXTURE_3D ? size_.z : 1, channels,
                            type, pixels);
    }
}

void Texture::read(GLenum channels, GLenum type, std::span<std::byte> pixels) const {
    glGetTextureImage(name(), 0, channels, type, static_cast<GLsizei>(pixels.size()), pixels.data());
}

Framebuffer::Framebuffer(const std::vector<const Texture*>& colors, const Texture* depth)
    : name_(created(glCreateFramebuffers)), size_((colors.empty() ? depth : colors[0])->size()) {
    std::vector<GLenum> attachments;
    for (const Texture* color : colors) {
        attachments.push_back(GL_COLOR_ATTACHMENT0 + attachments.size());
        glNamedFramebufferTexture(name(), attachments.back(), color->name(), 0);
    }
    glNamedFramebufferDrawBuffers(name(), static_cast<GLsizei>(attachments.size()), attachments.data());
    if (depth != nullptr) glNamedFramebufferTexture(name(), GL_DEPTH_ATTACHMENT, depth->name(), 0);
    if (glCheckNamedFramebufferStatus(name(), GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw GraphicsError(
            fmt::format("the graphics driver cannot draw a picture of {} × {} pixels", size_.x, size_.y));
    }
}

Framebuffer::Framebuffer(const Texture& array, int layer, int level)
    : name_(created(glCreateFramebuffers)), size_(array.size() >> level) {
    glNamedFramebufferTextureLayer(name(), GL_COLOR_ATTACHMENT0, array.name(), level, layer);
}

void Framebuffer::draw_into() const {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, name());
    glViewport(0, 0, size_.x, size_.y);
}

void Framebuffer::draw_into_first(int count) const {
    constexpr std::array<GLenum, 5> all{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2,
                                        GL_COLOR_ATTACHMENT3, GL_COLOR_ATTACHMENT4};
    glNamedFramebufferDrawBuffers(name(), count, all.data());
    draw_into();
}

void Target::draw_into(const glm::ivec2& size) {
    if (texture_.size() != size) {
        Texture texture(format_, size);
        framebuffer_ = Framebuffer(std::vector<const Texture*>{&texture});
        texture_ = std::move(texture);
    }
    framebuffer_.draw_into();
}

Sampler::Sampler(GLint magnify, float anisotropy) : name_(created(glCreateSamplers)) {
    glSamplerParameteri(name_.get(), GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glSamplerParameteri(name_.get(), GL_TEXTURE_MAG_FILTER, magnify);
    if (GLAD_GL_EXT_texture_filter_anisotropic != 0)
        glSamplerParameterf(name_.get(), GL_TEXTURE_MAX_ANISOTROPY_EXT, anisotropy);
}

VertexArray::VertexArray(std::size_t stride, std::initializer_list<Attribute> attributes, Step step)
    : name_(created(glCreateVertexArrays)), stride_(static_cast<GLsizei>(stride)) {
    GLuint location = 0;
    for (const auto& [components, offset, type] : attributes) {
        glEnableVertexArrayAttrib(name_.get(), location);
        glVertexArrayAttribFormat(name_.get(), location, components, type, type != GL_FLOAT, offset);
        glVertexArrayAttribBinding(name_.get(), location++, 0);
    }
    glVertexArrayBindingDivisor(name_.get(), 0, step == Step::instance ? 1 : 0);
}

void VertexArray::use(GLuint vertices, GLuint indices) const {
    glVertexArrayVertexBuffer(name_.get(), 0, vertices, 0, stride_);
    glVertexArrayElementBuffer(name_.get(), indices);
    glBindVertexArray(name_.get());
}

}  // namespace sconce
