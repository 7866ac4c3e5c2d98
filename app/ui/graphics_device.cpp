#include "app/ui/graphics_device.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFunctions>

#include "viewport/graphics.h"

namespace sconce {

GraphicsDevice::GraphicsDevice()
    : surface_(std::make_unique<QOffscreenSurface>()), context_(std::make_unique<QOpenGLContext>()) {
    context_->setShareContext(QOpenGLContext::globalShareContext());
    const bool created = context_->create();
    surface_->setFormat(context_->format());
    surface_->create();
    if (!created || !context_->makeCurrent(surface_.get()))
        throw GraphicsError::no_opengl("this display does not offer it");
    load_opengl([this](const char* name) { return context_->getProcAddress(name); });
    renderer_.emplace();
}

GraphicsDevice::~GraphicsDevice() {
    context_->makeCurrent(surface_.get());
    renderer_.reset();
}

Renderer& GraphicsDevice::renderer() {
    context_->makeCurrent(surface_.get());
    return *renderer_;
}

void GraphicsDevice::finish() {
    context_->functions()->glFinish();
}

}  // namespace sconce
