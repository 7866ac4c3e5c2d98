#include "io/map/trenchbroom.h"

#include <map>
#include <string>
#include <string_view>
#include <utility>

namespace sconce {

namespace {

constexpr int max_group_depth = 64;

/// A layer or a group, as the entity that stands for it.
struct Container {
    const Entity* entity = nullptr;
    int file_id = 0;  ///< Of its visgroup or group.
};
/// By `_tb_id`.
using Containers = std::map<std::string_view, Container>;

struct Filing {
    Containers layers;
    Containers groups;

    static const Container* named(const Containers& all, std::string_view id) {
        const auto found = all.find(id);
        return found != all.end() ? &found->second : nullptr;
    }

    /// The entity of the outermost group round `entity`, or itself. Null if the groups form a ring.
    const Entity* outermost(const Entity* entity) const {
        for (int depth = 0; depth < max_group_depth; ++depth) {
            const Container* group = named(groups, entity->value("_tb_group"));
            if (group == nullptr) return entity;
            entity = group->entity;
        }
        return nullptr;
    }

    const Container* layer_of(const Entity& entity) const {
        const Entity* top = outermost(&entity);
        if (top == nullptr) return nullptr;
        return named(layers, top->value(top->value("_tb_type") == "_tb_layer" ? "_tb_id" : "_tb_layer"));
    }

    bool omitted(const Entity& entity) const {
        const Container* layer = layer_of(entity);
        return layer != nullptr && layer->entity->value("_tb_layer_omit_from_export") == "1";
    }

    /// `info`, filed where `entity` says. Only what is in no group is a member of a visgroup.
    EditorInfo filed(EditorInfo info, const Entity& entity) const {
        const Container* group = outermost(&entity) != nullptr ? named(groups, entity.value("_tb_group")) : nullptr;
        if (group != nullptr) {
            info.group = group->file_id;
        } else if (const Container* layer = layer_of(entity)) {
            info.visgroups = {layer->file_id};
        }
        info.visgroup_shown = !omitted(entity);
        return info;
    }
};

}  // namespace

void adopt_layers_and_groups(Level& level) {
    const Level read = level;  // Keeps the entities that are pointed to.
    LevelSettings settings = level.settings();
    Filing filing;
    read.for_each<Entity>([&](ObjectId, const Entity& entity) {
        const std::string_view type = entity.value("_tb_type");
        const std::string_view id = entity.value("_tb_id");
        const int number = static_cast<int>(settings.visgroups.size()) + 1;
        if (id.empty()) return;
        if (type == "_tb_group") filing.groups.try_emplace(id, Container{&entity, level.new_file_id()});
        if (type == "_tb_layer" && filing.layers.try_emplace(id, Container{&entity, number}).second)
            settings.visgroups.push_back({number, std::string(entity.value("_tb_name"))});
    });
    if (filing.layers.empty() && filing.groups.empty()) return;

    level.put(ObjectId::settings, std::move(settings));
    for (const auto& [id, group] : filing.groups) level.add(Group{group.file_id, filing.filed({}, *group.entity)});
    read.for_each<Entity>([&](ObjectId id, const Entity& original) {
        if (id == ObjectId::world) return;
        Entity entity = original;
        const Container* own = Filing::named(filing.groups, entity.value("_tb_id"));
        entity.hidden = filing.omitted(original);
        entity.editor = filing.filed(entity.editor, original);
        if (own != nullptr && own->entity == &original) {
            entity.editor.group = own->file_id;
            entity.editor.visgroups.clear();
        }
        level.put(id, std::move(entity));
    });
}

}  // namespace sconce
