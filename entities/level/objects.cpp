#include "entities/level/objects.h"

#include <algorithm>

#include "entities/base/text.h"
#include "entities/level/file_ids.h"

namespace sconce {
namespace {

auto last_of(auto& keys, std::string_view key) {
    return std::find_if(keys.rbegin(), keys.rend(), [&](const KeyValue& pair) { return same_name(pair.key, key); });
}

}  // namespace

Polyhedron Solid::polyhedron() const {
    std::vector<PlanePoints> planes(sides.size());
    std::ranges::transform(sides, planes.begin(), &Side::points);
    return intersect_half_spaces(planes);
}

bool Solid::has_displacement() const {
    return std::ranges::any_of(sides, [](const Side& side) { return side.displacement.has_value(); });
}

const std::string* Entity::find(std::string_view key) const {
    const auto found = last_of(keys, key);
    return found == keys.rend() ? nullptr : &found->value;
}

std::string_view Entity::value(std::string_view key) const {
    const std::string* found = find(key);
    return found ? std::string_view(*found) : std::string_view();
}

void Entity::set(std::string_view key, std::string new_value) {
    if (const auto found = last_of(keys, key); found != keys.rend()) {
        found->value = std::move(new_value);
    } else {
        keys.push_back({std::string(key), std::move(new_value)});
    }
}

void Entity::erase(std::string_view key) {
    std::erase_if(keys, [&](const KeyValue& pair) { return same_name(pair.key, key); });
}

int Entity::file_id() const {
    return parse_file_id(value("id")).value_or(0);
}

glm::dvec3 Entity::origin() const {
    return parse_vector(value("origin")).value_or(glm::dvec3(0));
}

glm::dvec3 Entity::angles() const {
    if (const auto angles = parse_vector(value("angles"))) return *angles;
    const double yaw = parse_number(value("angle")).value_or(0);
    if (yaw == -1) return {-90, 0, 0};
    if (yaw == -2) return {90, 0, 0};
    return {0, yaw, 0};
}

bool Entity::is_light() const {
    return has_prefix(classname(), "light") || has_prefix(classname(), "newlight");
}

}  // namespace sconce
