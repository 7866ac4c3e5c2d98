#include <fmt/format.h>

#include <string>
#include <vector>

#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {

namespace {

std::string instance(const std::string& file, const std::string& more = "") {
    return fmt::format("entity {{ classname func_instance file {} {} }}\n", file, more);
}

fs::path level_of(const std::string& name, const std::string& entities) {
    return write_file("nest/" + name + ".vmf", "world {}\n" + entities);
}

/// The messages of the errors that `sconce check` would list.
std::string errors_in(const fs::path& file) {
    Project project(file, {});
    project.compile();
    std::string text;
    for (const Problem& problem : project.check())
        text += problem.severity == Problem::Severity::error ? problem.message : "";
    return text;
}

TEST(Instances, NestedOnesFillVariablesFixNamesAndTurnTheirLights) {
    level_of(
        "parts/lamp",
        R"(entity { classname light_spot targetname bulb origin "10 0 0" angles "0 0 0" pitch 0 _light "$tint 255" }
        entity { classname logic_relay targetname relay connections {
            OnTrigger "bulb,TurnOn,,0,-1" OnTrigger "@all,$what,,0,-1" OnTrigger "!self,Disable,,0,-1" } })");
    level_of("parts/pair", instance("lamp", R"(targetname left fixup_style 1 angles "0 90 0" origin "100 0 0"
                                               replace01 "$tint $color" replace02 "$what Kill")"));
    Project project(
        level_of("top", instance("parts\\Pair.vmf", R"(targetname hall angles "0 90 0" replace01 "$color 255 0 0")")),
        {});
    project.compile();

    const Light& light = project.scene().lighting.lights.at(0);
    EXPECT_THAT(light.position, near(glm::vec3(-10, 100, 0), 1e-4));
    EXPECT_THAT(light.direction, near(glm::vec3(-1, 0, 0), 1e-6));
    EXPECT_TRUE(light.color.r > 0 && light.color.g == 0);
    EXPECT_EQ(light.switching.name, "bulb-hall-left");
    std::vector<std::string> wires;
    for (const Actor& actor : project.scene().actors) {
        for (const Wire& wire : actor.wires) wires.push_back(actor.name + " " + wire.target + " " + wire.input);
    }
    EXPECT_THAT(wires, testing::ElementsAre("relay-hall-left bulb-hall-left TurnOn", "relay-hall-left @all Kill",
                                            "relay-hall-left !self Disable"));
}

TEST(Instances, WiresCrossTheBoundaryBothWays) {
    level_of("box", "entity { classname logic_relay targetname relay }");
    Project project(
        level_of("top",
                 instance("box", R"(targetname a connections { "instance:relay;OnTrigger" "door,Open,,0,-1" })") +
                     R"(entity { classname logic_auto connections { OnMapSpawn "a,instance:relay;Trigger,,0,-1" } })"),
        {});
    project.compile();
    std::vector<std::string> wires;
    for (const Actor& actor : project.scene().actors) {
        for (const Wire& wire : actor.wires)
            wires.push_back(fmt::format("{} {} {} {}", actor.name, wire.output, wire.target, wire.input));
    }
    EXPECT_THAT(wires, testing::IsSupersetOf({"a-relay OnTrigger door Open", " OnMapSpawn a-relay Trigger"}));
}

TEST(Instances, RingsAndWhatIsBeyondTheLimitsAreErrors) {
    level_of("pong", instance("ping"));
    EXPECT_THAT(errors_in(level_of("ping", instance("pong"))), HasSubstr("'ping' holds itself"));

    for (int i = 0; i <= 20; ++i) {
        const std::string next = std::to_string(i + 1);
        std::string many;
        for (int copy = 0; copy < 10; ++copy) many += instance("wide" + next);
        level_of(fmt::format("wide{}", i), many);
        level_of(fmt::format("deep{}", i), instance("deep" + next));
        level_of(fmt::format("long{}", i), instance("long" + next, R"(replace01 "$a $a$a$a$a$a$a$a$a")"));
    }
    EXPECT_THAT(errors_in(scratch() / "nest/wide0.vmf"), HasSubstr("more than 250000 objects"));
    EXPECT_THAT(errors_in(scratch() / "nest/deep0.vmf"), HasSubstr("more than 16 deep"));
    EXPECT_THAT(errors_in(scratch() / "nest/long0.vmf"), HasSubstr("more than 65536 bytes"));
}

}  // namespace

}  // namespace sconce::test
