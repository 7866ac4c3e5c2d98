#include "entities/level/file_ids.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#include "entities/base/text.h"

namespace sconce {
namespace {

constexpr int max_file_id = std::numeric_limits<int>::max();

/// The id after which the longest run of free ones starts, from `last` on.
std::int64_t start_of_widest_gap(std::int64_t last, std::vector<int> ids) {
    std::erase_if(ids, [&](int id) { return id <= last; });
    ids.push_back(max_file_id);
    std::ranges::sort(ids);
    std::int64_t start = last;
    std::int64_t widest = 0;
    for (const int id : ids) {
        if (id - last > widest) {
            widest = id - last;
            start = last;
        }
        last = id;
    }
    return start;
}

}  // namespace

int to_file_id(double number) {
    if (std::abs(number) <= max_file_id) return static_cast<int>(number);
    const auto low_bits = static_cast<std::uint32_t>(static_cast<std::int64_t>(std::fmod(number, 0x1p32)));
    return static_cast<int>(low_bits | 0x8000'0000U);
}

std::optional<int> parse_file_id(std::string_view text) {
    const std::optional<double> number = parse_number(text);
    return number ? std::optional(to_file_id(*number)) : std::nullopt;
}

std::string format_file_id(int id) {
    return std::to_string(static_cast<std::uint32_t>(id));
}

void avoid_large_file_ids(Level& level) {
    std::vector<int> object_ids;
    std::vector<int> side_ids;
    level.for_each<Entity>([&](ObjectId, const Entity& entity) { object_ids.push_back(entity.file_id()); });
    level.for_each<Group>([&](ObjectId, const Group& group) { object_ids.push_back(group.file_id); });
    level.for_each<Solid>([&](ObjectId, const Solid& solid) {
        object_ids.push_back(solid.file_id);
        for (const Side& side : solid.sides) side_ids.push_back(side.file_id);
    });
    Level::LastIds& last = level.last_ids();
    last.file = start_of_widest_gap(last.file, std::move(object_ids));
    last.side = start_of_widest_gap(last.side, std::move(side_ids));
}

}  // namespace sconce
