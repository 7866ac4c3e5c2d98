#pragma once

#include "app/ui/editor.h"

namespace sconce {

/// Bakes the open level from scratch, behind a dialog, and writes its package. What goes wrong is shown.
void export_package(QWidget& window, Editor& editor, const std::filesystem::path& file);

}  // namespace sconce
