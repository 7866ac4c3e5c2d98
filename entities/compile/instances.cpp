#include "entities/compile/instances.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "entities/compile/compile_entity.h"
#include "entities/compile/compile_solid.h"
#include "entities/level/file_ids.h"

namespace sconce {

namespace {

constexpr int max_instance_depth = 16;
/// Variables that hold variables multiply too.
constexpr std::size_t longest_value = 65536;

/// Makes the names of one copy of a file differ from those of another.
class NameFixup {
public:
    explicit NameFixup(const Entity& instance)
        : own_(trim(instance.name())), style_(parse_integer(instance.value("fixup_style")).value_or(0)) {
        if (own_.empty()) own_ = "InstanceAuto" + format_file_id(instance.file_id());
    }

    const std::string& instance_name() const { return own_; }

    std::string operator()(std::string_view name) const {
        if (name.empty() || name.starts_with('@') || name.starts_with('!') || style_ == 2) return std::string(name);
        // A parent's name may be followed by that of an attachment.
        const std::size_t end = std::min(name.find(','), name.size());
        return style_ == 1 ? fmt::format("{}-{}{}", name.substr(0, end), own_, name.substr(end))
                           : fmt::format("{}-{}", own_, name);
    }

private:
    std::string own_;
    int style_;  ///< 0 puts the instance's name first, 1 last, 2 nowhere.
};

/// The `replace01` keys and their kin.
class Variables {
public:
    explicit Variables(const Entity& instance) {
        for (const auto& [key, value] : instance.keys) {
            const std::size_t end = std::min(value.find_first_of(" \t"), value.size());
            if (has_prefix(key, "replace") && value.starts_with('$') && end > 1)
                variables_.push_back({value.substr(0, end), value.substr(std::min(end + 1, value.size()))});
        }
        // Longest first, so that $color does not take the start of $color2.
        std::ranges::stable_sort(variables_, std::greater(),
                                 [](const KeyValue& variable) { return variable.key.size(); });
    }

    /// Returns false if the text grows too long.
    bool fill(std::string& text, std::size_t from = 0) const {
        for (std::size_t at = text.find('$', from); at != std::string::npos; at = text.find('$', at)) {
            const auto found = std::ranges::find_if(variables_, [&](const KeyValue& variable) {
                return has_prefix(std::string_view(text).substr(at), variable.key);
            });
            if (found != variables_.end()) text.replace(at, found->key.size(), found->value);
            at += found != variables_.end() ? found->value.size() : 1;
            if (text.size() > longest_value) return false;
        }
        return true;
    }

private:
    std::vector<KeyValue> variables_;
};

/// The two halves of "instance:NAME;Port".
std::optional<std::pair<std::string, std::string>> inner_port(std::string_view port) {
    constexpr std::string_view mark = "instance:";
    const std::size_t end = port.find(';');
    if (!has_prefix(port, mark) || end == std::string_view::npos) return std::nullopt;
    return {{std::string(port.substr(mark.size(), end - mark.size())), std::string(port.substr(end + 1))}};
}

bool holds_a_name(std::string_view key, const EntityClass* entity_class) {
    const KeyDefinition* known = entity_class != nullptr ? entity_class->find_key(key) : nullptr;
    if (known != nullptr && (known->type == KeyType::entity_name || known->type == KeyType::entity_reference))
        return true;
    constexpr std::array everywhere{"targetname", "target", "parentname", "lightingorigin", "filtername"};
    return std::ranges::any_of(everywhere, [&](const char* name) { return same_name(name, key); });
}

/// `level` as one `func_instance` has it: variables filled in, names fixed up, and the outputs that the instance has
/// for its entities handed to those. Nothing if a value grows too long.
std::optional<Level> as_placed(const Level& level, const Entity& instance, const CompileContext& outer) {
    const Variables variables(instance);
    const NameFixup fixed(instance);
    Level placed = level;
    bool fits = true;
    level.for_each<Entity>([&](ObjectId id, Entity entity) {
        if (id == ObjectId::world) return;
        // An instance may hand a variable on under the same name: "$color $color".
        for (auto& [key, value] : entity.keys) fits = fits && variables.fill(value, has_prefix(key, "replace") ? 1 : 0);
        for (Connection& wire : entity.connections) {
            fits = fits && variables.fill(wire.target) && variables.fill(wire.input) && variables.fill(wire.parameter);
            wire.target = fixed(wire.target);
        }
        for (const Connection& wire : instance.connections) {
            const auto port = inner_port(wire.output);
            if (port && same_name(port->first, entity.name()))
                entity.connections.emplace_back(through_instance(wire, outer.level)).output = port->second;
        }
        if (same_name(entity.classname(), "func_instance")) entity.set("targetname", NameFixup(entity).instance_name());
        const EntityClass* entity_class = outer.classes.describe(entity, outer.dialect());
        for (auto& [key, value] : entity.keys) {
            if (holds_a_name(key, entity_class)) value = fixed(value);
        }
        placed.put(id, std::move(entity));
    });
    return fits ? std::optional(std::move(placed)) : std::nullopt;
}

/// A side's id means something only in its own file, and a probe must not take faces of the level or of another copy.
/// So the ids of a copy are mixed with that of its `func_instance`, into negative numbers, which Hammer never uses.
/// This is Fibonacci hashing: the factor is 2³² over the golden ratio.
void localise_side_ids(int instance_id, Shape& shape, Effects& effects) {
    const auto local = [instance_id](int side_id) {
        const std::uint32_t mixed =
            (static_cast<std::uint32_t>(side_id) + static_cast<std::uint32_t>(instance_id) * 0x9E3779B9U) * 0x9E3779B9U;
        return -1 - static_cast<int>(mixed & 0x7FFFFFFFU);
    };
    for (Brush& brush : shape.brushes) {
        for (Face& face : brush.faces) face.file_id = local(face.file_id);
    }
    for (Probe& probe : effects.probes) std::ranges::transform(probe.sides, probe.sides.begin(), local);
}

/// Counts what a file would bring in, so that too much is refused before any of it is made. Files that are named
/// through variables are not seen here; they count when they are compiled.
class Expansion {
public:
    explicit Expansion(AssetSource& assets) : assets_(assets) {}

    double of(const InstanceFile& file, int depth = 0) {
        // A ring counts once round, and is reported where it closes.
        const auto [known, is_new] = sizes_.try_emplace(file.path, 0);
        if (!is_new || depth > max_instance_depth) return known->second;
        auto size = static_cast<double>(file.level.objects().size());
        file.level.for_each<Entity>([&](ObjectId, const Entity& entity) {
            if (entity.hidden || !same_name(entity.classname(), "func_instance")) return;
            if (const auto inner = fetch(entity, file)) size += of(*inner, depth + 1);
        });
        return known->second = size;
    }

private:
    std::shared_ptr<const InstanceFile> fetch(const Entity& instance, const InstanceFile& holder) const {
        try {
            return assets_.instance(std::string(instance.value("file")), holder.path);
        } catch (const InputError&) {
            return nullptr;  // Compiling it says what is wrong.
        }
    }

    AssetSource& assets_;
    std::map<std::string, double> sizes_;
};

}  // namespace

void compile_instance(const KeyReader& keys, Shape& shape, Effects& effects, int& objects_left) {
    const CompileContext& outer = keys.context();
    const auto file =
        fetch_asset(keys, "file", [&](const auto& name) { return outer.assets.instance(name, outer.file); });
    const auto transform = keys.placement();
    if (!file || !transform) return;
    const auto refuse = [&](const std::string& cause) {
        outer.warn(keys.line("file"), cause + std::string(instance_refused));
    };

    int depth = 0;
    for (const CompileContext* holder = &outer; holder != nullptr; holder = holder->parent, ++depth) {
        if (holder->file == file->path) return refuse(fmt::format("'{}' holds itself", keys.text("file")));
    }
    if (depth > max_instance_depth) return refuse(fmt::format("instances nest more than {} deep", max_instance_depth));
    const int own_objects = static_cast<int>(file->level.objects().size());
    if ((outer.parent == nullptr ? Expansion(outer.assets).of(*file) : own_objects) > objects_left)
        return refuse(fmt::format("the level's instances would hold more than {} objects", max_instanced_objects));
    objects_left -= own_objects;
    const std::optional<Level> level = as_placed(file->level, keys.entity(), outer);
    if (!level) return refuse(fmt::format("its variables make a value of more than {} bytes", longest_value));

    const CompileContext context{outer.classes, outer.assets, outer.materials, outer.warnings,
                                 *level,        file->path,   &outer};
    Shape local_shape;
    Effects local_effects;
    level->for_each<Entity>([&](ObjectId id, const Entity& entity) {
        if (entity.hidden) return;
        if (id != ObjectId::world) compile_entity(id, entity, context, local_shape, local_effects, objects_left);
        const SolidTraits traits = SolidTraits::of(entity, context.dialect());
        for (const ObjectId solid : level->solids_of(id)) {
            if (level->is_shown(solid)) compile_solid(*level->find<Solid>(solid), traits, context, local_shape);
        }
    });
    for (Actor& actor : local_effects.actors) actor.parts.clear();  // An instance is one part, so nothing in it moves.
    localise_side_ids(keys.entity().file_id(), local_shape, local_effects);
    shape.append(local_shape, *transform);
    effects.append(local_effects, *transform);
}

Connection through_instance(Connection wire, const Level& level) {
    const auto port = inner_port(wire.input);
    if (!port) return wire;
    const std::string target = wire.target;
    level.for_each<Entity>([&](ObjectId, const Entity& entity) {
        if (!same_name(entity.classname(), "func_instance") || !same_name(entity.name(), target)) return;
        wire.target = NameFixup(entity)(port->first);
        wire.input = port->second;
    });
    return wire;
}

}  // namespace sconce
