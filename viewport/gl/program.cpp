#include "viewport/gl/program.h"

#include <fmt/format.h>

#include <array>

#include "entities/base/text.h"
#include "viewport/graphics.h"

namespace sconce {
namespace {

std::string with_includes(std::string_view file) {
    std::string text;
    for (const std::string_view line : split(embedded_shader(file), '\n')) {
        text += line.starts_with("#include") ? with_includes(split(line, '"').at(1)) : std::string(line) + '\n';
    }
    return text;
}

void attach(GLuint program, GLenum stage, std::string_view file, std::string_view defines) {
    const std::string source = fmt::format("#version 450 core\n{}\n{}", defines, with_includes(file));
    const char* text = source.c_str();
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);  // It lives as long as the program.

    GLint compiled = 0;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled != 0) return;
    std::array<char, 4096> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    throw GraphicsError(fmt::format("the graphics driver refuses the shader {}: {}", file, log.data()));
}

}  // namespace

Program::Program(std::string_view vertex, std::string_view fragment, std::string_view defines)
    : name_(glCreateProgram()) {
    attach(name_.get(), GL_VERTEX_SHADER, vertex, defines);
    attach(name_.get(), GL_FRAGMENT_SHADER, fragment, defines);
    glLinkProgram(name_.get());

    GLint linked = 0;
    glGetProgramiv(name_.get(), GL_LINK_STATUS, &linked);
    if (linked != 0) return;
    std::array<char, 4096> log{};
    glGetProgramInfoLog(name_.get(), log.size(), nullptr, log.data());
    throw GraphicsError(fmt::format("the graphics driver cannot link {} and {}: {}", vertex, fragment, log.data()));
}

GLint Program::location(const char* name) const {
    auto found = locations_.find(std::string_view(name));
    if (found == locations_.end()) found = locations_.emplace(name, glGetUniformLocation(name_.get(), name)).first;
    return found->second;
}

}  // namespace sconce
