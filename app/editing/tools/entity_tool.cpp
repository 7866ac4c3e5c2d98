#include "app/editing/handles/entity_handles.h"
#include "app/editing/handles/transform_handles.h"
#include "app/editing/picking.h"
#include "app/editing/tools/tools.h"
#include "entities/base/text.h"
#include "entities/edit/entities.h"
#include "entities/edit/sun.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

/// A lamp right on a surface would make a hot spot and light little else.
constexpr double lamp_clearance = 32;
/// Above a floor, a probe then sees what a player does.
constexpr double probe_clearance = 64;

class EntityTool final : public Tool {
public:
    using Tool::Tool;

    std::string_view hint() const override {
        return "Click a surface, or in a flat view, to place the entity that is chosen in the palette.";
    }

    Handles handles(const Projection& view) override {
        Handles handles;
        Sketch unused;
        if (workspace_.lone_entity()) add_move_handles(workspace_, view, handles);
        add_entity_handles(workspace_, view, handles, unused);
        return handles;
    }

    void sketch(const Projection& view, const Pointer* /*hover*/, Sketch& sketch) const override {
        Handles unused;
        add_entity_handles(workspace_, view, unused, sketch);
    }

    void click(const Pointer& pointer) override {
        const EntityClass* chosen = workspace_.project().classes().find(workspace_.settings.entity_class);
        workspace_.edit("Place " + workspace_.settings.entity_class, [&](Transaction& edit) {
            if (chosen == nullptr || chosen->kind != EntityClass::Kind::point)
                throw EditRefused("Choose a point entity in the palette.");
            const ObjectId placed = pointer.view.flat() ? place_in_flat_view(edit, *chosen, pointer)
                                                        : place_on_surface(edit, *chosen, pointer);
            for (const auto& [key, value] : workspace_.settings.entity_keys) set_key(edit, {placed}, key, value);
            workspace_.select({same_name(chosen->name, "light_environment") ? settle_sun(edit, placed) : placed});
            if (chosen->find_key("model") != nullptr && !workspace_.settings.model.name.empty()) {
                dress_prop(edit, workspace_.selected(), workspace_.settings.model, workspace_.project().library());
            }
        });
    }

    std::optional<Drag> drag(const Pointer& start) override {
        const std::vector<ObjectId> under = objects_under(workspace_, start);
        if (under.empty() || workspace_.lone_entity() != under[0]) return std::nullopt;
        return move_drag(workspace_, start, across_view(start, selection_pivot(workspace_)));
    }

private:
    /// A second sun would do nothing. A ready-made one replaces the level's; the plain class, which has no look to
    /// offer, brings the level's to that place. Returns the sun that is left.
    ObjectId settle_sun(Transaction& edit, ObjectId placed) const {
        if (!workspace_.settings.entity_keys.empty()) replace_sun(edit, placed);
        const ObjectId sun = suns_of(edit.level()).front();
        if (sun == placed) return sun;
        set_key(edit, {sun}, "origin", format_vector(edit.level().find<Entity>(placed)->origin()));
        edit.erase(placed);
        return sun;
    }

    /// As deep as the selected entity, or else in the middle of the last brushes.
    ObjectId place_in_flat_view(Transaction& edit, const EntityClass& chosen, const Pointer& pointer) const {
        const Bounds like = workspace_.lone_entity() ? workspace_.selection_bounds() : workspace_.work_box();
        return add_point_entity(
            edit, chosen,
            workspace_.settings.grid.snap(pointer.view.point_at(pointer.pixel, like.center()), pointer.alt));
    }

    ObjectId place_on_surface(Transaction& edit, const EntityClass& chosen, const Pointer& pointer) const {
        const ObjectIndex::Hit footing = footing_under(workspace_, pointer);
        const Bounds size = chosen.size.value_or(Bounds{glm::dvec3(-8), glm::dvec3(8)});
        double clearance = 0;
        for (int corner = 0; corner < 8; ++corner)
            clearance = std::max(clearance, -glm::dot(size.corner(corner), footing.normal));
        if (has_prefix(chosen.name, "light") || has_prefix(chosen.name, "newLight")) clearance = lamp_clearance;
        if (same_name(chosen.name, "env_cubemap")) clearance = probe_clearance;
        if (chosen.find_key("model") != nullptr || chosen.find_key("file") != nullptr) clearance = 0;

        const ObjectId id = add_point_entity(
            edit, chosen,
            snapped_on_surface(footing, workspace_.settings.grid, pointer.alt) + footing.normal * clearance);
        if (same_name(chosen.name, "light_spot") || same_name(chosen.name, "newLight_Spot"))
            edit.modify<Entity>(id, [&](Entity& spot) { aim_light(spot, footing.normal, edit.level().dialect()); });
        return id;
    }
};

}  // namespace

std::unique_ptr<Tool> make_entity_tool(Workspace& workspace) {
    return std::make_unique<EntityTool>(workspace);
}

}  // namespace sconce
