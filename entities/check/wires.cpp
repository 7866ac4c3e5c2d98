// Outputs, and lights' targets, that name no entity.

#include <fmt/format.h>

#include "entities/base/text.h"
#include "entities/check/check.h"

namespace sconce {

void check_wires(const CheckInput& input, Problems& problems) {
    std::set<std::string> names{"player"};  // A wire may also name a class.
    bool has_instances = false;
    input.level.for_each<Entity>([&](ObjectId, const Entity& entity) {
        names.insert({to_lower(entity.name()), to_lower(entity.classname())});
        has_instances |= same_name(entity.classname(), "func_instance");
    });
    names.erase("");

    const auto exists = [&](std::string_view target) {
        // The game fills in names such as !activator, and an instance its $variables. Instances make names of their
        // own.
        if (target.starts_with('!') || target.find('$') != target.npos) return true;
        if (has_instances && target.find_first_of("@-") != target.npos) return true;
        const std::string stem = to_lower(target.substr(0, target.find('*')));
        const auto next = names.lower_bound(stem);
        return next != names.end() && (stem.size() < target.size() ? next->starts_with(stem) : *next == stem);
    };
    input.level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        const auto report = [&](std::string_view what, std::string_view target) {
            problems.push_back(
                {Problem::Severity::warning, "wire_to_nothing", id, line_of(entity.source),
                 fmt::format("{} of {} names '{}', and nothing has that name", what, describe(entity), target)});
        };
        for (const Connection& wire : entity.connections) {
            if (!exists(wire.target)) report(wire.output, wire.target);
        }
        if (const std::string_view target = entity.value("target");
            entity.is_light() && !target.empty() && !exists(target))
            report("the target", target);
    });
}

}  // namespace sconce
