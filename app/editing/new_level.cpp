#include "app/editing/new_level.h"

#include "entities/edit/cutting.h"
#include "entities/edit/entities.h"
#include "entities/edit/faces.h"
#include "entities/edit/organise.h"
#include "entities/edit/primitives.h"

namespace sconce {

Level lit_room(const EntityClasses& classes) {
    Document document;
    Transaction edit = document.begin("New level");
    const ObjectIds walls =
        hollow(edit, add_primitive(edit, {}, {{-256, -256, 0}, {256, 256, 192}}, "dev/grid_light"), -16);
    ungroup_objects(edit, walls);
    modify_faces(edit, faces_of(edit.level(), walls), [](Side& side, const Polygon& face) {
        if (center(face).z == 0 && area_vector(face).z > 0) side.material = "dev/grid_grey";
    });
    set_key(edit, {add_point_entity(edit, *classes.find("light"), {64, 0, 128})}, "_light", "255 240 220 400");
    add_point_entity(edit, *classes.find("info_player_start"), {-224, 0, 0});
    edit.commit();
    return document.level();
}

}  // namespace sconce
