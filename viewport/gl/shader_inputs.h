#pragma once

#include <vector>

#include "viewport/gl/objects.h"

namespace sconce {

/// What one pass hands to the shaders of another: textures and buffers, each with the place where its GLSL library
/// expects it. It owns none of them, and holds until that pass runs again.
class ShaderInputs {
public:
    ShaderInputs& texture(GLuint unit, const Texture& texture) { return add(GL_TEXTURE, unit, texture.name()); }
    ShaderInputs& uniforms(GLuint binding, const Buffer& block) {
        return add(GL_UNIFORM_BUFFER, binding, block.name());
    }
    ShaderInputs& storage(GLuint binding, const Buffer& block) {
        return add(GL_SHADER_STORAGE_BUFFER, binding, block.name());
    }

    void bind() const {
        for (const auto& [kind, place, name] : bindings_) {
            if (kind == GL_TEXTURE) {
                glBindTextureUnit(place, name);
            } else {
                glBindBufferBase(kind, place, name);
            }
        }
    }

private:
    struct Binding {
        GLenum kind;
        GLuint place;
        GLuint name;
    };

    ShaderInputs& add(GLenum kind, GLuint place, GLuint name) {
        bindings_.push_back({kind, place, name});
        return *this;
    }

    std::vector<Binding> bindings_;
};

}  // namespace sconce
