#include <fmt/format.h>

#include "colorgrade/srgb.h"
#include "entities/edit/objects.h"
#include "entities/edit/organise.h"
#include "io/map/map_reader.h"
#include "io/vmf/vmf_reader.h"
#include "io/vmf/vmf_writer.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

/// A slab whose top, at z = 0, is its first face.
std::string slab(std::string_view face, std::string_view more = "", std::string_view world_keys = "") {
    return fmt::format(R"({{
"classname" "worldspawn"
{2}
{{
( 0 0 0 ) ( 0 1 0 ) ( 1 0 0 ) {0}
( 0 0 -16 ) ( 1 0 -16 ) ( 0 1 -16 ) {0}
( -256 0 0 ) ( -256 1 0 ) ( -256 0 1 ) {0}
( 256 0 0 ) ( 256 0 1 ) ( 256 1 0 ) {0}
( 0 -256 0 ) ( 0 -256 1 ) ( 1 -256 0 ) {0}
( 0 256 0 ) ( 1 256 0 ) ( 0 256 1 ) {0}
}}
}}
{1})",
                       face, more, world_keys);
}

Level parse(const std::string& text) {
    Warnings warnings;
    return parse_map(text, "a.map", [](const std::string&) { return glm::dvec2(64); }, warnings);
}

Side top_of(const Level& level) {
    return level.find<Solid>(*level.solids_of(ObjectId::world).begin())->sides.at(0);
}

TEST(Map, EveryDialectOfOneFaceGivesTheSameTexels) {
    for (const char* face :
         {"{fence 8 4 0 2 0.5", "{fence 8 4 0 2 0.5 0 1 300", "{fence [ 1 0 0 8 ] [ 0 -1 0 4 ] 0 2 0.5"}) {
        const Side top = top_of(parse(slab(face)));
        EXPECT_EQ(top.material, "{fence");
        EXPECT_THAT(top.texture.texel({10, 10, 0}), near(glm::dvec2(13, -16))) << face;
    }
}

TEST(Map, StandardRotationTurnsTheAxes) {
    EXPECT_THAT(top_of(parse(slab("666 0 0 90 1 1"))).texture.texel({10, 20, 0}), near(glm::dvec2(20, 10)));
}

TEST(Map, AFaultNamesItsLine) {
    EXPECT_THAT(error_of([] { parse(slab("stone 0 0 0 1 1", "", "\"alone\"")); }), testing::StartsWith("a.map:3: "));
    EXPECT_THAT(error_of([] { parse(slab("stone 0 0 0 1 1").substr(0, 120)); }),
                testing::ContainsRegex("^a.map:[0-9]+: "));
}

TEST(Map, AQuakeLampKeepsItsLookThroughASaveAsVmf) {
    Warnings warnings;
    const Level imported = parse(
        slab("stone 0 0 0 1 1", R"({ "classname" "light" "origin" "0 0 44" "light" "300" })", R"("_minlight" "64")"));
    TestLevel saved(parse_vmf(format_vmf(imported), "a.vmf", warnings));
    // (300 - 44) × the range of 0.5 is 128: the texture's own colour.
    EXPECT_THAT(saved.light_at({0, 0, 0}), near(glm::vec3(1), 0.01));
    // Out of its reach the minimum of 64 leaves a quarter of a dark texel's value.
    EXPECT_NEAR(linear_to_srgb(saved.light_at({240, 240, 0}).r * srgb_to_linear(0.2F)), 0.05, 0.001);
}

TEST(Map, ABadBrushIsReportedAndKeptAndTheRestLoads) {
    Project project(write_file("bad.map", slab("stone 0 0 0 1 1", "{\n\"classname\" \"light\"\n}",
                                               "{\n( 0 0 -1.#IND ) ( 0 1 0 ) ( 1 0 0 ) {odd 0 0 0 1 1\n}")),
                    {});
    EXPECT_THAT(project.warnings().take().at(0).text(), HasSubstr("bad.map:4: expected a number, found '-1.#IND'"));
    project.compile();
    EXPECT_EQ(project.scene().parts.size(), 1U);
    EXPECT_EQ(project.scene().lighting.lights.size(), 1U);
    EXPECT_EQ(project.check().at(0).kind, "invalid_solid");
    EXPECT_THAT(format_vmf(project.level()), HasSubstr("// ( 0 0 -1.#IND ) ( 0 1 0 ) ( 1 0 0 ) {odd 0 0 0 1 1"));
}

TEST(Map, TrenchBroomsLayersAndGroupsAreVisgroupsAndGroups) {
    const Level read = parse(slab("stone 0 0 0 1 1", R"(
        { "classname" "func_group" "_tb_type" "_tb_layer" "_tb_name" "Draft" "_tb_id" "1" "_tb_layer_omit_from_export" "1" }
        { "classname" "func_group" "_tb_type" "_tb_group" "_tb_name" "Outer" "_tb_id" "2" "_tb_layer" "1" }
        { "classname" "func_group" "_tb_type" "_tb_group" "_tb_name" "Inner" "_tb_id" "3" "_tb_group" "2" }
        { "classname" "light" "targetname" "deep" "_tb_group" "3" }
        { "classname" "light" "targetname" "free" })"));
    Warnings warnings;
    const Level level = parse_vmf(format_vmf(read), "a.vmf", warnings);
    const Visgroup& layer = level.settings().visgroups.at(0);
    EXPECT_EQ(layer.name, "Draft");
    const ObjectIds members = visgroup_members(level, layer.file_id);
    EXPECT_EQ(members.size(), 6U);  // Four entities and two groups.
    level.for_each<Entity>([&](ObjectId id, const Entity& entity) {
        EXPECT_EQ(entity.hidden, members.contains(id));
        if (entity.name() != "deep") return;
        EXPECT_EQ(with_members(level, with_relatives(level, {id})).size(), 5U);
    });
}

TEST(Map, Quake2And3SurfacesGiveLightByTheirArea) {
    // The grey grid that stands in for the texture has 128 × 128 texels.
    const auto emission = [](const std::string& face) {
        Project project(write_file("glow/a.map", slab(face)), {});
        project.compile();
        EXPECT_TRUE(project.scene().lighting.glowing_faces);
        return project.scene().parts.begin()->second.shape->brushes.at(0).faces.at(0).material->emission.r;
    };
    EXPECT_NEAR(emission("lamp 0 0 0 2 1 0 1 1000"), 1000 * 0.4 * (256 * 128) / 128 / 1e4, 1e-3);
    write_file("glow/scripts/a.shader",
               "/* a/b */ textures/base/Lamp // x\n{\n q3map_surfacelight 1000\n {\n map $lightmap\n }\n}");
    EXPECT_NEAR(emission("base/lamp 0 0 0 0.5 0.5 0 0 0"), 1000 * 0.25 / 3.14159265 * (64 * 64) / 128 / 1e4, 1e-4);
}

}  // namespace
}  // namespace sconce::test
