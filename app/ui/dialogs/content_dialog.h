#pragma once

#include <QWidget>
#include <optional>

#include "app/project/project.h"

namespace sconce {

/// Edits the games, folders, archives and FGDs of a level. Nothing if it is cancelled.
std::optional<ContentOptions> ask_content(QWidget* parent, const ContentOptions& current);

}  // namespace sconce
