#include "viewport/graphics.h"

#include <glad/gl.h>

#include <fmt/format.h>

namespace sconce {
namespace {

std::string_view gl_text(GLenum name) {
    const auto* text = reinterpret_cast<const char*>(glGetString(name));
    return text != nullptr ? text : "";
}

}  // namespace

GraphicsError GraphicsError::no_opengl(const std::string& found) {
    return GraphicsError{fmt::format(
        "Sconce needs OpenGL 4.5 to draw, but {}.\nUpdate the graphics driver, or draw on the processor: install Mesa "
        "(libgl1-mesa-dri and libegl-mesa0) and set LIBGL_ALWAYS_SOFTWARE=1.",
        found)};
}

void load_opengl(const GlLoader& loader) {
    const auto load = [](void* user, const char* name) { return (*static_cast<const GlLoader*>(user))(name); };
    if (gladLoadGLUserPtr(load, const_cast<GlLoader*>(&loader)) == 0)
        throw GraphicsError::no_opengl("no OpenGL context is current");
    if (GLAD_GL_VERSION_4_5 == 0) {
        throw GraphicsError::no_opengl(
            fmt::format("{} offers only version {}", gl_text(GL_RENDERER), gl_text(GL_VERSION)));
    }
}

bool is_software_opengl() {
    const std::string_view name = gl_text(GL_RENDERER);
    return name.starts_with("llvmpipe") || name.starts_with("softpipe");
}

}  // namespace sconce
