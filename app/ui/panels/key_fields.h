#pragma once

#include <QWidget>

#include "app/ui/editor.h"

namespace sconce {

/// The control for one key of some entities.
struct KeyField {
    QWidget* widget;
    /// Shows a value without editing. Nothing stands for values that differ.
    std::function<void(const std::optional<std::string>&)> show;
};

/// It writes that key alone, and a slider or a colour picker shows its effect as it moves.
KeyField make_key_field(const KeyDefinition& key, const ObjectIds& entities, Editor& editor);

}  // namespace sconce
