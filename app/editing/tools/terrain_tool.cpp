#include "app/editing/picking.h"
#include "app/editing/tools/tools.h"
#include "entities/edit/faces.h"

namespace sconce {
namespace {

/// A stroke leaves a dab each time that the pointer has moved this many pixels.
constexpr double dab_spacing = 6;

/// Sculpts and paints every displacement under a round brush, so that neighbours stay joined.
class TerrainTool final : public Tool {
public:
    using Tool::Tool;

    std::string_view hint() const override {
        return "Click faces and press Create in the panel. Drag over a displacement to sculpt; Shift reverses the "
               "effect.";
    }
    bool follows_pointer() const override { return true; }

    void sketch(const Projection& view, const Pointer* hover, Sketch& sketch) const override {
        const auto hit = hover != nullptr ? terrain_under(*hover) : std::nullopt;
        if (hit) sketch_brush(*hit, view, sketch);
    }

    void click(const Pointer& pointer) override { select_face(workspace_, pointer); }

    std::optional<Drag> drag(const Pointer& start) override {
        const auto first = terrain_under(start);
        if (!first) return std::nullopt;
        const Plane base =
            Plane::through(workspace_.level().find<Solid>(first->id)->sides[first->side].points).value_or(Plane());
        const auto last =
            std::make_shared<std::pair<std::optional<glm::dvec2>, ObjectIndex::Hit>>(std::nullopt, *first);
        const auto move = [this, last, base](const Pointer& pointer) {
            const auto hit = terrain_under(pointer);
            if (!hit || (last->first && glm::distance(*last->first, pointer.pixel) < dab_spacing)) return;
            *last = {pointer.pixel, *hit};
            Dab dab = workspace_.settings.dab;
            dab.center = hit->point;
            dab.direction = base.normal;
            if (pointer.shift) dab.effect = reversed(dab.effect);
            workspace_.extend(paints() ? "Paint blend" : "Sculpt", [&](Transaction& edit) {
                sculpt(edit, faces_of(edit.level(), solids_near(hit->point)), dab);
            });
        };
        return Drag{.move = move, .sketch = [this, last](const Projection& view, Sketch& sketch) {
                        sketch_brush(last->second, view, sketch);
                    }};
    }

private:
    static Dab::Effect reversed(Dab::Effect effect) {
        using enum Dab::Effect;
        return effect == raise     ? lower
               : effect == lower   ? raise
               : effect == paint   ? unpaint
               : effect == unpaint ? paint
                                   : smooth;
    }

    bool paints() const { return workspace_.settings.dab.effect >= Dab::Effect::paint; }

    std::optional<ObjectIndex::Hit> terrain_under(const Pointer& pointer) const {
        const auto hit = face_under(workspace_, pointer);
        return hit && workspace_.level().find<Solid>(hit->id)->has_displacement() ? hit : std::nullopt;
    }

    ObjectIds solids_near(const glm::dvec3& point) const {
        ObjectIds solids;
        for (const ObjectId id :
             workspace_.index().overlapping(Bounds{point, point}.grown(workspace_.settings.dab.radius))) {
            if (const auto* solid = workspace_.level().find<Solid>(id); solid != nullptr && solid->has_displacement())
                solids.insert(id);
        }
        return solids;
    }

    /// The brush's rim, and the vertices of what it touches. While painting they show their blend weights.
    void sketch_brush(const ObjectIndex::Hit& hit, const Projection& view, Sketch& sketch) const {
        const double radius = workspace_.settings.dab.radius;
        sketch.add_circle(hit.point, view.flat() ? view.forward() : hit.normal, radius, {palette::pending, 1.5F, 0.4F});
        for (const ObjectId id : solids_near(hit.point)) {
            for (const CurvedFace& face : workspace_.index().find(id)->shape->curved) {
                for (const SurfaceGrid::Point& point : face.grid.points) {
                    if (!paints() && glm::distance(point.position, hit.point) > radius) continue;
                    const Color color = paints()
                                            ? Color(glm::mix(glm::vec4(palette::handle), glm::vec4(palette::removed),
                                                             point.blend[workspace_.settings.dab.layer]))
                                            : palette::pending;
                    sketch.markers.push_back({point.position, {color, 7}, Overlay::Marker::disk});
                }
            }
        }
    }
};

}  // namespace

std::unique_ptr<Tool> make_terrain_tool(Workspace& workspace) {
    return std::make_unique<TerrainTool>(workspace);
}

}  // namespace sconce
