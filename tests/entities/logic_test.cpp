#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <vector>

#include "entities/edit/transform.h"
#include "entities/logic/simulation.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {

namespace {

using testing::ElementsAre;
using testing::IsEmpty;

constexpr glm::dvec3 outside(-500, 0, 64);
constexpr glm::dvec3 inside(0, 0, 64);
const Bounds zone{{-64, -64, 0}, {64, 64, 128}};

class Logic : public testing::Test {
protected:
    ObjectId named(const std::string& classname, const std::string& name, std::vector<KeyValue> keys = {}) {
        keys.push_back({"targetname", name});
        return made.entity(classname, {}, keys);
    }

    Simulation& start(const glm::dvec3& eye = outside) {
        return running.emplace(made.workspace.project().scene(), eye);
    }

    /// Runs on to `seconds`, and gives what has happened of one kind as "TIME NAME WHAT".
    std::vector<std::string> until(double seconds, Happening::Kind kind = Happening::Kind::input) {
        running->advance_to(seconds);
        std::vector<std::string> lines;
        while (const std::optional<Happening> next = running->take_happening()) {
            if (next->kind == kind)
                lines.push_back(fmt::format(
                    "{:g} {} {}", next->time,
                    next->actor < the_player ? running->scene().actors[next->actor].name : "player", next->name));
        }
        return lines;
    }

    TestLevel made;
    std::optional<Simulation> running;
};

TEST_F(Logic, WiresKeepTheirDelaysCountsAndOrder) {
    const ObjectId timer = named("logic_timer", "clock");
    named("info_target", "a");
    made.wire(timer, {"OnTimer", "A", "FireUser1", "", 0.25, 2});
    made.wire(timer, {"ontimer", "a", "FireUser2", "", 0.25, 1});
    start();
    EXPECT_THAT(until(10), ElementsAre("1.25 a FireUser1", "1.25 a FireUser2", "2.25 a FireUser1"));
}

TEST_F(Logic, TargetsGoByNameWildcardClassOrRole) {
    const ObjectId first = named("logic_auto", "first", {{"spawnflags", "0"}});
    for (const char* name : {"lamp_1", "Lamp_2", "other"}) named("info_target", name);
    named("info_lighting", "lone");
    for (const char* target : {"lamp*", "info_lighting", "!self", "!player", "missing"})
        made.wire(first, {"OnMapSpawn", target, "Use"});
    start();
    EXPECT_THAT(until(1),
                ElementsAre("0.2 lamp_1 Use", "0.2 Lamp_2 Use", "0.2 lone Use", "0.2 first Use", "0.2 player Use"));
}

TEST_F(Logic, ATriggerFiresOnEnteringWaitsAndPassesOnItsActivator) {
    const ObjectId trigger = made.brush_entity("trigger_multiple", zone, {{"targetname", "t"}, {"wait", "2"}});
    made.wire(trigger, {"OnTrigger", "relay", "Trigger"});
    made.wire(trigger, {"OnEndTouch", "!caller", "Disable"});
    made.wire(named("logic_relay", "relay"), {"OnTrigger", "!activator", "Hello"});
    start();
    EXPECT_THAT(until(1), IsEmpty());
    running->move_player(inside);
    EXPECT_THAT(until(4),
                ElementsAre("1.01 relay Trigger", "1.01 player Hello", "3.01 relay Trigger", "3.01 player Hello"));
    running->move_player(outside);
    EXPECT_THAT(until(5), ElementsAre("4.01 t Disable"));
    running->move_player(inside);
    EXPECT_THAT(until(9), IsEmpty());
}

TEST_F(Logic, ATriggerOnceIsGoneAndFollowsItsBrushWhenThatIsMoved) {
    const ObjectId trigger = made.brush_entity("trigger_once", zone, {{"targetname", "t"}});
    made.edit([&](Transaction& edit) {
        transform_objects(edit, {*edit.level().solids_of(trigger).begin()}, translation({-500, 0, 0}), {});
    });
    start();
    EXPECT_THAT(until(9, Happening::Kind::output), ElementsAre("0.01 t OnStartTouch", "0.01 t OnTrigger"));
    EXPECT_THAT(running->find("t"), IsEmpty());
}

TEST_F(Logic, ARelayIsDeafUntilItsLongestDelayAndCanCancel) {
    made.wire(named("logic_relay", "r"), {"OnTrigger", "!self", "FireUser1", "", 1});
    Simulation& level = start();
    for (const double delay : {0.0, 0.5, 1.5}) level.send("r", "Trigger", "", delay);
    level.send("r", "CancelPending", "", 2);
    level.send("r", "AddOutput", "OnUser1 r:FireUser2::0.25:1");
    EXPECT_THAT(until(9, Happening::Kind::output),
                ElementsAre("0 r OnSpawn", "0 r OnTrigger", "1 r OnUser1", "1.25 r OnUser2", "1.5 r OnTrigger"));
}

TEST_F(Logic, ALoopOfWiresIsBrokenAndTheRestGoesOn) {
    for (const double delay : {0.0, 0.01}) {
        const ObjectId loop = named("info_target", fmt::format("loop{}", delay));
        for (int i = 0; i < 3; ++i) made.wire(loop, {"OnUser1", "!self", "FireUser1", "", delay});
    }
    named("logic_timer", "clock", {{"RefireTime", "5"}});
    start().send("loop*", "FireUser1", "");
    running->send("loop0.01", "FireUser1", "", 1);
    EXPECT_THAT(until(2, Happening::Kind::trouble), testing::Contains(HasSubstr("loop of wires")));
    EXPECT_THAT(until(6, Happening::Kind::output), ElementsAre("5 clock OnTimer"));
}

TEST_F(Logic, AnyFrameRateGivesTheSameRun) {
    named("logic_timer", "dice", {{"UseRandomTime", "1"}, {"LowerRandomBound", "0.1"}, {"UpperRandomBound", "0.9"}});
    start();
    const std::vector<std::string> at_once = until(20, Happening::Kind::output);
    EXPECT_NEAR(at_once.size(), 40, 12);
    for (double time = start().time(); time < 19.9; time += 0.0371) running->advance_to(time);
    EXPECT_EQ(until(20, Happening::Kind::output), at_once);
}

TEST_F(Logic, AMoverCarriesItsBrushesAndWhatIsAttachedDownTheChain) {
    const ObjectId lift =
        made.brush_entity("func_movelinear", zone,
                          {{"targetname", "lift"}, {"movedir", "-90 0 0"}, {"movedistance", "100"}, {"speed", "50"}});
    made.brush_entity("func_rotating", {{-8, -8, 128}, {8, 8, 136}},
                      {{"targetname", "fan"}, {"parentname", "lift"}, {"maxspeed", "90"}});
    made.entity("newLight_Spot", {40, 0, 140}, {{"parentname", "fan"}});
    start().send("lift", "Open", "");
    running->advance_to(1);
    const DynamicLight& lamp = running->scene().ambience.lights.at(0);
    EXPECT_THAT(lamp.position, near(glm::vec3(0, 40, 190), 1e-3));
    EXPECT_THAT(lamp.angles, near(glm::vec3(0, 90, 0), 1e-3));
    EXPECT_NEAR(running->scene().parts.at(*made.level().solids_of(lift).begin()).shape->bounds().min.z, 50, 1e-6);
    EXPECT_THAT(until(9, Happening::Kind::output), ElementsAre("0 lift OnOpen", "2 lift OnFullyOpen"));
    running->send("lift", "Kill", "");
    EXPECT_TRUE(running->scene().parts.empty());
    EXPECT_FALSE(lamp.switching.starts_on);
}

TEST_F(Logic, ADoorOpensByItsLengthForANearPlayerAndClosesAgain) {
    made.brush_entity("func_door", {{0, -32, 0}, {8, 32, 108}},
                      {{"targetname", "door"}, {"movedir", "-90 0 0"}, {"lip", "8"}, {"wait", "2"}});
    start({-40, 0, 64}).advance_to(1.5);
    running->move_player(outside);
    EXPECT_THAT(until(9, Happening::Kind::output),
                ElementsAre("0.01 door OnOpen", "1 door OnFullyOpen", "3 door OnClose", "4 door OnFullyClosed"));
}

TEST_F(Logic, InputsSetAndBlendTheLook) {
    named("env_tonemap_controller", "eye");
    named("env_fog_controller", "fog", {{"foglerptime", "2"}});
    named("env_dof_controller", "lens");
    named("newLight_Point", "lamp");
    named("light", "baked", {{"spawnflags", "1"}});
    Simulation& level = start();
    for (const auto& [target, input, parameter] : {std::array{"eye", "SetAutoExposureMax", "6"},
                                                   {"eye", "BlendTonemapScale", "3 2"},
                                                   {"fog", "SetEndDistLerpTo", "1000"},
                                                   {"fog", "StartFogTransition", ""},
                                                   {"lens", "SetFocusDistance", "56 4"},
                                                   {"lamp", "SetIntensityForLight", "20000"},
                                                   {"lamp", "TurnOnGodRays", ""},
                                                   {"baked", "Toggle", ""}})
        level.send(target, input, parameter);
    EXPECT_THAT(until(1, Happening::Kind::ignored), IsEmpty());
    const FrameState frame = level.frame({});
    EXPECT_EQ(frame.ambience.tonemap.most, 6);
    EXPECT_NEAR(frame.ambience.tonemap.fixed.value(), 2, 1e-4);
    EXPECT_NEAR(frame.ambience.fog.end, 1500, 0.1);
    EXPECT_NEAR(frame.ambience.focus.distance, 206, 0.01);
    EXPECT_EQ(frame.ambience.lights.at(0).intensity, 2);
    EXPECT_TRUE(frame.ambience.godrays.at(0).enabled);
    EXPECT_TRUE(frame.switched.at("baked").on);
}

TEST_F(Logic, GradeWeightsAlongAWalkFollowSourcesFades) {
    const KeyValue file{"filename", "grades/candlelight.cube"};
    made.brush_entity("color_correction_volume", zone, {file, {"fadeDuration", "2"}, {"maxweight", "0.8"}});
    named("color_correction", "point", {file, {"minfalloff", "100"}, {"maxfalloff", "900"}, {"fadeOutDuration", "4"}});
    const auto weights_at = [&](double seconds, const glm::dvec3& eye) {
        running->move_player(eye);
        running->advance_to(seconds);
        return glm::vec2(running->fader().weights().at(0), running->fader().weights().at(1));
    };
    start();
    EXPECT_THAT(weights_at(1, outside), near(glm::vec2(0, 0.5F), 1e-5));
    EXPECT_THAT(weights_at(2, inside), near(glm::vec2(0.8F * 0.5F, 1), 1e-5));
    running->send("point", "Disable", "");
    // Having left at one half, it falls by t / (0.5 × 2); having come back at 0.25, it rises by t / (0.75 × 2).
    EXPECT_THAT(weights_at(2.25, outside), near(glm::vec2(0.8F * 0.25F, 0.5F * (1 - 0.25F / 4)), 1e-5));
    EXPECT_THAT(weights_at(3, inside), near(glm::vec2(0.8F * 0.75F, 0.75F), 1e-5));
    running->send("color_correction_volume", "Disable", "");
    EXPECT_THAT(weights_at(3, inside), near(glm::vec2(0, 0.75F), 1e-5));
}

TEST_F(Logic, TheBlendDoesNotJumpWhenAFifthGradeJoins) {
    for (int i = 0; i < 6; ++i) {
        const std::string file =
            write_file(fmt::format("flat{}.cube", i), fmt::format("LUT_1D_SIZE 2\n{0} 0 0\n{0} 0 0\n", i % 2)).string();
        made.entity("color_correction", {i * 60, 0, 0}, {{"filename", file}, {"maxfalloff", "300"}});
    }
    const Scene& scene = made.workspace.project().scene();
    for (int x = -320; x < 140; x += 20) {
        double total = 0;
        double red = 0;
        for (int i = 0; i < 6; ++i) {
            const double weight = std::max(1 - std::abs(x - i * 60) / 300.0, 0.0);
            total += weight;
            red += weight * (i % 2);
        }
        EXPECT_NEAR(blend(scene.grades_at({x, 0, 64})).apply(glm::vec3(0)).r, red / std::max(total, 1.0), 1e-5) << x;
    }
}

TEST_F(Logic, WhatALogicAutoSendsTheExposureAtOnceHoldsBeforeTheLevelRuns) {
    named("env_tonemap_controller", "eye");
    const ObjectId first = named("logic_auto", "first");
    made.wire(first, {"OnMapSpawn", "eye", "SetBloomScale", "0.25"});
    made.wire(first, {"OnMapSpawn", "eye", "SetAutoExposureMax", "9", 5});
    const Tonemap& tonemap = made.workspace.project().scene().ambience.tonemap;
    EXPECT_EQ(glm::vec2(tonemap.bloom, tonemap.most), glm::vec2(0.25F, 2));
}

}  // namespace

}  // namespace sconce::test
