#include "entities/edit/objects.h"

#include <algorithm>

#include "entities/base/text.h"
#include "entities/classes/spatial_keys.h"
#include "entities/level/file_ids.h"

namespace sconce {
namespace {

/// Who is in which group, by the groups' file ids.
struct Grouping {
    std::map<int, ObjectId> groups;
    std::multimap<int, ObjectId> members;

    explicit Grouping(const Level& level) {
        level.for_each<Group>([&](ObjectId id, const Group& group) { groups.emplace(group.file_id, id); });
        for (const auto& [id, object] : level.objects()) {
            const EditorInfo* info = groups.empty() ? nullptr : level.editor_info(id);
            if (info != nullptr && info->group != 0) members.emplace(info->group, id);
        }
    }
};

bool any_group(const Level& level, const ObjectIds& objects) {
    return std::ranges::any_of(objects, [&](ObjectId id) { return level.find<Group>(id) != nullptr; });
}

/// Points the side ids in an entity's keys at the copies of those sides.
void remap_sides(Entity& entity, const EntityClass* entity_class, const std::map<int, int>& copies) {
    for (auto& [key, value] : entity.keys) {
        if (key_role(entity, key, entity_class) != KeyRole::side_list) continue;
        std::string list;
        for (const double id : parse_numbers(value).value_or(std::vector<double>())) {
            const auto copy = copies.find(to_file_id(id));
            list +=
                (list.empty() ? "" : " ") + (copy != copies.end() ? format_file_id(copy->second) : format_number(id));
        }
        if (!list.empty()) value = list;
    }
}

/// Whether the sides of `objects` can keep their ids in `target`. They should: then an overlay finds its face again
/// after a cut and a paste, and on the clipboard no copied face takes the id of one that stayed behind.
bool side_ids_are_free(const Level& target, const Level& source, const ObjectIds& objects) {
    std::set<int> ids;
    for (const ObjectId id : objects) {
        const auto* solid = source.find<Solid>(id);
        if (solid == nullptr) continue;
        for (const Side& side : solid->sides) {
            if (side.file_id == 0 || !ids.insert(side.file_id).second) return false;
        }
    }
    // A level with sides may be counting its new ids through the range of the large ones.
    const bool large = !ids.empty() && (*ids.begin() < 0 || *ids.rbegin() >= first_large_file_id);
    bool taken = false;
    target.for_each<Solid>([&](ObjectId, const Solid& solid) {
        taken = taken || large ||
                std::ranges::any_of(solid.sides, [&](const Side& side) { return ids.contains(side.file_id); });
    });
    return !taken;
}

}  // namespace

ObjectIds with_relatives(const Level& level, const ObjectIds& objects) {
    std::optional<Grouping> grouping;  // It costs a pass over the level.
    ObjectIds tops;
    for (ObjectId id : objects) {
        if (const auto* solid = level.find<Solid>(id); solid != nullptr && solid->owner != ObjectId::world)
            id = solid->owner;
        // A file may have groups that hold each other.
        for (ObjectIds seen;
             seen.insert(id).second && level.editor_info(id) != nullptr && level.editor_info(id)->group != 0;) {
            if (!grouping) grouping.emplace(level);
            if (const auto group = grouping->groups.find(level.editor_info(id)->group); group != grouping->groups.end())
                id = group->second;
        }
        tops.insert(id);
    }
    ObjectIds whole = with_members(level, tops);
    std::erase_if(whole, [&](ObjectId id) { return !level.is_shown(id) && level.find<Group>(id) == nullptr; });
    return whole;
}

ObjectIds with_members(const Level& level, const ObjectIds& objects) {
    const std::optional<Grouping> grouping = any_group(level, objects) ? std::optional(Grouping(level)) : std::nullopt;
    ObjectIds whole;
    for (std::vector<ObjectId> open(objects.begin(), objects.end()); !open.empty();) {
        const ObjectId id = open.back();
        open.pop_back();
        if (level.editor_info(id) == nullptr || !whole.insert(id).second) continue;
        open.insert(open.end(), level.solids_of(id).begin(), level.solids_of(id).end());
        if (const auto* group = level.find<Group>(id)) {
            for (auto [member, end] = grouping->members.equal_range(group->file_id); member != end; ++member)
                open.push_back(member->second);
        }
    }
    return whole;
}

void erase_objects(Transaction& edit, const ObjectIds& objects) {
    ObjectIds owners;
    for (const ObjectId id : with_members(edit.level(), objects)) {
        if (const auto* solid = edit.level().find<Solid>(id)) owners.insert(solid->owner);
        edit.erase(id);
    }
    erase_if_emptied(edit, owners);
}

void erase_if_emptied(Transaction& edit, const ObjectIds& owners) {
    for (const ObjectId id : owners) {
        if (id != ObjectId::world && edit.level().solids_of(id).empty()) edit.erase(id);
    }
    for (bool again = true; again;) {
        const Grouping grouping(edit.level());
        again = false;
        for (const auto& [file_id, id] : grouping.groups) {
            if (grouping.members.contains(file_id)) continue;
            edit.erase(id);
            again = true;
        }
    }
}

ObjectIds copy_objects(Transaction& edit, const Level& source, const ObjectIds& objects, const EntityClasses& classes) {
    const bool same_level = &source == &edit.level();
    const bool keep_side_ids = !same_level && side_ids_are_free(edit.level(), source, objects);
    std::map<ObjectId, ObjectId> copies;
    std::map<int, int> group_copies;
    std::map<int, int> side_copies;
    for (const ObjectId id : objects) {
        if (source.editor_info(id) == nullptr) continue;
        Object object = *source.object(id);
        const int file_id = edit.new_file_id();
        if (auto* solid = std::get_if<Solid>(&object)) {
            solid->file_id = file_id;
            if (!same_level) solid->owner = ObjectId::world;
            for (Side& side : solid->sides) {
                const int side_id = keep_side_ids ? side.file_id : edit.new_side_id();
                side_copies[side.file_id] = side_id;
                side.file_id = side_id;
            }
        } else if (auto* group = std::get_if<Group>(&object)) {
            group_copies[group->file_id] = file_id;
            group->file_id = file_id;
        } else {
            std::get<Entity>(object).set("id", std::to_string(file_id));
        }
        copies[id] = edit.add(std::move(object));
    }

    const auto refile = [&](EditorInfo& info) {
        info.group = group_copies.contains(info.group) ? group_copies[info.group] : 0;
        if (!same_level) info.visgroups.clear();
    };
    ObjectIds added;
    for (const auto& [id, copy] : copies) {
        added.insert(copy);
        edit.modify<Group>(copy, [&](Group& group) { refile(group.editor); });
        edit.modify<Entity>(copy, [&](Entity& entity) {
            refile(entity.editor);
            remap_sides(entity, classes.describe(entity, edit.level().dialect()), side_copies);
        });
        edit.modify<Solid>(copy, [&, original = id](Solid& solid) {
            refile(solid.editor);
            if (const auto owner = copies.find(source.find<Solid>(original)->owner); owner != copies.end())
                solid.owner = owner->second;
        });
    }
    return added;
}

Level extract_objects(const Level& level, const ObjectIds& objects) {
    Document document;
    Transaction edit = document.begin("Copy");
    copy_objects(edit, level, objects);
    edit.commit();
    return document.level();
}

ObjectIds all_objects(const Level& level) {
    ObjectIds objects;
    for (const auto& [id, object] : level.objects()) {
        if (level.editor_info(id) != nullptr) objects.insert(objects.end(), id);
    }
    return objects;
}

}  // namespace sconce
