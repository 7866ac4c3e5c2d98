#pragma once

#include <QWidget>

#include "app/ui/editor.h"

class QFormLayout;

namespace sconce {

/// The control for one key of some entities.
struct KeyField {
    QWidget* widget;
    /// Shows a value without editing. Nothing stands for values that differ.
    std::function<void(const std::optional<std::string>&)> show;
};

/// From a present value to the new one, so that entities which differ keep what the user did not touch.
using Rewrite = std::function<std::string(const std::string&)>;
using KeyEdit = std::function<void(Transaction&, const Rewrite&)>;

/// It writes that key alone, and a slider or a colour picker shows its effect as it moves. For a key that is not an
/// entity's, `change` says how.
KeyField make_key_field(const KeyDefinition& key, const ObjectIds& entities, Editor& editor, KeyEdit change = {});

/// What the field of `key` shows for `entities`. Nothing if they differ.
std::optional<std::string> shown_value(const Workspace& workspace, const ObjectIds& entities, const KeyDefinition& key);

/// A row with a label, and the key's help as its tip.
void add_key_row(QFormLayout& rows, const KeyDefinition& key, QWidget* field);

}  // namespace sconce
