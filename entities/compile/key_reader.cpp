#include "entities/compile/key_reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "entities/base/text.h"
#include "entities/geometry/angles.h"

namespace sconce {

KeyReader::KeyReader(const Entity& entity, const CompileContext& context)
    : entity_(entity), context_(context), class_(context.classes.describe(entity, context.dialect())) {}

bool KeyReader::has(std::string_view key) const {
    return !trim(entity_.value(key)).empty();
}

std::string KeyReader::text(std::string_view key) const {
    return std::string(has(key) ? trim(entity_.value(key)) : default_of(key));
}

std::vector<double> KeyReader::numbers(std::string_view key) const {
    const auto sane = [](double number) { return std::abs(number) <= 1e9; };  // Keeps later sums finite.
    if (const auto numbers = parse_numbers(text(key)); numbers && std::ranges::all_of(*numbers, sane)) return *numbers;
    warn(key, fmt::format("'{}' is not a usable number; the default is used", text(key)));
    return parse_numbers(default_of(key)).value_or(std::vector<double>());
}

double KeyReader::number(std::string_view key) const {
    const std::vector<double> all = numbers(key);
    return all.empty() ? 0 : all.front();
}

glm::dvec3 KeyReader::vector(std::string_view key) const {
    const std::vector<double> all = numbers(key);
    if (all.size() == 3) return {all[0], all[1], all[2]};
    if (!all.empty()) warn(key, fmt::format("'{}' is not three numbers; the default is used", text(key)));
    return parse_vector(default_of(key)).value_or(glm::dvec3(0));
}

bool KeyReader::spawn_flag(unsigned bit) const {
    return (static_cast<unsigned>(parse_integer(text("spawnflags")).value_or(0)) & bit) != 0;
}

glm::vec3 KeyReader::triple(std::string_view key) const {
    const std::vector<double> all = numbers(key);
    return all.size() > 3 ? glm::dvec3(all[0], all[1], all[2]) : vector(key);
}

std::optional<glm::dmat4> KeyReader::placement(double scale) const {
    const glm::dvec3 origin = vector("origin");
    if (glm::length(origin) < 2 * world_extent) return sconce::placement(origin, entity_.angles(), scale);
    warn("origin", "it lies beyond the world; the entity is left out");
    return std::nullopt;
}

std::optional<glm::dvec3> KeyReader::origin_of(std::string_view key) const {
    if (!has(key)) return std::nullopt;
    const std::string name = text(key);
    std::optional<glm::dvec3> origin;
    context_.level.for_each<Entity>([&](ObjectId, const Entity& other) {
        if (!origin && same_name(other.name(), name)) origin = other.origin();
    });
    if (!origin) warn(key, fmt::format("no entity is named '{}'", name));
    return origin;
}

std::optional<glm::dvec3> KeyReader::target_direction() const {
    const glm::dvec3 offset = origin_of("target").value_or(entity_.origin()) - entity_.origin();
    return std::isnormal(glm::length(offset)) ? std::optional(glm::normalize(offset)) : std::nullopt;
}

int KeyReader::line(std::string_view key) const {
    const KeyNode* pair = entity_.source ? entity_.source->find_pair(key) : nullptr;
    return pair != nullptr ? pair->line : line_of(entity_.source);
}

void KeyReader::warn(std::string_view key, const std::string& cause) const {
    context_.warn(line(key), fmt::format("{}, key '{}': {}", entity_.classname(), key, cause));
}

std::string_view KeyReader::default_of(std::string_view key) const {
    const KeyDefinition* definition = class_ != nullptr ? class_->find_key(key) : nullptr;
    return definition != nullptr ? std::string_view(definition->default_value) : std::string_view();
}

}  // namespace sconce
