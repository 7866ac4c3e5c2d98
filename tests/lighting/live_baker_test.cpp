#include "lighting/live_baker.h"

#include <gtest/gtest.h>

#include <random>
#include <semaphore>
#include <thread>

#include "entities/base/text.h"
#include "entities/edit/organise.h"
#include "lighting/lit_geometry.h"
#include "lighting/meter.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

std::vector<glm::vec3> floor_readings(const Scene& scene) {
    const LightMeter meter(scene);
    std::vector<glm::vec3> readings;
    for (int i = 0; i < 400; ++i) {
        if (const auto light = meter.read({i % 20 * 25 - 240, i / 20 * 25 - 240, 0}, {0, 0, 1}))
            readings.push_back(*light);
    }
    return readings;
}

void expect_light_of_a_fresh_bake(TestLevel& made) {
    const std::vector<glm::vec3> live = floor_readings(made.workspace.project().scene());
    const std::vector<glm::vec3> fresh = floor_readings(made.bake());
    ASSERT_EQ(live.size(), fresh.size());
    double error = 0;
    for (std::size_t i = 0; i < live.size(); ++i)
        error += glm::distance(live[i], fresh[i]) / glm::length(fresh[i]) / static_cast<double>(live.size());
    std::printf("mean difference %.3f%%\n", 100 * error);
    EXPECT_LT(error, 0.01);
}

class LiveBake : public testing::TestWithParam<int> {};

TEST_P(LiveBake, EndsWithinOnePercentOfAFreshBakeAfterAnyEdits) {
    std::mt19937 random(GetParam());
    const auto any = [&](int least, int most) { return least + static_cast<int>(random() % (most - least + 1)); };
    const auto anywhere = [&] { return glm::dvec3{any(-220, 220), any(-220, 220), any(130, 180)}; };
    TestLevel made;
    made.room({{-256, -256, 0}, {256, 256, 192}}, "dev/grid_light");
    std::vector lamps{made.entity("light", anywhere()), made.entity("light_spot", anywhere())};

    Scene& scene = made.workspace.project().scene();
    std::counting_semaphore<> news(0);
    LiveBaker baker(BakeQuality::normal, [&] { news.release(); });
    baker.update(scene, all_parts(scene));
    made.workspace.on_news = [&](const Workspace::News& what) { baker.update(scene, what.changes.parts); };
    const auto settle = [&] {
        while (!baker.status().settled) news.acquire();
        if (const std::optional<BakeResult> result = baker.take_result()) apply_bake(scene, *result);
    };
    const auto set = [&](const char* key, const std::string& value) {
        made.edit(
            [&](Transaction& edit) { set_key(edit, {lamps[any(0, static_cast<int>(lamps.size()) - 1)]}, key, value); });
    };

    for (int step = 0; step < 12; ++step) {
        const glm::dvec3 corner = anywhere() * glm::dvec3(1, 1, 0);
        switch (any(step < 5 ? 0 : 1, 5)) {
            case 0: made.box({corner, corner + glm::dvec3(32, 64, 100)}, "dev/grid_red"); break;
            case 1: lamps.push_back(made.entity("light", anywhere())); break;
            case 2:
                set("_light", "255 " + std::to_string(any(50, 255)) + " 90 " + std::to_string(any(20, 4000)));
                break;
            case 3: set("_switchable", std::to_string(any(0, 1))); break;
            default: set("origin", format_vector(anywhere()));
        }
        if (any(0, 1) == 0) settle();
    }
    settle();

    expect_light_of_a_fresh_bake(made);
}

/// No edit waits for the baker. The pauses between them only vary the stage that each one interrupts.
TEST_P(LiveBake, EndsWithTheRightLightAfterAStormOfEdits) {
    std::mt19937 random(GetParam());
    const auto any = [&](std::size_t count) { return static_cast<int>(random() % count); };
    const auto on_floor = [&] { return glm::dvec3{any(400) - 220, any(400) - 220, 0}; };
    TestLevel made;
    made.room({{-256, -256, 0}, {256, 256, 192}}, "dev/grid_light");
    std::vector things{made.entity("light", {0, 0, 170})};
    const std::size_t room_built = made.workspace.project().document().position();

    Scene& scene = made.workspace.project().scene();
    std::counting_semaphore<> news(0);
    LiveBaker baker(BakeQuality::normal, [&] { news.release(); });
    baker.update(scene, all_parts(scene));
    made.workspace.on_news = [&](const Workspace::News& what) { baker.update(scene, what.changes.parts); };
    const auto take_result = [&] {
        if (const std::optional<BakeResult> result = baker.take_result()) apply_bake(scene, *result);
    };
    const auto change_one = [&](const std::function<void(Transaction&, const ObjectIds&)>& change) {
        const ObjectId id = things[any(things.size())];
        if (id != things[0] && made.level().object(id))
            made.workspace.edit("", [&](Transaction& edit) { change(edit, {id}); });
    };

    for (int step = 0; step < 200; ++step) {
        const glm::dvec3 place = on_floor();
        const std::size_t position = made.workspace.project().document().position();
        switch (any(10)) {
            case 0: things.push_back(made.box({place, place + glm::dvec3(32, 32, 64)}, "dev/grid_red")); break;
            case 1: things.push_back(made.entity("light", place + glm::dvec3(0, 0, 150))); break;
            case 2: change_one([](Transaction& edit, const ObjectIds& one) { edit.erase(*one.begin()); }); break;
            case 3: change_one(hide_objects); break;
            case 4: made.workspace.travel_to(std::max(room_built + 2, position) - 2); break;
            case 5: made.workspace.travel_to(position + 1); break;
            case 6: made.workspace.reload_assets(); break;
            case 7:
                made.edit([&](Transaction& edit) {
                    set_draft(edit, "materials/dev/grid_light.vmt",
                              "a { $color 0." + std::to_string(5 + any(5)) + " }");
                });
                break;
            default:
                change_one([&](Transaction& edit, const ObjectIds& one) {
                    transform_objects(edit, one, translation(place / 16.0), {});
                });
        }
        std::this_thread::sleep_for(std::chrono::microseconds(1 << any(16)));
        take_result();
    }
    while (!baker.status().settled) news.acquire();
    take_result();
    expect_light_of_a_fresh_bake(made);
}

INSTANTIATE_TEST_SUITE_P(Seeds, LiveBake, testing::Values(1, 2, 3));

TEST(Baker, AfterAnEditItMendsWhatIsInViewFirstAndEndsAsAFreshBakeDoes) {
    TestLevel made;
    made.room({{-256, -256, 0}, {256, 256, 192}}, "dev/grid_light");
    const ObjectId screen = made.box({{-8, 100, 64}, {8, 164, 128}});
    made.entity("light", {64, 0, 96});
    Scene& scene = made.workspace.project().scene();
    const auto input = [&] { return bake_input_of(scene, BakeQuality::normal); };
    const auto show = [&](Baker& baker) {
        apply_bake(scene,
                   make_lit_geometry(baker.layout(), shapes_to_bake(scene), {}, {}).with(baker.light({}), input()));
    };
    const auto finish = [&](Baker& baker) {
        while (baker.advance({})) continue;
        show(baker);
    };
    Baker before(input(), {});
    before.set_lighting(input(), {});
    finish(before);
    const auto on_far_wall = [&] { return made.light_at({-256, 0, 96}, {1, 0, 0}).r; };
    const float unshaded = on_far_wall();

    made.edit([&](Transaction& edit) { transform_objects(edit, {screen}, translation({0, -132, 0}), {}); });
    for (const double yaw : {0, 180}) {
        Baker after(input(), {}, &before);
        after.look_from({{-100, 0, 96}, {0, yaw, 0}, 40});
        after.set_lighting(input(), {});
        after.advance({});
        show(after);
        EXPECT_EQ(on_far_wall() < 0.8 * unshaded, yaw == 180);
        finish(after);
        const float mended = on_far_wall();
        const std::vector<glm::vec3> floor = floor_readings(scene);
        const std::vector<glm::vec3> fresh = floor_readings(made.bake());
        EXPECT_NEAR(mended / on_far_wall(), 1, 0.02);
        for (std::size_t i = 0; i < fresh.size(); ++i) EXPECT_NEAR(floor.at(i).r / fresh[i].r, 1, 0.04) << i;
    }
}

TEST(LiveBaker, AMovedBrushKeepsItsOldLightUntilTheNextBake) {
    TestLevel made;
    const ObjectId block = made.box({{-32, -32, 0}, {32, 32, 32}});
    made.entity("light", {0, 0, 232});
    const float before = made.light_at({0, 0, 32}).r;
    made.edit([&](Transaction& edit) { transform_objects(edit, {block}, translation({500, 0, 0}), {}); });
    EXPECT_NEAR(made.light_at({500, 0, 32}).r, before, 0.05 * before);
}

TEST(LiveBaker, ATriggerStartsNoBakeUntilItBecomesAWall) {
    TestLevel made;
    made.room({{-64, -64, 0}, {64, 64, 128}});
    made.entity("light", {0, 0, 100});
    const Scene& scene = made.workspace.project().scene();
    std::counting_semaphore<> news(0);
    LiveBaker baker(BakeQuality::draft, [&] { news.release(); });
    baker.update(scene, all_parts(scene));
    while (!baker.status().settled) news.acquire();
    baker.set_paused(true);
    made.workspace.on_news = [&](const Workspace::News& what) { baker.update(scene, what.changes.parts); };

    const ObjectId box = made.box({{0, 0, 0}, {32, 32, 32}}, "tools/toolstrigger");
    EXPECT_TRUE(baker.status().settled);
    made.edit([&](Transaction& edit) {
        edit.modify<Solid>(box, [](Solid& solid) {
            for (Side& side : solid.sides) side.material = "dev/grid_grey";
        });
    });
    EXPECT_FALSE(baker.status().settled);
}

}  // namespace
}  // namespace sconce::test
