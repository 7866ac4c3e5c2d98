#pragma once

#include <map>
#include <string>
#include <string_view>

#include "viewport/gl/objects.h"

namespace sconce {

/// The text of a file in resources/shaders, as built in; empty if there is none.
std::string_view embedded_shader(std::string_view name);

/// Two shaders, named by their files. They may `#include "file"`.
class Program {
public:
    /// `defines` goes before the text of both. Throws GraphicsError.
    Program(std::string_view vertex, std::string_view fragment, std::string_view defines = {});

    void use() const { glUseProgram(name_.get()); }

    // A uniform that the shaders do not use is ignored.
    void set(const char* name, int value) const { glProgramUniform1i(name_.get(), location(name), value); }
    void set(const char* name, float value) const { glProgramUniform1f(name_.get(), location(name), value); }
    void set(const char* name, const glm::vec3& value) const { set(name, {&value, 1}); }
    void set(const char* name, std::span<const glm::vec3> values) const {
        glProgramUniform3fv(name_.get(), location(name), static_cast<GLsizei>(values.size()), &values[0][0]);
    }
    void set(const char* name, const glm::mat4& value) const {
        glProgramUniformMatrix4fv(name_.get(), location(name), 1, GL_FALSE, &value[0][0]);
    }

private:
    GLint location(const char* name) const;

    static void destroy(GLuint name) { glDeleteProgram(name); }
    GlName<destroy> name_;
    mutable std::map<std::string, GLint, std::less<>> locations_;
};

}  // namespace sconce
