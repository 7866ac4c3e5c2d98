#pragma once

#include <QImage>
#include <memory>

#include "viewport/renderer.h"

class QOffscreenSurface;
class QOpenGLContext;

namespace sconce {

/// A renderer in an offscreen context of its own. Widgets share its textures and only present them, so floating a
/// dock or hiding a view loses nothing.
class GraphicsDevice {
public:
    /// Throws GraphicsError.
    GraphicsDevice();
    ~GraphicsDevice();

    /// Makes the context current.
    Renderer& renderer();
    /// Waits until other contexts can see what was drawn.
    void finish();

private:
    std::unique_ptr<QOffscreenSurface> surface_;
    std::unique_ptr<QOpenGLContext> context_;
    std::optional<Renderer> renderer_;
};

}  // namespace sconce
