#include "entities/edit/wiring.h"

#include <algorithm>
#include <set>
#include <utility>

#include "entities/base/text.h"
#include "entities/edit/savable.h"
#include "entities/scene/actor.h"

namespace sconce {

namespace {

constexpr char escape = '\x1b';

/// Those of the class itself before those that every class inherits.
void add_names(const std::vector<PortDefinition>& ports, std::vector<std::string>& names) {
    for (const PortDefinition& port : ports) {
        if (std::ranges::find(names, port.name) == names.end()) names.push_back(port.name);
    }
    std::ranges::stable_partition(names, [](const std::string& name) {
        return name.find("User") == std::string::npos && name != "Kill" && name != "AddOutput";
    });
}

}  // namespace

void set_connections(Transaction& edit, ObjectId entity, std::vector<Connection> connections) {
    for (Connection& wire : connections) {
        const std::string fields = wire.target + wire.input + wire.parameter;
        if (trim(wire.output).empty()) throw EditRefused("A wire needs an output.");
        refuse_unsavable(wire.output + fields);
        if (fields.find(escape) != std::string::npos)
            throw EditRefused("A wire cannot hold the character that parts its fields.");
        if (fields.find(',') != std::string::npos) wire.separator = escape;
    }
    edit.modify<Entity>(entity, [&](Entity& own) { own.connections = std::move(connections); });
}

ObjectIds wire_targets(const Level& level, ObjectId from, std::string_view target) {
    if (same_name(target, "!self") || same_name(target, "!caller")) return {from};
    ObjectIds by_name;
    ObjectIds by_class;
    level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        if (is_named_by(entity.name(), target)) by_name.insert(id);
        if (is_named_by(entity.classname(), target)) by_class.insert(id);
    });
    return by_name.empty() ? by_class : by_name;
}

std::vector<std::string> output_names(const Entity& entity, const EntityClasses& classes) {
    std::vector<std::string> names;
    if (const EntityClass* own = classes.find(entity.classname())) add_names(own->outputs, names);
    return names;
}

std::vector<std::string> target_names(const Level& level) {
    std::set<std::string> named;
    level.for_each<Entity>([&](ObjectId, const Entity& entity) { named.emplace(entity.name()); });
    named.erase("");
    std::vector<std::string> names(named.begin(), named.end());
    names.insert(names.end(), {"!self", "!activator", "!caller", "!player"});
    return names;
}

std::vector<std::string> input_names(const Level& level, const ObjectIds& targets, const EntityClasses& classes) {
    std::vector<std::string> names;
    for (const ObjectId id : targets) {
        if (const EntityClass* own = classes.find(level.find<Entity>(id)->classname())) add_names(own->inputs, names);
    }
    return names;
}

}  // namespace sconce
