#include "entities/check/check.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "entities/level/file_ids.h"

namespace sconce {

Problems check_level(const CheckInput& input) {
    Problems problems;
    for (const auto check :
         {check_solids, check_assets, check_buried, check_lights, check_wires, check_keys, check_ids})
        check(input, problems);
    std::ranges::stable_sort(problems, {}, [](const Problem& problem) {
        // Darkness comes after what may be its cause, such as a buried lamp.
        const bool is_symptom = problem.kind == "too_dark" || problem.kind == "no_lights";
        return std::tuple(problem.severity, is_symptom, problem.object);
    });
    return problems;
}

std::string describe(const Entity& entity) {
    const std::string name = entity.name().empty() ? "" : fmt::format(" '{}'", entity.name());
    return fmt::format("{} {}{}", entity.classname(), format_file_id(entity.file_id()), name);
}

}  // namespace sconce
