#pragma once

#include "app/project/project.h"

class QApplication;

namespace sconce {

/// The application with the theme and the OpenGL settings that the editor needs. Throws if there is no display.
std::unique_ptr<QApplication> make_application();

/// Opens the editor on `level`, or on a new one if that is empty, and returns when its last window closes. Throws
/// InputError and GraphicsError.
int run_editor(const std::filesystem::path& level, const ContentOptions& content);

}  // namespace sconce
