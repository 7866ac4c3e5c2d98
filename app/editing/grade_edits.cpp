#include "app/editing/grade_edits.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "colorgrade/grader.h"
#include "entities/base/text.h"
#include "entities/edit/organise.h"
#include "io/grade/grade_store.h"
#include "io/grade/grade_text.h"

namespace sconce {

namespace {

constexpr double least_side = 32;
constexpr double least_height = 128;

bool is_grade_entity(const Entity* entity) {
    return entity != nullptr && has_prefix(entity->classname(), "color_correction");
}

bool is_tool_brush(const Solid* solid) {
    return solid != nullptr && solid->owner == ObjectId::world &&
           std::ranges::all_of(solid->sides,
                               [](const Side& side) { return same_name(side.material, "tools/toolstrigger"); });
}

/// The size at which a layer is held exactly; 0 if it is no table, or if there is none.
int table_size_of(const GradeLayer& layer) {
    const auto* lut = std::get_if<TableLayer>(&layer.adjustment);
    return lut != nullptr && lut->table ? lut->table->size : 0;
}

}  // namespace

std::set<std::string> grades_of(Project& project, const std::string& also) {
    GradeStore& store = project.library().grades();
    std::set<std::string> names = store.names();
    const auto add = [&](const std::string& name) {
        if (!name.empty()) names.insert(name.starts_with('/') ? name : asset_key(store.full_name(name)));
    };
    for (const GradeZone& zone : project.scene().grades) add(zone.file);
    add(also);
    return names;
}

std::string free_grade_name(Project& project, std::string_view stem) {
    std::string plain = to_lower(trim(stem));
    std::ranges::replace_if(
        plain, [](char letter) { return std::string_view(" /\\:.\"*?<>|").find(letter) != std::string_view::npos; },
        '_');
    if (plain.empty()) plain = "grade";
    project.library().roots().forget();
    const std::set<std::string> taken = project.library().grades().names();
    std::string name = fmt::format("grades/{}.grade", plain);
    for (int number = 2; taken.contains(name); ++number) name = fmt::format("grades/{}_{}.grade", plain, number);
    return name;
}

void set_grade(Transaction& edit, const std::string& name, const Grade& grade) {
    if (grade.layers.size() > Grade::most_layers)
        throw EditRefused(fmt::format("A grade has at most {} layers.", Grade::most_layers));
    std::string text = format_grade(grade);
    try {
        parse_grade(text, name);  // What is saved must open again.
    } catch (const InputError& error) {
        throw EditRefused(error.diagnostic().cause);
    }
    set_draft(edit, name, std::move(text));
}

void fit_table_size(Grade& grade, const Grade& before) {
    constexpr int min_working_size = 32;  // Source's, and about that of a new grade.
    if (grade.layers == before.layers) return;
    const auto has_table = [](const Grade& stack, int size) {
        return std::ranges::count(stack.layers, size, table_size_of) > 0;
    };
    // Each cell is cut into equal parts, which leaves a tetrahedral table exactly as it was.
    const bool from_table = has_table(before, grade.size);
    const int cells = grade.size - 1;
    while (from_table && grade.size < min_working_size) grade.size += cells;
    for (const GradeLayer& layer : grade.layers) {
        const int size = table_size_of(layer);
        if (!has_table(before, size)) grade.size = std::max(grade.size, std::min(size, largest_lut));
    }
}

Grade new_grade() {
    return {{{"Curves", CurvesLayer()}}};
}

ObjectIds grade_entities(const Level& level, const ObjectIds& objects) {
    ObjectIds entities;
    for (const ObjectId id : objects) {
        const auto* solid = level.find<Solid>(id);
        const ObjectId owner = solid != nullptr ? solid->owner : id;
        if (is_grade_entity(level.find<Entity>(owner))) entities.insert(owner);
    }
    return entities;
}

void assign_grade(Transaction& edit, const ObjectIds& objects, const std::string& name) {
    const ObjectIds entities = grade_entities(edit.level(), objects);
    if (entities.empty()) throw EditRefused("Select a color_correction or a color_correction_volume first.");
    set_key(edit, entities, "filename", name);
}

void replace_grade(Transaction& edit, const std::string& old_name, const std::string& name) {
    ObjectIds users;
    edit.level().for_each<Entity>([&](ObjectId id, const Entity& entity) {
        const std::string own = asset_key(entity.value("filename"));
        if (is_grade_entity(&entity) && (own == asset_key(old_name) || "materials/" + own == asset_key(old_name)))
            users.insert(id);
    });
    set_key(edit, users, "filename", name);
}

void add_grade_volume(Transaction& edit, Workspace& workspace, const std::string& name) {
    Bounds box = workspace.selection_bounds();
    if (box.empty()) throw EditRefused("Select what the volume is to hold first.");
    ObjectIds brushes = workspace.selected();
    if (brushes.empty() ||
        !std::ranges::all_of(brushes, [&](ObjectId id) { return is_tool_brush(edit.level().find<Solid>(id)); })) {
        const glm::dvec3 lack = glm::max(glm::dvec3(least_side, least_side, least_height) - (box.max - box.min), 0.0);
        box = {glm::floor(box.min - lack * glm::dvec3(0.5, 0.5, 0)),
               glm::ceil(box.max + lack * glm::dvec3(0.5, 0.5, 1))};
        brushes = add_primitive(edit, {}, box, "tools/toolstrigger");
    }
    const ObjectId volume =
        tie_to_entity(edit, brushes, *workspace.project().classes().find("color_correction_volume"));
    set_key(edit, {volume}, "filename", name);
    set_key(edit, {volume}, "fadeDuration", "1");
    brushes.insert(volume);
    workspace.select(brushes);
}

void add_level_grade(Transaction& edit, Workspace& workspace, const std::string& name, const glm::dvec3& origin) {
    const ObjectId entity =
        add_point_entity(edit, *workspace.project().classes().find("color_correction"), glm::round(origin));
    set_key(edit, {entity}, "filename", name);
    for (const char* key : {"minfalloff", "maxfalloff"}) set_key(edit, {entity}, key, "-1");
    workspace.select({entity});
}

}  // namespace sconce
