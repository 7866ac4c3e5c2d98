#pragma once

#include <QWidget>
#include <functional>

#include "app/project/project.h"
#include "lighting/job.h"

namespace sconce {

// The dialogs round work that takes long or may fail.

/// Runs `work` on another thread behind a dialog that can stop it. Throws what `work` throws.
void with_progress(QWidget& parent, const QString& title, const std::function<void(const Job&)>& work);

/// Gives the project that `make` returns, compiled. That and its textures are another thread's work, and if it takes
/// long a dialog says so. Throws what `make` throws.
std::unique_ptr<Project> load_project(QWidget* parent, const std::function<std::unique_ptr<Project>()>& make);

/// Returns whether `work` ended without an error. If not, a box with `title` has shown it.
bool attempt(QWidget& parent, const QString& title, const std::function<void()>& work);

}  // namespace sconce
