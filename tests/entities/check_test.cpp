#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

std::vector<std::string_view> kinds(TestLevel& made) {
    std::vector<std::string_view> found;
    for (const Problem& problem : made.workspace.project().check()) found.push_back(problem.kind);
    return found;
}

TEST(Check, FindsEachKindOfProblemOnceWithErrorsFirst) {
    TestLevel made;
    made.box({{0, 0, 0}, {64, 64, 64}});
    made.entity("light", {32, 32, 100}, {{"targetname", "lamp"}});
    EXPECT_THAT(kinds(made), testing::IsEmpty());

    const ObjectId open = made.box({{100, 0, 0}, {164, 64, 64}}, "gone/stone");
    made.entity("light", {32, 32, 32}, {{"_light", "bright"}});
    made.entity("env_cubemap", {16, 16, 16});
    made.entity("prop_static", {0, 0, 80}, {{"model", "gone.obj"}});
    made.entity("color_correction", {0, 0, 80}, {{"filename", "gone.cube"}});
    const ObjectId relay = made.entity("logic_relay", {0, 0, 80}, {{"id", "3"}});
    made.edit([&](Transaction& edit) {
        edit.modify<Solid>(open, [](Solid& solid) { solid.sides.pop_back(); });
        edit.modify<Entity>(relay, [](Entity& entity) {
            entity.connections = {{"OnTrigger", "LAM*"}, {"OnTrigger", "!player"}, {"OnTrigger", "door"}};
        });
    });
    EXPECT_THAT(kinds(made),
                testing::ElementsAre("invalid_solid", "duplicate_id", "missing_material", "light_in_solid", "bad_key",
                                     "probe_in_solid", "missing_model", "missing_lut", "wire_to_nothing"));
}

}  // namespace
}  // namespace sconce::test
