#include <fmt/format.h>

#include "colorgrade/srgb.h"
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
    return parse_map(text, "a.map", [](const std::string&) { return glm::dvec2(64); });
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
    EXPECT_THAT(error_of([] { parse(slab("stone 0 0 zero 1 1")); }), testing::StartsWith("a.map:5: "));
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

}  // namespace
}  // namespace sconce::test
