#include "io/vmf/level_budget.h"

#include <fmt/format.h>

#include <string_view>

namespace sconce {

namespace {

constexpr std::size_t most_objects = 500'000;
constexpr std::size_t most_faces = 1'500'000;
constexpr std::size_t most_displaced_vertices = 5'000'000;

void require_within(std::size_t count, std::size_t limit, std::string_view what, const std::string& file, int line) {
    if (count > limit)
        throw InputError(file, line, fmt::format("the level has too many {}: the limit is {}", what, limit));
}

}  // namespace

void LevelBudget::count(const Solid& solid) {
    const int line = line_of(solid.source);
    count_object(line);
    for (const Side& side : solid.sides) displaced_ += side.displacement ? side.displacement->vertices.size() : 0;
    require_within(sides_ += solid.sides.size(), most_faces, "faces", file_, line);
    require_within(displaced_, most_displaced_vertices, "displacement vertices", file_, line);
}

void LevelBudget::count_object(int line) {
    require_within(++objects_, most_objects, "brushes and entities", file_, line);
}

}  // namespace sconce
