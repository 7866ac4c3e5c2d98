// Solids that are not closed convex bodies, and displacements that cannot be built.

#include <fmt/format.h>

#include "entities/check/check.h"
#include "entities/level/file_ids.h"

namespace sconce {

void check_solids(const CheckInput& input, Problems& problems) {
    input.level.for_each<Solid>([&](ObjectId id, const Solid& solid) {
        if (solid.patch) return;
        const auto report = [&](Problem::Severity severity, std::string_view kind, const SourceBlock& where,
                                std::string_view what) {
            problems.push_back(
                {severity, kind, id, line_of(where), fmt::format("solid {} {}", format_file_id(solid.file_id), what)});
        };
        if (solid.sides.empty())
            return report(Problem::Severity::error, "invalid_solid", solid.source, "has no sides that could be read");
        const Polyhedron body = solid.polyhedron();
        if (!body.valid()) return report(Problem::Severity::error, "invalid_solid", solid.source, describe(body.fault));
        for (std::size_t i = 0; i < solid.sides.size(); ++i) {
            const Side& side = solid.sides[i];
            if (side.displacement && body.faces[i].size() != 4) {
                report(Problem::Severity::error, "invalid_solid", side.source,
                       "has a displacement on a side without four corners");
            } else if (body.faces[i].empty()) {
                return report(Problem::Severity::warning, "unused_side", side.source,
                              "has a side that does not touch it");
            }
        }
    });
}

}  // namespace sconce
