#pragma once

class QMainWindow;

namespace sconce {

/// Shows a bar with the cause until the user dismisses it. A later failure takes the place of an earlier one.
/// `work_is_safe` says that all of it is saved or autosaved.
void show_failure(QMainWindow& window, const char* cause, bool work_is_safe);

}  // namespace sconce
