#include "entities/level/level.h"

#include <algorithm>

#include "entities/base/text.h"
#include "entities/level/file_ids.h"

namespace sconce {

Level::Level() {
    put(ObjectId::settings, LevelSettings{});
    put(ObjectId::world, Entity{.keys = {{"id", "1"}, {"mapversion", "1"}, {"classname", "worldspawn"}}});
}

Level::ObjectPtr Level::object(ObjectId id) const {
    const auto found = objects_.find(id);
    return found == objects_.end() ? nullptr : found->second;
}

const std::set<ObjectId>& Level::solids_of(ObjectId entity) const {
    static const std::set<ObjectId> none;
    const auto found = solids_by_owner_.find(entity);
    return found == solids_by_owner_.end() ? none : found->second;
}

Dialect Level::dialect() const {
    return same_name(world().value(dialect_key), quake_dialect_value) ? Dialect::quake : Dialect::source;
}

const EditorInfo* Level::editor_info(ObjectId id) const {
    if (const auto* solid = find<Solid>(id)) return &solid->editor;
    if (const auto* group = find<Group>(id)) return &group->editor;
    const auto* entity = find<Entity>(id);
    return entity != nullptr && id != ObjectId::world ? &entity->editor : nullptr;
}

bool Level::is_shown(ObjectId id) const {
    if (const auto* solid = find<Solid>(id)) return !solid->hidden && is_shown(solid->owner);
    const auto* entity = find<Entity>(id);
    return entity != nullptr && !entity->hidden;
}

void Level::put(ObjectId id, ObjectPtr object) {
    // All that takes memory comes first, so that running out of it leaves the level as it was.
    std::set<ObjectId>* index = nullptr;
    std::set<ObjectId> index_entry;
    if (const auto* solid = std::get_if<Solid>(object.get())) index = &solids_by_owner_[solid->owner];
    if (std::get_if<Entity>(object.get()) != nullptr) index = &entities_;
    if (index != nullptr) index_entry.insert(id);
    if (object) note_ids(*object);
    const auto place = object ? objects_.try_emplace(id).first : objects_.find(id);
    if (place == objects_.end()) return;

    if (const auto* old = std::get_if<Solid>(place->second.get())) solids_by_owner_.at(old->owner).erase(id);
    entities_.erase(id);
    if (index != nullptr) index->merge(index_entry);
    place->second = std::move(object);
    if (!place->second) objects_.erase(place);
}

ObjectId Level::add(Object object) {
    const ObjectId id = new_id();
    put(id, std::move(object));
    return id;
}

void Level::note_ids(const Object& object) {
    const auto raise = [](std::int64_t& last, int id) {
        if (id < first_large_file_id) last = std::max<std::int64_t>(last, id);
    };
    if (const auto* solid = std::get_if<Solid>(&object)) {
        raise(last_.file, solid->file_id);
        for (const Side& side : solid->sides) raise(last_.side, side.file_id);
    } else if (const auto* entity = std::get_if<Entity>(&object)) {
        raise(last_.file, entity->file_id());
    } else if (const auto* group = std::get_if<Group>(&object)) {
        raise(last_.file, group->file_id);
    }
}

LevelCounts count_objects(const Level& level) {
    LevelCounts counts;
    level.for_each<Solid>([&](ObjectId, const Solid& solid) {
        ++(solid.patch ? counts.patches : counts.brushes);
        for (const Side& side : solid.sides) {
            ++counts.faces;
            // One that cannot be read is still in the file.
            if (side.displacement || (side.source && side.source->find_block("dispinfo"))) ++counts.displacements;
        }
    });
    level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        if (id != ObjectId::world) ++counts.entities;
        if (entity.is_light()) ++counts.lights;
    });
    return counts;
}

}  // namespace sconce
