#include "app/editing/tool.h"

#include <algorithm>

#include "app/editing/picking.h"

namespace sconce {

void Tool::click(const Pointer& pointer) {
    const std::vector<ObjectId> under = objects_under(workspace_, pointer);
    ObjectIds selected = workspace_.selected();
    auto target = under.begin();
    if (pointer.alt) {
        // The next one behind what is selected, and round to the front again.
        const auto is_selected = [&](ObjectId id) { return selected.contains(id); };
        target = std::find_if_not(std::ranges::find_if(under, is_selected), under.end(), is_selected);
        if (target == under.end()) target = under.begin();
    }
    const ObjectIds taken = target == under.end() ? ObjectIds() : workspace_.picked_with({*target});
    if (!pointer.control) return workspace_.select(taken);
    const bool had = target != under.end() && selected.contains(*target);
    for (const ObjectId id : taken) {
        if (had) {
            selected.erase(id);
        } else {
            selected.insert(id);
        }
    }
    workspace_.select(std::move(selected));
}

void Tool::nudge(const glm::dvec3& offset, const glm::dvec2& /*on_screen*/) {
    workspace_.edit("Nudge", [&](Transaction& edit) {
        transform_objects(edit, workspace_.selected(), translation(offset), workspace_.settings.lock,
                          workspace_.project().classes());
    });
}

}  // namespace sconce
