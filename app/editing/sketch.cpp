#include "app/editing/sketch.h"

#include <algorithm>
#include <ranges>

#include "entities/base/text.h"

namespace sconce {
namespace {

/// Icons further away than this would only litter the 3D view.
constexpr double icon_range = 2500;
/// The wires of more entities than this would only be a tangle.
constexpr int most_wired_selection = 64;

void sketch_icon(const Workspace& workspace, ObjectId id, const Projection& view, Sketch& sketch) {
    const Bounds& box = workspace.index().find(id)->bounds;
    const bool selected = workspace.selected().contains(id);
    const double distance = view.flat() ? icon_range : glm::distance(box.center(), view.camera.position);
    if (!selected && (!workspace.settings.icons || distance > icon_range || distance < 24)) return;

    const Entity& entity = *workspace.level().find<Entity>(id);
    const EntityClass* described = workspace.class_of(entity);
    const auto* icon = std::ranges::find(entity_icons, described != nullptr ? described->icon : std::string());
    const bool known = icon != entity_icons.end();
    const glm::ivec3 color =
        described != nullptr ? described->color.value_or(entity.editor.color) : glm::ivec3(170, 180, 195);
    sketch.markers.push_back(
        {box.center(),
         {Color(glm::clamp(color, 0, 255), known ? 255 : 170), known ? 13.0F : 7.0F, selected ? 0.5F : 0},
         static_cast<float>(known ? icon - entity_icons.begin() : 0),
         known ? 18.0F : 10.0F});
}

void sketch_shape(const Shape& shape, const Projection& view, Sketch& sketch) {
    const Overlay::Pen pen{palette::selection, 1.5F, 0.3F};
    shape.for_each_edge([&](const glm::dvec3& from, const glm::dvec3& to) { sketch.add_line(from, to, pen); });
    for (const Prop& prop : shape.props) sketch.add_box(prop.model->bounds, pen, prop.transform);
    if (view.flat()) return;
    for (const Brush& brush : shape.brushes) {
        for (const Face& face : brush.faces) {
            if (face.plane.distance(view.camera.position) > 0)
                sketch.add_fill(face.polygon, {palette::faded(palette::selection, 24)});
        }
    }
}

void sketch_face(const Shape& shape, int side, Sketch& sketch) {
    for (const Brush& brush : shape.brushes) {
        for (const Face& face : brush.faces) {
            if (face.side != side) continue;
            sketch.add_loop(face.polygon, {palette::selection, 2, 0.3F});
            sketch.add_fill(face.polygon, {palette::faded(palette::selection, 24)});
        }
    }
    for (const CurvedFace& face : shape.curved) {
        if (face.side != side) continue;
        Shape{.curved = {face}}.for_each_edge([&](const glm::dvec3& from, const glm::dvec3& to) {
            sketch.add_line(from, to, {palette::faded(palette::selection, 170)});
        });
    }
}

/// The wires from and to the selection, each with an arrow head at its target.
void sketch_wires(const Workspace& workspace, const Projection& view, Sketch& sketch) {
    const std::vector<Actor>& actors = workspace.project().scene().actors;
    const auto is_selected = [&](const Actor& actor) { return workspace.selected().contains(actor.entity); };
    const auto place = [&](const Actor& actor) {
        const Bounds box = workspace.index().bounds_of(workspace.level().solids_of(actor.entity));
        return box.empty() ? actor.origin : box.center();
    };
    const auto join = [&](const Actor& sender, const Actor& receiver, const Color& color) {
        if (std::ranges::none_of(sender.wires,
                                 [&](const Wire& wire) { return is_named_by(receiver.name, wire.target); }))
            return;
        const glm::dvec3 to = place(receiver);
        const double length = glm::distance(place(sender), to);
        if (length > 1)
            sketch.add_arrow(place(sender), to, std::min(14 * std::abs(view.units_per_pixel(to)), length / 2),
                             {color, 1.5F, 0.45F});
    };
    if (std::ranges::count_if(actors, is_selected) > most_wired_selection) return;
    for (const Actor& own : actors | std::views::filter(is_selected)) {
        for (const Actor& other : actors) {
            join(own, other, palette::hot);
            if (!is_selected(other)) join(other, own, palette::pending);
        }
    }
}

}  // namespace

void Sketch::add_edges(const Polyhedron& body, const Pen& pen) {
    for (const Polygon& face : body.faces) add_loop(face, pen);
}

void Sketch::add_dimensions(const Bounds& box, const Projection& view, const Color& color) {
    for (int axis = 0; axis < 3 && !box.empty(); ++axis) {
        if (view.axis == axis) continue;
        // Flat views label the top and the left edge; the 3D view those that meet in the nearest bottom corner.
        glm::dvec3 place = glm::mix(box.min, box.max, glm::greaterThan(view.camera.position, box.center()));
        place.z = box.min.z;
        if (view.flat()) place = box.min + box.size() * view.up();
        place[axis] = box.center()[axis];
        const std::string text = format_number(rounded(box.size()[axis], 2));
        const bool across = !view.flat() ? axis != 2 : axis == view.right_axis();
        const glm::dvec2 offset = across ? glm::dvec2(0, view.flat() ? -24 : 14)
                                         : glm::dvec2(-22 - 3.5 * static_cast<double>(text.size()), 0);
        labels.push_back({place, offset, text, color});
    }
}

void sketch_level(const Workspace& workspace, const Projection& view, Sketch& sketch) {
    sketch.tool_brushes = workspace.settings.tool_brushes;
    for (const ObjectId id : workspace.index().icons()) sketch_icon(workspace, id, view, sketch);
    for (const ObjectId id : workspace.selected()) {
        const ObjectIndex::Item* item = workspace.index().find(id);
        if (item != nullptr)
            item->shape ? sketch_shape(*item->shape, view, sketch)
                        : sketch.add_box(item->bounds, {palette::selection, 1.5F, 0.4F});
    }
    for (const FaceId& face : workspace.selected_faces()) {
        if (const ObjectIndex::Item* item = workspace.index().find(face.solid))
            sketch_face(*item->shape, face.side, sketch);
    }
    sketch_wires(workspace, view, sketch);
    if (const Cordon& cordon = workspace.level().settings().cordon; cordon.active)
        sketch.add_box(cordon.box, {palette::removed, 1.5F, 0.3F});
}

}  // namespace sconce
