#pragma once

#include "entities/edit/edit.h"

// Groups, hiding and visgroups. Objects are given whole (see objects.h), and visgroups by their file ids.

namespace sconce {

/// Puts the outermost of `objects` into a new group, and returns that. Throws EditRefused.
ObjectId group_objects(Transaction& edit, const ObjectIds& objects);
/// Dissolves the outermost groups among `objects`. Throws EditRefused.
void ungroup_objects(Transaction& edit, const ObjectIds& objects);

void hide_objects(Transaction& edit, const ObjectIds& objects);
/// Hides all else, apart from lights, which would take the picture with them.
void isolate_objects(Transaction& edit, const ObjectIds& objects);
/// Shows all that no visgroup hides.
void unhide_all(Transaction& edit);

void toggle_cordon(Transaction& edit);

int add_visgroup(Transaction& edit, const std::string& name);
void rename_visgroup(Transaction& edit, int visgroup, const std::string& name);
/// Its members stay, and are shown; its child visgroups move up.
void erase_visgroup(Transaction& edit, int visgroup);
void set_visgroup_membership(Transaction& edit, int visgroup, const ObjectIds& objects, bool member);
/// With those of its child visgroups, and whole.
ObjectIds visgroup_members(const Level& level, int visgroup);
void show_visgroup(Transaction& edit, int visgroup, bool shown);

/// Gives a material or a grade a new text. `name` is its path as content.
void set_draft(Transaction& edit, std::string_view name, std::string text);

}  // namespace sconce
