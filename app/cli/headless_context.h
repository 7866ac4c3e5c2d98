#pragma once

namespace sconce {

/// An OpenGL 4.5 context that needs no display, current and loaded for as long as the object lives.
class HeadlessContext {
public:
    /// Tries each GPU, then Mesa's software renderer. Throws GraphicsError.
    HeadlessContext();
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;
    ~HeadlessContext();

private:
    void* display_ = nullptr;
    void* context_ = nullptr;
};

}  // namespace sconce
