#include "entities/compile/instances.h"

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "entities/compile/compile_entity.h"
#include "entities/compile/compile_solid.h"

namespace sconce {

namespace {

constexpr int max_instance_depth = 16;

/// `level` with the variables of a `func_instance` filled into the keys of its entities.
Level with_variables(Level level, const Entity& instance) {
    std::vector<KeyValue> variables;
    for (const auto& [key, value] : instance.keys) {
        const std::size_t space = value.find(' ');
        if (!has_prefix(key, "replace") || !value.starts_with('$') || space == std::string::npos) continue;
        variables.push_back({value.substr(0, space), value.substr(space + 1)});
    }
    // Longest first, so that $color does not take the start of $color2.
    std::ranges::stable_sort(variables, std::greater(), [](const KeyValue& variable) { return variable.key.size(); });

    const auto filled = [&](std::string_view text) {
        std::string result;
        while (!text.empty()) {
            const auto found =
                std::ranges::find_if(variables, [&](const KeyValue& v) { return has_prefix(text, v.key); });
            result += found != variables.end() ? std::string_view(found->value) : text.substr(0, 1);
            text.remove_prefix(found != variables.end() ? found->key.size() : 1);
        }
        return result;
    };
    if (variables.empty()) return level;
    Level(level).for_each<Entity>([&](ObjectId id, Entity entity) {
        for (KeyValue& pair : entity.keys) pair.value = filled(pair.value);
        level.put(id, std::move(entity));
    });
    return level;
}

}  // namespace

void compile_instance(const KeyReader& keys, Shape& shape, Effects& effects, int& objects_left) {
    const CompileContext& outer = keys.context();
    const auto file =
        fetch_asset(keys, "file", [&](const auto& name) { return outer.assets.instance(name, outer.file); });
    const auto transform = keys.placement();
    if (!file || !transform) return;

    int depth = 0;
    for (const CompileContext* holder = &outer; holder != nullptr; holder = holder->parent, ++depth) {
        if (holder->file == file->path) return keys.warn("file", "the instance holds itself; it is left out");
    }
    objects_left -= static_cast<int>(file->level.objects().size());
    if (depth > max_instance_depth || objects_left < 0) {
        return keys.warn("file", "instances nest too deeply or hold too much; this one is left out");
    }

    const Level level = with_variables(file->level, keys.entity());
    const CompileContext context{outer.classes, outer.assets, outer.materials, outer.warnings,
                                 level,         file->path,   &outer};
    Shape local_shape;
    Effects local_effects;
    level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        if (entity.hidden) return;
        if (id != ObjectId::world) compile_entity(id, entity, context, local_shape, local_effects, objects_left);
        const SolidTraits traits = SolidTraits::of(entity, context.dialect());
        for (const ObjectId solid : level.solids_of(id)) {
            if (level.is_shown(solid)) compile_solid(*level.find<Solid>(solid), traits, context, local_shape);
        }
    });
    for (Actor& actor : local_effects.actors) actor.parts.clear();  // An instance is one part, so nothing in it moves.
    shape.append(local_shape, *transform);
    effects.append(local_effects, *transform);
}

}  // namespace sconce
