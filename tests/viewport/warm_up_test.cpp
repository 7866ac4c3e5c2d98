#include "app/project/resources.h"
#include "entities/logic/simulation.h"
#include "entities/scene/part_watch.h"
#include "tests/viewport/rendering.h"

namespace sconce::test {
namespace {

class WarmingUp : public Rendering {
protected:
    /// Returns the number of programs that there are then.
    int warm_up(const Scene& scene) {
        renderer.update(scene, all_parts(scene));
        state = FrameState::at(scene, state.camera);
        state.preset = Preset::medium;
        for (int left = renderer.plan_warm_up(state); left > 0;) {
            const int next = renderer.warm_up_step();
            EXPECT_EQ(next, left - 1);
            left = next;
        }
        EXPECT_EQ(renderer.plan_warm_up(state), 0);
        return renderer.draw_preview(state, size).shaders_compiled;
    }

    /// Looks all round from there, with an overlay, as the editor would.
    void look_round(const Simulation& simulation, const glm::dvec3& eye) {
        const Overlay overlay;
        for (const glm::dvec3 angles : {glm::dvec3(0, 0, 0), {0, 90, 0}, {30, 180, 0}, {-30, 270, 0}, {80, 0, 0}}) {
            FrameState frame = simulation.frame({eye, angles});
            frame.preset = state.preset;
            frame.elapsed = 1.0F / 60;
            stats = renderer.draw(frame, size, &overlay);
        }
    }
};

TEST_F(WarmingUp, AFlightThroughTheSampleThenCompilesNothing) {
    Project project(sample_level(), {});
    bake_project(project, {BakeQuality::draft, false}, {});
    const int programs = warm_up(project.scene());
    EXPECT_LT(programs, 50);

    const std::vector<SavedCamera>& cameras = project.level().settings().cameras;
    ASSERT_GE(cameras.size(), 8U);
    for (const SavedCamera& camera : cameras) look_round(Simulation(project.scene(), camera.position), camera.position);
    EXPECT_EQ(stats.shaders_compiled, programs);
}

TEST_F(WarmingUp, WhatLogicSwitchesOnOrShowsLaterIsReadyToo) {
    made.room({{-256, -256, 0}, {256, 256, 256}}, grey_material(0.5F));
    made.box({{-64, 100, 0}, {64, 104, 128}}, scripted_material("pane", 0.5F, "$translucent 1 $alpha 0.5"));
    made.entity("light", {0, 0, 200});
    made.entity("newLight_Spot", {0, 0, 128}, {{"targetname", "late"}, {"HasShadow", "1"}});
    made.entity("env_fog_controller", {0, 0, 8}, {{"targetname", "late"}});
    made.brush_entity("newxog_volume", {{96, -32, 0}, {160, 32, 64}}, {{"targetname", "late"}});
    made.entity("env_ssao", {0, 0, 16}, {{"targetname", "late"}});
    made.entity("env_dof_controller", {0, 0, 24}, {{"targetname", "late"}});
    made.entity("prop_dynamic", {64, 0, 0}, {{"targetname", "late"}, {"model", "models/urn.obj"}});
    Scene built = made.bake(BakeQuality::draft);
    Simulation simulation(built, std::nullopt);
    PartWatch watch(built);
    const auto send = [&](const char* input) {
        EXPECT_EQ(simulation.send("late", input, ""), 6U);
        simulation.advance_to(simulation.time() + 1);
        renderer.update(simulation.scene(), watch.catch_up(simulation.scene()));
    };
    built.ambience.fog.enabled = false;
    built.ambience.occlusion.enabled = false;
    built.ambience.focus.enabled = false;
    const int programs = warm_up(built);
    send("Disable");
    look_round(simulation, {0, -100, 64});
    EXPECT_EQ(stats.lights_drawn, 0);

    send("Enable");
    const Ambience& ambience = simulation.scene().ambience;
    ASSERT_TRUE(ambience.fog.enabled && ambience.occlusion.enabled && ambience.focus.enabled);
    look_round(simulation, {0, -100, 64});
    EXPECT_EQ(stats.lights_drawn, 1);
    EXPECT_EQ(stats.shaders_compiled, programs);
}

TEST_F(WarmingUp, ItChangesNoPixelAndOnlyANewKindOfSurfaceNeedsMore) {
    sunlit_floor(grey_material(0.5F), "-60");
    made.entity("newLight_Point", {0, 0, 64}, {{"HasShadow", "1"}});
    const Scene& scene = made.bake(BakeQuality::draft);
    warm_up(scene);
    renderer.draw(state, size);
    Renderer cold;
    cold.update(scene, all_parts(scene));
    cold.draw(state, size);
    EXPECT_TRUE(renderer.read_picture().pixels == cold.read_picture().pixels);

    renderer.update(scene, {made.box({{0, 0, 0}, {16, 16, 16}}, grey_material(0.2F))});
    EXPECT_EQ(renderer.plan_warm_up(state), 0);
    renderer.update(scene, {made.box({{32, 0, 0}, {48, 16, 16}}, scripted_material("holes", 0.2F, "$alphatest 1"))});
    EXPECT_GT(renderer.plan_warm_up(state), 0);
}

TEST_F(WarmingUp, ThePreviewShowsTexturesAsTheTexturedViewDoesWithAFewPrograms) {
    made.box({{-256, -256, -16}, {256, 256, 0}}, scripted_material("tinted", 0.5F, "$color \"[1 0.5 0.25]\""));
    renderer.update(unbaked(), all_parts(unbaked()));
    EXPECT_LE(renderer.draw_preview(state, size).shaders_compiled, 4);
    const glm::vec3 preview = shown();
    state.view = ViewMode::textured;
    redraw();
    EXPECT_THAT(preview, near(shown(), 1.0 / 255));
    EXPECT_GT(preview.r, preview.b + 0.2F);
}

}  // namespace
}  // namespace sconce::test
