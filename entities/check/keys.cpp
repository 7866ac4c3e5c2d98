// Keys that the compile step cannot use, and whatever is wrong inside instances.

#include <fmt/format.h>

#include "entities/check/check.h"
#include "entities/compile/instances.h"

namespace sconce {

void check_keys(const CheckInput& input, Problems& problems) {
    std::set<std::string> seen;
    input.level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        for (const Diagnostic& warning : input.compiler.warnings_of(input.level, id)) {
            const bool own = warning.file == input.file;
            const bool about_asset =
                own ? warning.cause.ends_with("was not found") : !entity.find("file");  // check_assets has those.
            if (about_asset || (!own && !seen.insert(warning.cause).second)) continue;
            const bool refused = warning.cause.ends_with(instance_refused);
            problems.push_back({refused ? Problem::Severity::error : Problem::Severity::warning,
                                own && !refused ? "bad_key" : "bad_instance", id,
                                own ? warning.line : line_of(entity.source),
                                fmt::format("{}: {}", describe(entity), own ? warning.cause : warning.text())});
        }
    });
}

}  // namespace sconce
