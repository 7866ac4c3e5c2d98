// Levels, entity classes and materials as other editors and compilers write them.

#include <fmt/format.h>

#include <cmath>
#include <set>

#include "entities/base/text.h"
#include "entities/edit/faces.h"
#include "entities/edit/objects.h"
#include "io/assets/shader_script.h"
#include "io/assets/vmt_keys.h"
#include "io/fgd/fgd_reader.h"
#include "io/map/map_reader.h"
#include "io/vmf/key_values.h"
#include "io/vmf/vmf_reader.h"
#include "io/vmf/vmf_writer.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// The faces of a box, top first, each ending in `face`.
std::string faces(const Bounds& box, std::string_view face) {
    return fmt::format(R"(( {0} {4} {5} ) ( {3} {4} {5} ) ( {3} {1} {5} ) {6}
( {0} {1} {2} ) ( {3} {1} {2} ) ( {3} {4} {2} ) {6}
( {0} {4} {5} ) ( {0} {1} {5} ) ( {0} {1} {2} ) {6}
( {3} {4} {2} ) ( {3} {1} {2} ) ( {3} {1} {5} ) {6}
( {3} {4} {5} ) ( {0} {4} {5} ) ( {0} {4} {2} ) {6}
( {3} {1} {2} ) ( {0} {1} {2} ) ( {0} {1} {5} ) {6}
)",
                       box.min.x, box.min.y, box.min.z, box.max.x, box.max.y, box.max.z, face);
}

std::string brush(const Bounds& box, std::string_view face) {
    return "{\n" + faces(box, face) + "}\n";
}

std::string world(const std::string& body) {
    return "{\n\"classname\" \"worldspawn\"\n" + body + "}\n";
}

const Bounds ground{{-128, -128, -16}, {128, 128, 0}};

struct ReadMap {
    explicit ReadMap(const std::string& text) {
        Warnings found;
        level = parse_map(text, "a.map", [](const std::string&) { return glm::dvec2(64); }, found);
        for (const Diagnostic& warning : found.take()) warnings.push_back(warning.text());
    }
    const Solid& solid() const { return *level.find<Solid>(*level.solids_of(ObjectId::world).begin()); }

    Level level;
    std::vector<std::string> warnings;
};

std::vector<std::string> problems_of(const fs::path& level) {
    Project project(level, {});
    project.compile();
    std::vector<std::string> messages;
    for (const Problem& problem : project.check()) messages.push_back(problem.message);
    return messages;
}

TEST(MapOfOtherTools, EverySpellingOfAKeyGivesItsValue) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {R"("k" "the \"old\" mill")", R"(the "old" mill)"},
        {R"("k" "\"quoted\"")", R"("quoted")"},
        {R"("k" "a \"b\" {c}" "next" "d")", R"(a "b" {c})"},
        {R"("k" "say \"a\"} twice")", R"(say "a"} twice)"},
        {R"("k" "c:\wads\")", R"(c:\wads\)"},
        {"\"k\" \"c:\\wads\\\" \t\r", R"(c:\wads\)"},
        {R"("k" "c:\wads\" // mine)", R"(c:\wads\)"},
        {R"("k" "c:\a\" "next" "d:\b\")", R"(c:\a\)"},
        {R"("k" "c:\\")", R"(c:\\)"},
        {R"("k" "one\ntwo")", R"(one\ntwo)"},
        {"\"k\" \"\\\"one\\\" and\ntwo\"", "\"one\" and\ntwo"},
        {"k plain", "plain"},
        {"\"k\"\n\"below\"", "below"},
        {R"(" k " "trimmed")", "trimmed"},
        {R"("k""tight""next""x")", "tight"},
        {"; a comment \"\n\"k\" \"a;b\"; another\n/* and\n{ this */", "a;b"},
    };
    for (const auto& [line, value] : cases) {
        const ReadMap read(world(line + "\n" + brush(ground, "stone 0 0 0 1 1")));
        EXPECT_EQ(read.level.world().value("k"), value) << line;
        EXPECT_EQ(read.solid().sides.size(), 6U) << line;
        EXPECT_THAT(read.warnings, IsEmpty()) << line;
    }
    EXPECT_THAT(error_of([] { ReadMap(world("\"alone\"\n\"a\" \"b\"\n")); }), HasSubstr("a.map:3: the key 'alone'"));
}

TEST(MapOfOtherTools, AQuoteIsSavedAsHammerCanReadIt) {
    EXPECT_THAT(format_vmf(ReadMap(world(R"("message" "the \"old\" \"mill\"")")).level),
                HasSubstr(R"("message" "the 'old' 'mill'")"));
}

TEST(MapOfOtherTools, WhateverEndsAFaceItsTextureIsTheSame) {
    for (const char* axes : {"8 4 0 2 0.5", "[ 1 0 0 8 ] [ 0 -1 0 4 ] 0 2 0.5"}) {
        for (const char* end :
             {" -1", " 200", " 0 0", " 0 0 0", " 0 0 0 10 20 30", "\n0 0 0", "// note", " 0 0 0;note", " /* a */"}) {
            const ReadMap read(world(brush(ground, fmt::format("stone {}{}", axes, end))));
            ASSERT_EQ(read.solid().sides.size(), 6U) << end;
            EXPECT_EQ(read.solid().sides[0].material, "stone") << end;
            EXPECT_THAT(read.solid().sides[0].texture.texel({10, 10, 0}), near(glm::dvec2(13, -16))) << end;
            EXPECT_THAT(read.warnings, IsEmpty()) << end;
        }
    }
    const ReadMap odd(world(brush(ground, "stone 0 0 0 1 1 +detail color 1 1 1")));
    EXPECT_THAT(odd.warnings, ElementsAre(HasSubstr("a.map:4: a face ends in '+detail color 1 1 1'")));
    EXPECT_THAT(format_vmf(odd.level), HasSubstr(R"("_quake_extra" "+detail color 1 1 1")"));
}

TEST(MapOfOtherTools, QuarksPointsAreTheCornersOfTheTexture) {
    for (const char* comment : {" //TX1", "//TX2", " 0 0 0 ;TX1"}) {
        const ReadMap read(world(brush(ground, std::string("stone 9 9 9 9 9") + comment)));
        const bool first_kind = std::string_view(comment).ends_with('1');
        for (const Side& side : read.solid().sides) {
            EXPECT_THAT(side.texture.texel(side.points[0]), near(glm::dvec2(0), 1e-6));
            EXPECT_THAT(side.texture.texel(side.points[first_kind ? 2 : 1]), near(glm::dvec2(128, 0), 1e-6));
            EXPECT_THAT(side.texture.texel(side.points[first_kind ? 1 : 2]), near(glm::dvec2(0, -128), 1e-6));
        }
    }
}

TEST(MapOfOtherTools, ABrushOutlivesAFaceWithNoPlaneOrNoTexture) {
    const ReadMap read(world("{\n" + faces(ground, "stone 0 0 0 1 1") + "( 0 0 0 ) ( 1 1 1 ) ( 2 2 2 ) a 0 0 0 1 1\n" +
                             "( 0 0 0 ) ( 0 1 0 ) ( 1 0 0 ) b [ -nan(ind) 0 0 nan ] [ 0 1.#QNAN 0 0 ] 0 1 inf\n}\n"));
    EXPECT_NEAR(read.solid().polyhedron().volume(), 256 * 256 * 16, 1e-3);
    EXPECT_THAT(read.solid().sides.back().texture.texel({3, 4, 0}), near(glm::dvec2(3, -4)));
    EXPECT_THAT(read.warnings, ElementsAre(HasSubstr("a.map:10: "), HasSubstr("a.map:11: ")));
}

TEST(MapOfOtherTools, PrimitivesNeedNoKeywordPatchesNoTrueSizeAndPrefabsNoWorld) {
    const std::string primitive = brush(ground, "( ( 0.5 0 0 ) ( 0 0.5 0 ) ) \"old stone\" 0 0 0");
    const ReadMap bare(world("{\n" + primitive + "}\n"));
    EXPECT_EQ(bare.solid().sides.at(0).material, "old stone");
    EXPECT_EQ(bare.solid().sides.at(0).texture,
              ReadMap(world("{\nbrushDef\n" + primitive + "}\n")).solid().sides.at(0).texture);

    const std::string row = "( ( 0 0 0 0 0 ) ( 1 0 0 0 0 ) ( 2 0 0 0 0 ) )\n";
    const ReadMap patch(world("{ patchDef2 { a ( 2 0 0 0 0 ) (\n" + row + row + row + ") } }\n"));
    EXPECT_EQ(patch.solid().patch.value().points.size(), 9U);

    const ReadMap prefab(R"({ "classname" "light" })");
    EXPECT_EQ(prefab.level.dialect(), Dialect::quake);
    EXPECT_THAT(prefab.warnings, ElementsAre(HasSubstr("no worldspawn")));
}

/// A lamp inside a brush whose faces end in `numbers`.
Level lamp_inside(const std::string& numbers) {
    const std::string box = numbers.empty() ? "" : brush({{-64, -64, 32}, {64, 64, 96}}, "e1u1/a 0 0 0 1 1 " + numbers);
    const ReadMap read(world(brush(ground, "e1u1/floor 0 0 0 1 1") + box) +
                       R"({ "classname" "light" "origin" "0 0 64" "light" "300" })");
    Warnings warnings;
    return parse_vmf(format_vmf(read.level), "a.vmf", warnings);
}

TEST(Quake2, ContentsSayWhatStopsLightAndWhatStopsThePlayer) {
    struct Case {
        const char* numbers;
        bool blocks_light;
        bool stops_player;
    };
    for (const auto& [numbers, blocks_light, stops_player] : {Case{"0 0 0", true, true},
                                                              {"1 0 0", true, true},
                                                              {"134217728 128 0", true, true},
                                                              {"-2147483648 0 0", true, true},
                                                              {"33 0 0", true, true},
                                                              {"32", true, true},  // Hexen 2's lone number.
                                                              {"134414336 128 0", false, true},
                                                              {"65536 0 0", false, true},
                                                              {"131072 0 0", false, false},
                                                              {"2 16 0", false, true},
                                                              {"1 32 0", false, true},
                                                              {"32 24 0", false, false},
                                                              {"8 0", false, false},
                                                              {"16 0 0 1 2 3", false, false},
                                                              {"64 0 0", false, false},
                                                              {"16777216 0 0", false, false},
                                                              {"0 256 0", false, false},
                                                              {"0 512 0", false, false}}) {
        Project project(lamp_inside(numbers), scratch() / "a.vmf", {});
        project.compile();
        const Brush& box = project.scene().parts.rbegin()->second.shape->brushes.at(0);
        EXPECT_EQ(box.solidity != Solidity::clear, blocks_light) << numbers;
        EXPECT_EQ(box.stops_player, stops_player) << numbers;
        EXPECT_EQ(std::ranges::count(project.check(), "light_in_solid", &Problem::kind), blocks_light ? 1 : 0);
    }
}

TEST(Quake2, ALampInWaterOrClipLightsTheFloorAsInAir) {
    const glm::vec3 in_air = TestLevel(lamp_inside("")).light_at({0, 0, 0});
    EXPECT_GT(in_air.r, 0.8);
    for (const char* numbers : {"134414336 128 0", "32 24 0"})
        EXPECT_THAT(TestLevel(lamp_inside(numbers)).light_at({0, 0, 0}), near(in_air, 0.01)) << numbers;
}

/// Ground under a wide ceiling of the texture `sky`.
Level under(const std::string& sky, const std::string& world_keys = {}) {
    write_file("scripts/skies.shader", R"(textures/mine/noon /* a */ { q3map_sun 3 3 3 128 0 90 }
        textures/mine/dusk
        {
            surfaceparm sky
            Q3MAP_SUNEXT 4 2 1 100 90 30 2 16// soft
            q3map_sun 0 0 1 10 180 45
            { map textures/mine/clouds.tga }
        })");
    return ReadMap(world(world_keys + brush(ground, "stone 0 0 0 1 1") +
                         brush({{-512, -512, 64}, {512, 512, 80}}, sky + " 0 0 0 1 1")))
        .level;
}

TEST(Quake3, ASkyShaderBringsItsSuns) {
    TestLevel made(under("Mine/Dusk"));
    const std::vector<Light>& suns = made.workspace.project().scene().lighting.lights;
    ASSERT_EQ(suns.size(), 2U);
    EXPECT_THAT(suns[0].direction, near(glm::vec3(0, -std::sqrt(0.75), -0.5), 1e-6));
    EXPECT_THAT(suns[0].color, near(glm::vec3(1, 0.5, 0.25), 1e-6));
    EXPECT_NEAR(suns[0].spread, std::sin(glm::radians(2.0)), 1e-6);

    made.edit([&](Transaction& edit) { erase_objects(edit, {*made.level().solids_of(ObjectId::world).rbegin()}); });
    EXPECT_THAT(made.workspace.project().scene().lighting.lights, IsEmpty());
}

TEST(Quake3, ASunOf128ShowsATextureAtItsOwnColourUnlessTheWorldHasASun) {
    EXPECT_THAT(TestLevel(under("mine/noon")).light_at({0, 0, 0}), near(glm::vec3(1), 0.01));
    TestLevel own(under("mine/noon", "\"_sunlight\" \"50\"\n"));
    const std::vector<Light>& suns = own.workspace.project().scene().lighting.lights;
    ASSERT_EQ(suns.size(), 1U);
    EXPECT_EQ(std::get<QuakeFalloff>(suns[0].falloff).strength, 50);
}

TEST(Quake3, ABadSunIsAWarningAndLaterShadersLoad) {
    QuakeShaders shaders;
    Warnings warnings;
    parse_shaders("textures/a {\nq3map_sun 1 1 1 bright\n}\ntextures/b { skyparms - 512 -\n}", "a", shaders, warnings);
    EXPECT_THAT(warnings.take().at(0).text(), HasSubstr("a:2: a sun needs"));
    EXPECT_TRUE(shaders.at("b").is_sky);
}

TEST(FalseAlarms, AFaceWithNoTextureYetMissesNothing) {
    EXPECT_THAT(problems_of(write_file("empty.map", world(brush(ground, "__TB_empty 0 0 0 1 1")))),
                testing::Not(testing::Contains(HasSubstr("material"))));
}

TEST(FalseAlarms, OnlyAClassThatNeedsAFileIsAskedForOne) {
    const auto problems = [](const std::string& keys) {
        return problems_of(
            write_file("alarms.vmf", "world { classname worldspawn } entity { classname " + keys + " }"));
    };
    const auto about_a_file = testing::Contains(testing::ContainsRegex("names no|not found"));
    for (const char* fine : {"func_instance_parms", "func_instance_io_proxy", "func_instance_origin",
                             "prop_floor_button", "prop_static model $model"})
        EXPECT_THAT(problems(fine), testing::Not(about_a_file)) << fine;
    for (const char* bad : {"FUNC_INSTANCE", "prop_dynamic_override", "prop_floor_button model gone.mdl"})
        EXPECT_THAT(problems(bad), about_a_file) << bad;
}

TEST(BigIds, StayApartAndNewOnesAreUnusedAndPositive) {
    const std::string text = R"(world { id 1 classname worldspawn
        solid { id 2147483647 side { id 4294966176 } side { id 4294966173 } side { id 2147483647 }
                side { id 1073741823 } side { id 1073741824 } editor { groupid 4000000001 } }
        group { id 4000000001 } group { id 4000000002 } }
        entity { id 3000000000 classname env_cubemap sides "4294966173" }
        entity { id 9999999999 classname info_target })";
    Project project(write_file("ids.vmf", text), {});
    project.compile();
    EXPECT_EQ(std::ranges::count(project.check(), "duplicate_id", &Problem::kind), 0);
    const Level& level = project.level();
    const ObjectId solid = *level.solids_of(ObjectId::world).begin();
    level.for_each<Entity>([&](ObjectId, const Entity& entity) {
        if (entity.find("sides") == nullptr) return;
        EXPECT_THAT(listed_faces(level, entity), ElementsAre(FaceId{solid, 1}));
        EXPECT_EQ(side_list(level, {{solid, 1}}), "4294966173");
    });

    Transaction edit = project.document().begin("");
    copy_objects(edit, edit.level(), {solid});
    edit.commit();
    const KeyNode saved = parse_key_values(format_vmf(level), "a.vmf");
    std::multiset<double> side_ids;
    std::multiset<double> solid_ids;
    for (const KeyNode& block : saved.find_block("world")->children) {
        if (!block.is_block("solid")) continue;
        solid_ids.insert(*parse_number(block.find_pair("id")->value));
        for (const KeyNode& side : block.children) {
            if (side.is_block("side")) side_ids.insert(*parse_number(side.find_pair("id")->value));
        }
    }
    EXPECT_THAT(solid_ids, ElementsAre(2, 2147483647));
    EXPECT_EQ(std::set(side_ids.begin(), side_ids.end()).size(), 10U);
    EXPECT_GT(*side_ids.begin(), 0);
    EXPECT_THAT(std::vector(side_ids.upper_bound(2147483647), side_ids.end()), ElementsAre(4294966173, 4294966176));
}

TEST(KeyValues, AValueMayBeOnALaterLineAndANumberMayEndInF) {
    const VmtKeys keys("a\n{\n$basetexture\n// note\n\"t\"\n$alpha\n0.5f [$WIN32]\n$color\n[1.0F .5f 0]\nb\n{\n}\n}",
                       "a");
    EXPECT_EQ(keys.word("$basetexture"), "t");
    EXPECT_EQ(keys.number("$alpha", 0), 0.5F);
    EXPECT_EQ(keys.vector("$color", {}), glm::vec3(1, 0.5, 0));
    EXPECT_EQ(parse_key_values("a { \"b\"\n\"c\" }", "a").children.at(0).find_pair("b")->value, "c");
    for (const char* text : {"f", "inf", "1ff"}) EXPECT_EQ(parse_number(text), std::nullopt) << text;
    // A key that truly has no value must not take the next key for one.
    for (const char* text : {"a {\nalone\nb c\n}", "a {\nalone\nb\n{\n}\n}", "a {\nalone\n}"})
        EXPECT_THAT(error_of([&] { parse_key_values(text, "a"); }), HasSubstr("a:2: 'alone' has neither")) << text;
}

TEST(KeyValues, EscapedQuotesAndFoldersSurviveASave) {
    const std::string text = "a\n{\n\t\"b\" \"the \\\"old\\\" mill\"\n\t\"c\" \"d:\\maps\\\"\n}\n";
    EXPECT_EQ(format_key_values(parse_key_values(text, "a"), false), text);
}

TEST(MissingTexture, LeavesTheOtherKeysOfItsMaterial) {
    write_file("materials/broken.vtf", "no texture");
    const auto light_under = [](const std::string& name, const std::string& vmt) {
        write_file("materials/" + name + ".vmt", vmt);
        TestLevel made;
        made.box(ground);
        const ObjectId roof = made.box({{-128, -128, 64}, {128, 128, 72}}, name);
        made.entity("light_environment", {0, 0, 200},
                    {{"_light", "255 255 255 255"}, {"_ambient", "0 0 0 0"}, {"pitch", "-90"}});
        Project& project = made.workspace.project();
        EXPECT_TRUE(project.scene().parts.at(roof).shape->brushes.at(0).faces.at(0).material->two_sided) << name;
        EXPECT_EQ(std::ranges::count(project.check(), "missing_material", &Problem::kind), 1) << name;
        return made.light_at({0, 0, 0}).r;
    };
    EXPECT_NEAR(light_under("grate", "a { $basetexture gone $nocull 1 $alphatest 1 }"), 1, 0.02);
    EXPECT_NEAR(light_under("pane", "a { $basetexture broken $nocull 1 $translucent 1 }"), 1, 0.02);
    EXPECT_NEAR(light_under("lens", "Refract { $nocull 1 }"), 1, 0.02);
    EXPECT_NEAR(light_under("wall", "a { $basetexture gone $nocull 1 }"), 0, 0.02);
}

struct ReadFgd {
    explicit ReadFgd(const std::string& text) {
        Warnings found;
        read_fgd(write_file("game.fgd", text), classes, found);
        for (const Diagnostic& warning : found.take()) warnings.push_back(warning.text());
    }

    EntityClasses classes;
    std::vector<std::string> warnings;
};

TEST(FgdOfOtherTools, ABackslashEscapesAQuoteUnlessItEndsAFolder) {
    const std::vector<std::array<std::string, 3>> cases{
        {R"("" : "Leave it as \"none\" for none.")", "", R"(Leave it as "none" for none.)"},
        {R"("" : "\"a\", \"b\": " + "or \"c\"")", "", R"("a", "b": or "c")"},
        {R"("sound\" : "In c:\games\")", R"(sound\)", R"(In c:\games\)"},
        {R"("sound\" : "Not \"music\".")", R"(sound\)", R"(Not "music".)"},
        {R"("sound\" // "a" folder)", R"(sound\)", ""},
    };
    for (const auto& [fields, default_value, help] : cases) {
        const ReadFgd read("@PointClass = a\n[\nk(string) : \"K\" : " + fields + "\nlast(string) : \"Last\"\n]");
        ASSERT_THAT(read.warnings, IsEmpty()) << fields;
        const std::vector<KeyDefinition>& keys = read.classes.find("a")->keys;
        ASSERT_EQ(keys.size(), 2U) << fields;
        EXPECT_EQ(keys[0].default_value, default_value);
        EXPECT_EQ(keys[0].help, help);
    }
}

TEST(FgdOfOtherTools, ABadClassCostsOnlyItselfAndIsNamedAtItsFault) {
    for (const auto& [body, line] : {std::pair{"k : \"K\"\nm(string)\n]", 4},
                                     {"k(string : \"K\"\nm(string)\n]", 4},
                                     {"k(string) : \"K\nm(string) : \"M\"\n]", 4},
                                     {"k(string) : \"K\n]", 4},
                                     {"k(choices) =\n[\n0 : : : =\n]\n]", 6},
                                     {"k(string)", 2}}) {
        const ReadFgd read(
            fmt::format("@PointClass = before []\n@PointClass = bad\n[\n{}\n@SolidClass = after : \"A\" []", body));
        EXPECT_THAT(read.classes.all(), ElementsAre(testing::Key("after"), testing::Key("before"))) << body;
        EXPECT_THAT(read.warnings, ElementsAre(testing::AllOf(HasSubstr(fmt::format("game.fgd:{}: ", line)),
                                                              HasSubstr("the class 'bad' of line 2 is left out"))));
    }
    EXPECT_THAT(error_of([] { ReadFgd("world { }"); }), HasSubstr("game.fgd:1: this is not an FGD"));
}

TEST(FgdOfOtherTools, AClassThatIsLeftOutIsAProblem) {
    const fs::path fgd = write_file("faulty.fgd", "@PointClass = bad\n[\nk(string\n]");
    Project project(Level(), {}, {.fgds = {fgd}});
    project.compile();
    EXPECT_THAT(project.check(), testing::Contains(testing::Field(&Problem::message, HasSubstr("faulty.fgd:3"))));
}

TEST(FgdOfOtherTools, OfTaggedDefinitionsTheOneForMostGamesCounts) {
    const ReadFgd read(R"(@PointClass appliesto(P2, !TF2) sphere[+P2](reach) = a [
        mode[engine](integer) : "Engine"
        mode(choices) : "Any" : 0 = [ 0 : "Off" 0 : "Dark" [P2] 1 : "On" [+since_L4D, !TF2] ]
        mode[P2](string) : "Portal"
        speed[engine](string) : "Engine"
        speed[P2](*int) : "First"
        speed[TF2](float) : "Second"
        spawnflags(flags) = [ 2^0 : "A" : 1 ^3 : "B" : 1 [P2] ]
        input Open[P2](void) : "Portal"
        input Open[!P2](void) : "Any"
        output OnOpen[+P2](void)
        @resources
        [ model "a.mdl" [P2] sound Door.Open ]
    ]
    @ExtendClass = a [ more(bool) ])");
    ASSERT_THAT(read.warnings, IsEmpty());
    const EntityClass& a = *read.classes.find("a");
    EXPECT_THAT(a.sphere_keys, ElementsAre("reach"));
    const auto label = [](const char* text) { return testing::Field(&KeyDefinition::Choice::label, text); };
    EXPECT_THAT(a.find_key("mode")->choices, ElementsAre(label("Off"), label("On")));
    EXPECT_EQ(a.find_key("speed")->type, KeyType::integer);
    EXPECT_EQ(a.find_key("spawnflags")->default_value, "9");
    EXPECT_EQ(a.find_key("more")->type, KeyType::boolean);
    EXPECT_THAT(a.inputs, ElementsAre(testing::Field(&PortDefinition::help, "Any")));
    EXPECT_EQ(a.outputs.size(), 1U);
}

}  // namespace
}  // namespace sconce::test
