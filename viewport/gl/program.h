#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>

#include "viewport/gl/objects.h"

namespace sconce {

/// Linked shaders.
class Program {
public:
    struct Stage {
        GLenum kind;
        std::string_view file;  ///< For messages.
        std::string text;
    };

    /// Throws GraphicsError.
    explicit Program(std::span<const Stage> stages);

    void use() const { glUseProgram(name()); }

    // A uniform that the shaders do not use is ignored.
    void set(const char* uniform, int value) const { glProgramUniform1i(name(), location(uniform), value); }
    void set(const char* uniform, float value) const { glProgramUniform1f(name(), location(uniform), value); }
    void set(const char* uniform, const glm::vec2& value) const {
        glProgramUniform2fv(name(), location(uniform), 1, &value.x);
    }
    void set(const char* uniform, const glm::vec3& value) const { set(uniform, std::span(&value, 1)); }
    void set(const char* uniform, const glm::vec4& value) const { set(uniform, std::span(&value, 1)); }
    void set(const char* uniform, std::span<const glm::vec3> values) const {
        glProgramUniform3fv(name(), location(uniform), static_cast<GLsizei>(values.size()), &values[0][0]);
    }
    void set(const char* uniform, std::span<const glm::vec4> values) const {
        glProgramUniform4fv(name(), location(uniform), static_cast<GLsizei>(values.size()), &values[0][0]);
    }
    void set(const char* uniform, const glm::mat4& value) const {
        glProgramUniformMatrix4fv(name(), location(uniform), 1, GL_FALSE, &value[0][0]);
    }

private:
    GLuint name() const { return name_.get(); }
    GLint location(const char* uniform) const;
    static void destroy(GLuint name) { glDeleteProgram(name); }

    GlName<destroy> name_;
    mutable std::map<std::string, GLint, std::less<>> locations_;
};

}  // namespace sconce
