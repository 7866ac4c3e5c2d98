#include "app/editing/tool_box.h"
#include "app/editing/viewpoints.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

struct Keys {
    bool shift = false;
    bool control = false;
    bool alt = false;
};

/// Drives the tools as a view would, with points of the level in the place of pixels.
class Tools : public testing::Test {
protected:
    Pointer at(const glm::dvec3& point, const Keys& keys) const {
        return {view, view.pixel(point).value(), keys.shift, keys.control, keys.alt};
    }
    void click(const glm::dvec3& point, const Keys& keys = {}) {
        tools.press(at(point, keys));
        tools.release(at(point, keys));
    }
    void drag(const glm::dvec3& from, const glm::dvec3& to, const Keys& keys = {}) {
        tools.press(at(from, keys));
        for (const double share : {0.4, 1.3, 1.0}) tools.move(at(glm::mix(from, to, share), keys));
        tools.release(at(to, keys));
    }
    /// The last point of the first handle with that hint.
    glm::dvec3 handle(std::string_view hint) const {
        for (const Handle& found : tools.tool().handles(view)) {
            if (found.hint.find(hint) != std::string_view::npos) return found.points.back();
        }
        throw std::out_of_range("no such handle");
    }
    void look_in_3d() { view = {.camera = {{-300, -200, 300}, {35, 35, 0}}, .size = {800, 600}}; }
    Bounds selected() const { return made.workspace.selection_bounds(); }
    std::size_t steps() { return made.workspace.project().document().position() - 1; }
    std::string_view key(std::string_view name) const {
        return made.level().find<Entity>(*made.workspace.lone_entity())->value(name);
    }

    TestLevel made;
    const ObjectId block = made.box({{0, 0, 0}, {128, 64, 32}});
    ToolBox tools{made.workspace};
    Projection view{.axis = 2, .zoom = 1, .size = {800, 600}};
};

TEST(Viewpoints, AFramingCameraStopsShortOfTheNearestWall) {
    TestLevel made;
    const Bounds target{{-32, -32, -32}, {32, 32, 32}};
    made.box(target);
    const Camera far{{-600, 0, 0}, {0, 0, 0}};
    const auto place = [&] { return with_clear_view(far, target, made.workspace).position; };
    made.box({{-720, -64, -64}, {-700, 64, 64}});
    made.box({{-120, -64, -64}, {-100, 64, 64}}, "tools/toolstrigger");
    EXPECT_EQ(place(), far.position);

    made.box({{-420, -64, -64}, {-400, 64, 64}}, "tools/toolsskybox");
    EXPECT_LT(glm::distance(place(), glm::dvec3(-384, 0, 0)), 1e-6);
    made.box({{-220, -64, -64}, {-200, 64, 64}});
    EXPECT_LT(glm::distance(place(), glm::dvec3(-184, 0, 0)), 1e-6);
    made.box({{-200, -64, -20}, {-150, 64, -1}});
    EXPECT_LT(glm::distance(place(), glm::dvec3(-184, 0, 15)), 1e-6);
}

TEST_F(Tools, ADragMovesOnTheGridAsOneStepAndEscapeTakesItBack) {
    click({30, 30, 0});
    drag({30, 30, 0}, {65, 11, 0});
    EXPECT_EQ(selected().min, glm::dvec3(32, -16, 0));
    drag({60, 20, 0}, {65, 20, 0}, {.alt = true});
    EXPECT_EQ(selected().min, glm::dvec3(37, -16, 0));
    EXPECT_EQ(steps(), 2U);

    tools.press(at({60, 20, 0}, {}));
    tools.move(at({200, 20, 0}, {}));
    tools.escape();
    EXPECT_EQ(selected().min, glm::dvec3(37, -16, 0));
    EXPECT_EQ(steps(), 2U);
}

TEST_F(Tools, ShiftDragClonesOnceAndUndoSelectsTheOriginal) {
    click({30, 30, 0});
    drag({30, 30, 0}, {30, 158, 0}, {.shift = true});
    EXPECT_EQ(count_objects(made.level()).brushes, 2);
    EXPECT_EQ(selected().min.y, 128);
    made.workspace.travel_to(1);
    EXPECT_EQ(made.workspace.selected(), ObjectIds{block});
}

TEST_F(Tools, ClickingAgainCyclesScaleRotateAndShear) {
    click({30, 30, 0});
    drag({135, 71, 0}, {199, 135, 0});
    EXPECT_EQ(selected(), (Bounds{{0, 0, 0}, {192, 128, 32}}));
    click({30, 30, 0});
    drag({199, 135, 0}, {96 - 71, 64 + 103, 0});
    EXPECT_EQ(selected(), (Bounds{{32, -32, 0}, {160, 160, 32}}));
    click({60, 30, 0});
    drag({96, 167, 0}, {144, 167, 0});
    EXPECT_THAT(selected().max, near(glm::dvec3(208, 160, 32)));
    EXPECT_NEAR(made.volume(), 192 * 128 * 32, 1e-3);
}

TEST_F(Tools, BoxSelectTakesWhatIsWhollyInsideAndAltPicksBehind) {
    const ObjectId floor = made.box({{-256, -256, -16}, {256, 256, 0}});
    drag({-20, -20, 0}, {150, 100, 0});
    EXPECT_EQ(made.workspace.selected(), ObjectIds{block});
    look_in_3d();
    click({10, 50, 32}, {.alt = true});
    EXPECT_EQ(made.workspace.selected(), ObjectIds{floor});
}

TEST_F(Tools, TheGizmoMovesAlongOneAxisAndControlDragExtrudes) {
    look_in_3d();
    click({10, 50, 32});
    const glm::dvec3 tip = handle("along this axis");
    drag(tip, tip + glm::dvec3(48, 0, 0));
    EXPECT_EQ(selected().min, glm::dvec3(48, 0, 0));
    drag({55, 8, 32}, {55, 8, 96}, {.control = true});
    EXPECT_EQ(selected().max, glm::dvec3(176, 64, 96));
    drag({55, 8, 96}, {55, 8, 112}, {.shift = true, .control = true});
    EXPECT_EQ(selected(), (Bounds{{48, 0, 96}, {176, 64, 112}}));
}

TEST_F(Tools, TheBlockToolBuildsOnASurface) {
    look_in_3d();
    tools.choose(ToolKind::block);
    drag({15, 17, 32}, {66, 46, 32});
    EXPECT_EQ(steps(), 0U);
    tools.tool().confirm();
    EXPECT_EQ(selected(), (Bounds{{16, 16, 32}, {64, 48, 96}}));
}

TEST_F(Tools, TheClipToolKeepsOneSideTheOtherOrBoth) {
    click({30, 30, 0});
    tools.choose(ToolKind::clip);
    std::multiset<double> widths;
    for (int mode = 0; mode < 3; ++mode) {
        drag({33, -30, 0}, {31, 100, 0});
        tools.tool().confirm();
        widths.insert(made.volume() / (64 * 32));
        made.workspace.travel_to(1);
        tools.choose(ToolKind::clip);
    }
    EXPECT_THAT(widths, testing::ElementsAre(32, 96, 128));
}

TEST_F(Tools, TheVertexToolMovesAnEdgeAndStopsBeforeADent) {
    click({30, 30, 0});
    tools.choose(ToolKind::vertex);
    drag({128, 64, 0}, {160, 64, 0});
    EXPECT_DOUBLE_EQ(made.volume(), 144 * 64 * 32);
    std::string refusal;
    made.workspace.on_refusal = [&](const std::string& reason) { refusal = reason; };
    tools.press(at({160, 64, 0}, {}));
    for (const glm::dvec3 point : {glm::dvec3(96, 64, 0), {16, 16, 0}}) tools.move(at(point, {}));
    tools.release(at({16, 16, 0}, {}));
    EXPECT_THAT(refusal, HasSubstr("concave"));
    EXPECT_DOUBLE_EQ(made.volume(), 112 * 64 * 32);
}

TEST_F(Tools, TheFaceToolPicksAppliesAndSlides) {
    look_in_3d();
    tools.choose(ToolKind::face);
    made.settings.material = "dev/grid_red";
    tools.tool().secondary_click(at({64, 32, 32}, {}));
    click({0, 32, 16});
    EXPECT_EQ(made.settings.material, "dev/grid_grey");
    click({64, 32, 32});
    drag({64, 32, 32}, {74, 32, 32});
    const Side& top = made.solid(block).sides[made.workspace.selected_faces().begin()->side];
    EXPECT_EQ(top.material, "dev/grid_red");
    EXPECT_EQ(top.texture.u.shift, -40);
}

TEST_F(Tools, ATerrainStrokeIsOneStep) {
    look_in_3d();
    tools.choose(ToolKind::terrain);
    click({64, 32, 32});
    made.edit([&](Transaction& edit) { create_displacements(edit, made.workspace.selected_faces(), 3); });
    drag({30, 32, 32}, {90, 32, 32});
    EXPECT_GT(selected().max.z, 36);
    EXPECT_EQ(steps(), 2U);
}

TEST_F(Tools, LightHandlesSetRangeConeAndAim) {
    tools.choose(ToolKind::entity);
    click({-200, 0, 0});
    const glm::dvec3 rim = handle("reaches");
    drag(rim, rim - glm::dvec3(140, 0, 0));
    EXPECT_EQ(key("_light"), "255 255 255 50");

    made.settings.entity_class = "light_spot";
    view.axis = 1;
    click({0, 0, 208});
    const glm::dvec3 origin = selected().center();
    drag(handle("outer cone"), origin + glm::dvec3(100, 0, -100 / std::tan(glm::radians(60.0))));
    EXPECT_EQ(key("_cone"), "60");
    drag(handle("point at"), origin + glm::dvec3(-100, 0, -100));
    EXPECT_EQ(key("pitch"), "-45");
}

TEST_F(Tools, AProbesBoxFollowsItsHandles) {
    made.workspace.select(
        {made.entity("env_cubemap", {0, 0, 0}, {{"box_mins", "-128 -128 -64"}, {"box_maxs", "128 128 64"}})});
    drag({135, 0, 0}, {199, 0, 0});
    EXPECT_EQ(key("box_maxs"), "192 128 64");
}

}  // namespace
}  // namespace sconce::test
