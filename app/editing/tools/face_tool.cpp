#include <utility>

#include "app/editing/handles/motion.h"
#include "app/editing/picking.h"
#include "app/editing/tools/tools.h"
#include "entities/base/text.h"
#include "entities/edit/faces.h"

namespace sconce {
namespace {

const Side& side_of(const Level& level, FaceId face) {
    return level.find<Solid>(face.solid)->sides[face.side];
}

class FaceTool final : public Tool {
public:
    using Tool::Tool;

    std::string_view hint() const override {
        if (workspace_.settings.picking_faces_for)
            return "Ctrl+click the faces that are to take this probe. Enter assigns them.";
        return "Click picks a face and its material; Ctrl adds, Shift takes the brush. Right-click applies, with Alt "
               "wrapping round corners. Drag slides.";
    }

    void click(const Pointer& pointer) override {
        if (const auto hit = face_under(workspace_, pointer); hit && !pointer.control) {
            workspace_.settings.material = side_of(workspace_.level(), {hit->id, hit->side}).material;
        }
        select_face(workspace_, pointer);
    }

    void confirm() override {
        const std::optional<ObjectId> probe = std::exchange(workspace_.settings.picking_faces_for, std::nullopt);
        if (probe)
            workspace_.edit("Assign faces", [&](Transaction& edit) {
                set_key(edit, {*probe}, "sides", side_list(edit.level(), workspace_.selected_faces()));
            });
    }

    bool drop() override { return std::exchange(workspace_.settings.picking_faces_for, std::nullopt).has_value(); }

    void secondary_click(const Pointer& pointer) override {
        const auto hit = face_under(workspace_, pointer);
        if (!hit) return;
        const FaceIds& selected = workspace_.selected_faces();
        const std::optional<Side> model = pointer.alt && !selected.empty()
                                              ? std::optional(side_of(workspace_.level(), *selected.begin()))
                                              : std::nullopt;
        workspace_.edit("Apply material", [&](Transaction& edit) {
            modify_faces(edit, pointer.shift ? faces_of(edit.level(), {hit->id}) : FaceIds{{hit->id, hit->side}},
                         [&](Side& side, const Polygon&) {
                             side.material = workspace_.settings.material;
                             if (model) copy_look(side, *model);
                         });
        });
    }

    std::optional<Drag> drag(const Pointer& start) override {
        const auto hit = face_under(workspace_, start);
        if (!hit || !workspace_.selected_faces().contains({hit->id, hit->side})) return std::nullopt;
        return Drag{[this, motion = on_plane(start, hit->point, hit->normal)](const Pointer& pointer) {
            workspace_.preview("Shift texture", [this, offset = motion(pointer)](Transaction& edit) {
                modify_faces(edit, workspace_.selected_faces(), [&](Side& side, const Polygon&) {
                    for (TextureAxis* axis : {&side.texture.u, &side.texture.v})
                        axis->shift -= std::round(glm::dot(glm::dvec3(axis->equation()), offset));
                });
            });
        }};
    }

    void nudge(const glm::dvec3& offset, const glm::dvec2& on_screen) override {
        workspace_.edit("Shift texture", [&](Transaction& edit) {
            modify_faces(edit, workspace_.selected_faces(), [&](Side& side, const Polygon&) {
                side.texture.u.shift -= on_screen.x * glm::length(offset);
                side.texture.v.shift -= on_screen.y * glm::length(offset);
            });
        });
    }
};

}  // namespace

FaceIds faces_for_tool(const Workspace& workspace, bool displaced_only) {
    FaceIds faces = faces_of(workspace.level(), workspace.selected());
    if (displaced_only)
        std::erase_if(faces, [&](const FaceId& face) { return !side_of(workspace.level(), face).displacement; });
    return faces;
}

void select_face(Workspace& workspace, const Pointer& pointer) {
    FaceIds faces = pointer.control ? workspace.selected_faces() : FaceIds();
    if (const auto hit = face_under(workspace, pointer)) {
        const bool had = faces.contains({hit->id, hit->side});
        for (const FaceId& face :
             pointer.shift ? faces_of(workspace.level(), {hit->id}) : FaceIds{{hit->id, hit->side}}) {
            faces.erase(face);
            if (!had) faces.insert(face);
        }
    }
    workspace.select_faces(std::move(faces));
}

std::unique_ptr<Tool> make_face_tool(Workspace& workspace) {
    return std::make_unique<FaceTool>(workspace);
}

}  // namespace sconce
