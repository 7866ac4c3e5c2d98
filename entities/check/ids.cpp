// Ids that two objects of one kind share. Hammer counts solids, entities, groups and sides apart.

#include <fmt/format.h>

#include "entities/check/check.h"
#include "entities/level/file_ids.h"

namespace sconce {

void check_ids(const CheckInput& input, Problems& problems) {
    std::set<std::pair<std::string_view, int>> used;
    const auto claim = [&](std::string_view kind, int file_id, ObjectId id, const SourceBlock& where) {
        if (file_id == 0 || used.emplace(kind, file_id).second) return;
        problems.push_back({Problem::Severity::error, "duplicate_id", id, line_of(where),
                            fmt::format("another {} has the id {} too", kind, format_file_id(file_id))});
    };
    input.level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        if (id != ObjectId::world) claim("entity", entity.file_id(), id, entity.source);
    });
    input.level.for_each<Group>(
        [&](ObjectId id, const Group& group) { claim("group", group.file_id, id, group.source); });
    input.level.for_each<Solid>([&](ObjectId id, const Solid& solid) {
        claim("solid", solid.file_id, id, solid.source);
        for (const Side& side : solid.sides) claim("side", side.file_id, id, side.source);
    });
}

}  // namespace sconce
