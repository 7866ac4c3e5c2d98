#include "entities/edit/organise.h"

#include <algorithm>

#include "entities/base/text.h"
#include "entities/edit/objects.h"
#include "entities/edit/savable.h"
#include "entities/level/file_ids.h"

namespace sconce {
namespace {

/// `change` gets an object's `EditorInfo` and its `hidden` flag.
template <typename Change>
void refile(Transaction& edit, ObjectId id, const Change& change) {
    if (id == ObjectId::world) return;
    edit.modify<Solid>(id, [&](Solid& solid) { change(solid.editor, solid.hidden); });
    edit.modify<Entity>(id, [&](Entity& entity) { change(entity.editor, entity.hidden); });
    edit.modify<Group>(id, [&](Group& group) {
        bool hidden = false;
        change(group.editor, hidden);
    });
}

/// Those of `objects` that are in no group or entity of `objects`.
ObjectIds outermost(const Level& level, const ObjectIds& objects) {
    std::set<int> groups;
    for (const ObjectId id : objects) {
        if (const auto* group = level.find<Group>(id)) groups.insert(group->file_id);
    }
    ObjectIds result;
    for (const ObjectId id : objects) {
        const auto* solid = level.find<Solid>(id);
        const bool in_entity = solid != nullptr && solid->owner != ObjectId::world && objects.contains(solid->owner);
        if (level.editor_info(id) != nullptr && !in_entity && !groups.contains(level.editor_info(id)->group))
            result.insert(id);
    }
    return result;
}

/// Calls `visit` with each list of visgroups, the outermost last.
template <typename List, typename Visit>
void for_each_list(List& list, const Visit& visit) {
    for (auto& group : list) for_each_list(group.children, visit);
    visit(list);
}

template <typename Change>
void modify_list_of(Transaction& edit, int visgroup, const Change& change) {
    edit.modify<LevelSettings>(ObjectId::settings, [&](LevelSettings& settings) {
        for_each_list(settings.visgroups, [&](std::vector<Visgroup>& list) {
            if (const auto found = std::ranges::find(list, visgroup, &Visgroup::file_id); found != list.end())
                change(list, found);
        });
    });
}

}  // namespace

ObjectId group_objects(Transaction& edit, const ObjectIds& objects) {
    ObjectIds members = outermost(edit.level(), objects);
    std::erase_if(members, [&](ObjectId id) {
        return edit.level().find<Solid>(id) && edit.level().find<Solid>(id)->owner != ObjectId::world;
    });
    if (members.size() < 2) throw EditRefused("Select two or more objects to group.");
    const Group group{.file_id = edit.new_file_id(), .editor = {.color = {110, 200, 170}}};
    for (const ObjectId id : members) refile(edit, id, [&](EditorInfo& info, bool) { info.group = group.file_id; });
    const ObjectId id = edit.add(group);
    erase_if_emptied(edit, {});
    return id;
}

void ungroup_objects(Transaction& edit, const ObjectIds& objects) {
    bool any = false;
    for (const ObjectId id : outermost(edit.level(), objects)) {
        if (edit.level().find<Group>(id) == nullptr) continue;
        const Group group = *edit.level().find<Group>(id);
        for (const ObjectId member : with_members(edit.level(), {id})) {
            if (edit.level().editor_info(member)->group != group.file_id) continue;
            refile(edit, member, [&](EditorInfo& info, bool) {
                info.group = group.editor.group;
                std::ranges::copy(group.editor.visgroups, std::back_inserter(info.visgroups));
            });
        }
        edit.erase(id);
        any = true;
    }
    if (!any) throw EditRefused("Select a group to ungroup.");
}

void hide_objects(Transaction& edit, const ObjectIds& objects) {
    for (const ObjectId id : objects) refile(edit, id, [](EditorInfo&, bool& hidden) { hidden = true; });
}

void isolate_objects(Transaction& edit, const ObjectIds& objects) {
    if (objects.empty()) throw EditRefused("Select what is to stay in view.");
    ObjectIds others = all_objects(edit.level());
    for (const ObjectId id : objects) {
        others.erase(id);
        if (const auto* solid = edit.level().find<Solid>(id)) others.erase(solid->owner);
    }
    std::erase_if(others, [&](ObjectId id) {
        return edit.level().find<Entity>(id) && edit.level().find<Entity>(id)->is_light();
    });
    hide_objects(edit, others);
}

void unhide_all(Transaction& edit) {
    for (const ObjectId id : all_objects(edit.level())) {
        if (!edit.level().is_shown(id))
            refile(edit, id, [](EditorInfo& info, bool& hidden) { hidden &= !info.visgroup_shown; });
    }
}

void toggle_cordon(Transaction& edit) {
    edit.modify<LevelSettings>(ObjectId::settings,
                               [](LevelSettings& settings) { settings.cordon.active = !settings.cordon.active; });
}

int add_visgroup(Transaction& edit, const std::string& name) {
    refuse_unsavable(name);
    int id = 1;
    edit.modify<LevelSettings>(ObjectId::settings, [&](LevelSettings& settings) {
        std::set<int> used;
        for_each_list(settings.visgroups, [&](const std::vector<Visgroup>& list) {
            for (const Visgroup& group : list) {
                used.insert(group.file_id);
                if (group.file_id < first_large_file_id) id = std::max(id, group.file_id + 1);
            }
        });
        while (used.contains(id)) ++id;
        settings.visgroups.push_back({id, name});
    });
    return id;
}

void rename_visgroup(Transaction& edit, int visgroup, const std::string& name) {
    refuse_unsavable(name);
    modify_list_of(edit, visgroup, [&](auto&, auto found) { found->name = name; });
}

void erase_visgroup(Transaction& edit, int visgroup) {
    show_visgroup(edit, visgroup, true);
    set_visgroup_membership(edit, visgroup, all_objects(edit.level()), false);
    modify_list_of(edit, visgroup, [](std::vector<Visgroup>& list, auto found) {
        const std::vector<Visgroup> children = found->children;
        list.insert(list.erase(found), children.begin(), children.end());
    });
}

void set_visgroup_membership(Transaction& edit, int visgroup, const ObjectIds& objects, bool member) {
    for (const ObjectId id : member ? outermost(edit.level(), objects) : objects) {
        refile(edit, id, [&](EditorInfo& info, bool) {
            std::erase(info.visgroups, visgroup);
            if (member) info.visgroups.push_back(visgroup);
        });
    }
}

ObjectIds visgroup_members(const Level& level, int visgroup) {
    std::set<int> ids{visgroup};
    for_each_list(level.settings().visgroups, [&](const std::vector<Visgroup>& list) {
        const auto found = std::ranges::find(list, visgroup, &Visgroup::file_id);
        if (found == list.end()) return;
        for_each_list(found->children, [&](const std::vector<Visgroup>& inner) {
            for (const Visgroup& child : inner) ids.insert(child.file_id);
        });
    });
    ObjectIds members = all_objects(level);
    std::erase_if(members, [&](ObjectId id) {
        return std::ranges::none_of(level.editor_info(id)->visgroups, [&](int own) { return ids.contains(own); });
    });
    return with_members(level, members);
}

void show_visgroup(Transaction& edit, int visgroup, bool shown) {
    for (const ObjectId id : visgroup_members(edit.level(), visgroup)) {
        refile(edit, id, [&](EditorInfo& info, bool& hidden) {
            info.visgroup_shown = shown;
            hidden = !shown;
        });
    }
}

void set_draft(Transaction& edit, std::string_view name, std::string text) {
    edit.modify<LevelSettings>(ObjectId::settings,
                               [&](LevelSettings& settings) { settings.drafts[asset_key(name)] = std::move(text); });
}

}  // namespace sconce
