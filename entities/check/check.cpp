#include "entities/check/check.h"

#include <fmt/format.h>

#include <algorithm>

#include "entities/level/file_ids.h"

namespace sconce {

Problems check_level(const CheckInput& input) {
    Problems problems;
    for (const auto check :
         {check_solids, check_assets, check_buried, check_lights, check_wires, check_keys, check_ids})
        check(input, problems);
    std::ranges::stable_sort(problems, {},
                             [](const Problem& problem) { return std::pair(problem.severity, problem.object); });
    return problems;
}

std::string describe(const Entity& entity) {
    const std::string name = entity.name().empty() ? "" : fmt::format(" '{}'", entity.name());
    return fmt::format("{} {}{}", entity.classname(), format_file_id(entity.file_id()), name);
}

}  // namespace sconce
