#pragma once

#include <functional>
#include <stdexcept>
#include <string>

namespace sconce {

/// The machine cannot draw what was asked. The message is for the user.
class GraphicsError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;

    /// `found` says what there is in the place of OpenGL 4.5.
    static GraphicsError no_opengl(const std::string& found);
};

/// The driver has reported GL_OUT_OF_MEMORY, which leaves all that it holds undefined.
class GraphicsMemoryError : public GraphicsError {
public:
    GraphicsMemoryError()
        : GraphicsError("the graphics driver is out of memory; try a smaller picture or a lower preset") {}
};

using GlFunction = void (*)();
using GlLoader = std::function<GlFunction(const char* name)>;

/// Loads OpenGL from the current context. Throws GraphicsError if it is older than 4.5.
void load_opengl(const GlLoader& loader);

/// Whether the current context draws on the processor.
bool is_software_opengl();

}  // namespace sconce
