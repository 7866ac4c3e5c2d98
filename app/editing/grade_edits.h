#pragma once

#include <string>
#include <string_view>

#include "app/editing/workspace.h"
#include "colorgrade/grade.h"

namespace sconce {

// Edits of a level's grades. Those that can fail throw EditRefused.

/// Those in the content folders, those that the level uses, and `also` unless that is empty.
std::set<std::string> grades_of(Project& project, const std::string& also = {});
/// `grades/STEM.grade`, with a number if that is taken.
std::string free_grade_name(Project& project, std::string_view stem);
/// Makes it the draft of the file `name`, which is written when the level is saved.
void set_grade(Transaction& edit, const std::string& name, const Grade& grade);
/// After the layers of `before` were edited into those of `grade`, raises its size to what they need: above that of a
/// coarse table that no longer stands alone, and to that of a finer table that is new.
void fit_table_size(Grade& grade, const Grade& before);
/// What a new grade starts as.
Grade new_grade();

/// The `color_correction` entities and volumes among `objects`, and those whose brushes are.
ObjectIds grade_entities(const Level& level, const ObjectIds& objects);
/// Gives those entities the grade `name`.
void assign_grade(Transaction& edit, const ObjectIds& objects, const std::string& name);
/// Gives `name` to all that have `old_name`.
void replace_grade(Transaction& edit, const std::string& old_name, const std::string& name);

/// Selected brushes that have only the trigger texture become the volume. Anything else gets a new box round it, at
/// least as high as a player. The volume is then selected.
void add_grade_volume(Transaction& edit, Workspace& workspace, const std::string& name);
/// A `color_correction` with no falloff.
void add_level_grade(Transaction& edit, Workspace& workspace, const std::string& name, const glm::dvec3& origin);

}  // namespace sconce
