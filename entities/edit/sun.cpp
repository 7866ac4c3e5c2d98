#include "entities/edit/sun.h"

#include "entities/base/text.h"
#include "entities/classes/key_spellings.h"
#include "entities/compile/source_lights.h"
#include "entities/edit/objects.h"

namespace sconce {
namespace {

void set_bearing(Entity& sun, double yaw) {
    sun.set("angles", format_vector({sun.angles().x, yaw, 0}));
}

void replace_quake_sun(Transaction& edit, ObjectId sun) {
    const Entity& world = edit.level().world();
    if (const auto mangle = parse_vector(world.value(spelling(world, "_sunlight_mangle", Dialect::quake))))
        edit.modify<Entity>(sun, [&](Entity& entity) { set_bearing(entity, mangle->x); });
    edit.modify<Entity>(ObjectId::world, [](Entity& entity) {
        for (const char* strength : {"_sunlight", "_sun_light", "_sunlight2"}) entity.erase(strength);
    });
}

}  // namespace

std::vector<ObjectId> suns_of(const Level& level) {
    std::vector<ObjectId> suns;
    level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        if (!entity.hidden && same_name(entity.classname(), "light_environment")) suns.push_back(id);
    });
    return suns;
}

void replace_sun(Transaction& edit, ObjectId sun) {
    if (edit.level().dialect() == Dialect::quake) replace_quake_sun(edit, sun);
    std::vector<ObjectId> others = suns_of(edit.level());
    std::erase(others, sun);
    if (others.empty()) return;
    const Entity& old = *edit.level().find<Entity>(others.front());
    edit.modify<Entity>(sun, [&](Entity& entity) {
        if (!old.name().empty()) entity.set("targetname", std::string(old.name()));
        entity.connections = old.connections;
        set_bearing(entity, light_pitch_and_yaw(old).y);
    });
    erase_objects(edit, {others.begin(), others.end()});
}

}  // namespace sconce
