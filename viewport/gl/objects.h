#pragma once

#include <glad/gl.h>

#include <glm/glm.hpp>

#include <initializer_list>
#include <memory>
#include <span>
#include <utility>
#include <vector>

// Owners of OpenGL objects. All use direct state access, so none changes what is bound unless it says so.
namespace sconce {

/// Throws GraphicsMemoryError if any call since the last check has run out. Drivers may report that only when the
/// memory is first used, so it is asked after each update and frame too. It clears OpenGL's error flags.
void throw_if_out_of_memory();

/// Deletes its object with `Delete` when it ends.
template <void (*Delete)(GLuint)>
class GlName {
public:
    GlName() = default;
    explicit GlName(GLuint name) : name_(name) {}
    GlName(GlName&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
    GlName& operator=(GlName&& other) noexcept {
        std::swap(name_, other.name_);
        return *this;
    }
    ~GlName() {
        if (name_ != 0) Delete(name_);
    }

    GLuint get() const { return name_; }

private:
    GLuint name_ = 0;
};

class Buffer {
public:
    Buffer() = default;
    explicit Buffer(std::size_t bytes, const void* data = nullptr);

    GLuint name() const { return name_.get(); }
    std::size_t size() const { return size_; }
    /// Grows if it must, which changes its name and keeps the bytes before `offset`.
    void write(std::size_t offset, std::span<const std::byte> bytes);
    /// Replaces its start.
    template <typename Item>
    void fill(const std::vector<Item>& items) {
        write(0, std::as_bytes(std::span(items)));
    }
    template <typename Block>
    void fill(const Block& block) {
        write(0, std::as_bytes(std::span(&block, 1)));
    }

private:
    static void destroy(GLuint name) { glDeleteBuffers(1, &name); }
    GlName<destroy> name_;
    std::size_t size_ = 0;
};

/// Filters linearly and clamps at its edges, unless a sampler says otherwise.
class Texture {
public:
    enum class Mips : bool { none, all };

    Texture() = default;
    /// `target` is GL_TEXTURE_2D, _2D_ARRAY, _CUBE_MAP, _CUBE_MAP_ARRAY or _3D. Throws GraphicsError if it is too
    /// large.
    Texture(GLenum target, GLenum format, const glm::ivec3& size, Mips mips = Mips::none);
    Texture(GLenum format, const glm::ivec2& size, Mips mips = Mips::none)
        : Texture(GL_TEXTURE_2D, format, {size, 1}, mips) {}

    GLuint name() const { return name_.get(); }
    glm::ivec2 size() const { return size_; }
    void bind(GLuint unit) const { glBindTextureUnit(unit, name()); }
    /// Fills the top level, or one layer of an array.
    void write(GLenum channels, GLenum type, const void* pixels, int layer = 0);
    void read(GLenum channels, GLenum type, std::span<std::byte> pixels) const;

private:
    static void destroy(GLuint name) { glDeleteTextures(1, &name); }
    GlName<destroy> name_;
    GLenum target_ = GL_TEXTURE_2D;
    glm::ivec3 size_{0};
};

class Framebuffer {
public:
    Framebuffer() = default;
    /// Throws GraphicsError.
    explicit Framebuffer(const std::vector<const Texture*>& colors, const Texture* depth = nullptr);
    /// One layer of one level of an array.
    Framebuffer(const Texture& array, int layer, int level);

    GLuint name() const { return name_.get(); }
    /// Binds it, with a viewport over all of it.
    void draw_into() const;
    /// The same, but only the first `count` colour textures are written.
    void draw_into_first(int count) const;

private:
    static void destroy(GLuint name) { glDeleteFramebuffers(1, &name); }
    GlName<destroy> name_;
    glm::ivec2 size_{0};
};

/// One colour texture to draw into.
class Target {
public:
    explicit Target(GLenum format) : format_(format) {}

    /// Binds it, at a new size if that has changed.
    void draw_into(const glm::ivec2& size);
    const Texture& texture() const { return texture_; }
    const Framebuffer& framebuffer() const { return framebuffer_; }

private:
    GLenum format_;
    Texture texture_;
    Framebuffer framebuffer_;
};

/// Repeats, with mip maps.
class Sampler {
public:
    Sampler(GLint magnify, float anisotropy);
    void bind(GLuint unit) const { glBindSampler(unit, name_.get()); }

private:
    static void destroy(GLuint name) { glDeleteSamplers(1, &name); }
    GlName<destroy> name_;
};

/// The layout of one buffer of vertices or instances. Attributes take the locations from 0 up.
class VertexArray {
public:
    struct Attribute {
        int components;
        std::size_t offset;
        GLenum type = GL_FLOAT;  ///< Any other is normalised.
    };
    enum class Step : bool { vertex, instance };

    explicit VertexArray(std::size_t stride = 0, std::initializer_list<Attribute> attributes = {},
                         Step step = Step::vertex);

    /// Binds it.
    void use(GLuint vertices = 0, GLuint indices = 0) const;

private:
    static void destroy(GLuint name) { glDeleteVertexArrays(1, &name); }
    GlName<destroy> name_;
    GLsizei stride_;
};

/// Tells when the GPU has done all that was asked of it before.
class Fence {
public:
    Fence() : sync_(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0)) {}

    bool passed() const { return glClientWaitSync(sync_.get(), GL_SYNC_FLUSH_COMMANDS_BIT, 0) != GL_TIMEOUT_EXPIRED; }

private:
    struct Delete {
        void operator()(GLsync sync) const { glDeleteSync(sync); }
    };

    std::unique_ptr<std::remove_pointer_t<GLsync>, Delete> sync_;
};

}  // namespace sconce
