// Lamps and probes inside solids, where they light or see nothing.

#include <fmt/format.h>

#include <algorithm>

#include "entities/base/text.h"
#include "entities/check/check.h"
#include "entities/geometry/spatial_index.h"

namespace sconce {

void check_buried(const CheckInput& input, Problems& problems) {
    std::vector<const Brush*> brushes;
    std::vector<SpatialIndex::Entry> entries;
    for (const auto& [id, part] : input.scene.parts) {
        for (const Brush& brush : part.shape->brushes) {
            if (brush.solidity == Solidity::clear) continue;
            entries.push_back({brush.bounds, static_cast<std::uint32_t>(brushes.size())});
            brushes.push_back(&brush);
        }
    }
    const SpatialIndex index(entries);

    input.level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        const bool probe = same_name(entity.classname(), "env_cubemap");
        const bool sun =
            same_name(entity.classname(), "light_environment") || same_name(entity.classname(), "newLight_Dir");
        if (entity.hidden || sun || (!probe && !entity.is_light())) return;
        const glm::dvec3 origin = entity.origin();
        const auto holds = [&](std::uint32_t key) {
            return std::ranges::all_of(brushes[key]->faces,
                                       [&](const Face& face) { return face.plane.distance(origin) < -0.1; });
        };
        if (std::ranges::none_of(index.overlapping({origin, origin}), holds)) return;
        problems.push_back({Problem::Severity::warning, probe ? "probe_in_solid" : "light_in_solid", id,
                            line_of(entity.source), fmt::format("{} is inside a solid", describe(entity))});
    });
}

}  // namespace sconce
