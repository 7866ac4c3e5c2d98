#include "entities/classes/entity_class.h"

#include <algorithm>

#include "entities/base/text.h"

namespace sconce {
namespace {

void merge_ports(std::vector<PortDefinition>& ports, const std::vector<PortDefinition>& more) {
    for (const PortDefinition& port : more) {
        const auto same = [&](const PortDefinition& known) { return same_name(known.name, port.name); };
        if (std::ranges::none_of(ports, same)) ports.push_back(port);
    }
}

}  // namespace

const KeyDefinition* EntityClass::find_key(std::string_view key) const {
    const auto found = std::ranges::find_if(keys, [&](const KeyDefinition& own) { return same_name(own.name, key); });
    return found == keys.end() ? nullptr : &*found;
}

void EntityClass::define(KeyDefinition key) {
    if (const KeyDefinition* known = find_key(key.name)) {
        keys[known - keys.data()] = std::move(key);
    } else {
        keys.push_back(std::move(key));
    }
}

void EntityClass::inherit(const EntityClass& base) {
    if (!size) size = base.size;
    if (!color) color = base.color;
    if (icon.empty()) icon = base.icon;
    if (box_keys.empty()) box_keys = base.box_keys;
    sphere_keys.insert(sphere_keys.end(), base.sphere_keys.begin(), base.sphere_keys.end());
    for (const KeyDefinition& key : base.keys) define(key);
    merge_ports(inputs, base.inputs);
    merge_ports(outputs, base.outputs);
}

void EntityClasses::add(EntityClass entity_class) {
    const std::string key = to_lower(entity_class.name);
    classes_[key] = std::move(entity_class);
}

const EntityClass* EntityClasses::find(std::string_view name) const {
    const auto found = classes_.find(to_lower(name));
    return found == classes_.end() ? nullptr : &found->second;
}

const EntityClass* EntityClasses::describe(const Entity& entity, Dialect dialect) const {
    if (is_quake_light(entity, dialect)) return find("QuakeLight");
    if (dialect == Dialect::quake && same_name(entity.classname(), "worldspawn")) return find("QuakeWorld");
    return find(entity.classname());
}

bool is_quake_light(const Entity& entity, Dialect dialect) {
    if (dialect != Dialect::quake || !has_prefix(entity.classname(), "light")) return false;
    // Quake 2 spells its lone strength `_light`; a Source light has a colour there.
    const auto color = parse_numbers(entity.value("_light"));
    return !color || color->size() < 3;
}

}  // namespace sconce
