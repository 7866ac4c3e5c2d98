#include "viewport/gl/program.h"

#include <fmt/format.h>

#include <array>

#include "viewport/graphics.h"

namespace sconce {

Program::Program(std::span<const Stage> stages) : name_(glCreateProgram()) {
    std::array<char, 4096> log{};
    GLint done = 0;
    for (const auto& [kind, file, text] : stages) {
        const GLuint shader = glCreateShader(kind);
        const char* source = text.c_str();
        glShaderSource(shader, 1, &source, nullptr);
        glCompileShader(shader);
        glAttachShader(name(), shader);
        glDeleteShader(shader);  // It lives as long as the program.
        glGetShaderiv(shader, GL_COMPILE_STATUS, &done);
        if (done != 0) continue;
        glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
        throw GraphicsError(fmt::format("the graphics driver refuses the shader {}: {}", file, log.data()));
    }
    glLinkProgram(name());
    glGetProgramiv(name(), GL_LINK_STATUS, &done);
    if (done != 0) return;
    glGetProgramInfoLog(name(), log.size(), nullptr, log.data());
    throw GraphicsError(fmt::format("the graphics driver cannot link {}: {}", stages.back().file, log.data()));
}

GLint Program::location(const char* uniform) const {
    auto found = locations_.find(std::string_view(uniform));
    if (found == locations_.end()) found = locations_.emplace(uniform, glGetUniformLocation(name(), uniform)).first;
    return found->second;
}

}  // namespace sconce
