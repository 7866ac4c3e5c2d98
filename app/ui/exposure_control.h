#pragma once

#include <QToolBar>

#include "app/ui/editor.h"

namespace sconce {

/// Adds the switch between automatic and fixed exposure, and its slider.
void add_exposure(QToolBar* bar, Editor& editor);

}  // namespace sconce
