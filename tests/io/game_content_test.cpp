#include <semaphore>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "app/project/side_files.h"
#include "entities/edit/organise.h"
#include "io/assets/archive.h"
#include "io/fgd/fgd_reader.h"
#include "io/files/image_file.h"
#include "io/files/read_file.h"
#include "io/textures/vtf_file.h"
#include "tests/support/game_files.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {

namespace {

using namespace std::string_literals;
using Texel = glm::u8vec4;

Project with_content(const std::vector<fs::path>& places, Level level = {}) {
    return {std::move(level), scratch() / "levels/own/a.vmf", {places}};
}

TEST(Vtf, EveryFormatGivesItsChannels) {
    const std::vector<std::tuple<int, std::string, Texel>> cases{
        {0, "\1\2\3\4", {1, 2, 3, 4}},
        {1, "\1\2\3\4", {4, 3, 2, 1}},
        {2, "\1\2\3", {1, 2, 3, 255}},
        {3, "\1\2\3", {3, 2, 1, 255}},
        {4, "\x1F\0"s, {255, 0, 0, 255}},
        {5, "\7", {7, 7, 7, 255}},
        {6, "\7\5", {7, 7, 7, 5}},
        {8, "\5", {0, 0, 0, 5}},
        {9, "\0\0\xFF"s, {0, 0, 0, 0}},
        {11, "\1\2\3\4", {4, 1, 2, 3}},
        {12, "\1\2\3\4", {3, 2, 1, 4}},
        {13, "\0\xF8\0\0\0\0\0\0"s, {255, 0, 0, 255}},
        {14, "\x08\0\0\0\0\0\0\0\xE0\x07\0\0\0\0\0\0"s, {0, 255, 0, 136}},
        {15, "\x64\0\0\0\0\0\0\0\x1F\0\0\0\0\0\0\0"s, {0, 0, 255, 100}},
        {16, "\1\2\3\4", {3, 2, 1, 255}},
        {17, "\xFF\x07", {0, 255, 255, 255}},
        {19, "\x21\x43", {51, 34, 17, 68}},
        {20, "\0\0\0\xF8\3\0\0\0"s, {0, 0, 0, 0}},
        {21, "\0\x7C"s, {255, 0, 0, 0}},
        {24, "\0\x3C\0\x38\0\0\0\x3C"s, {255, 188, 0, 255}},
    };
    for (const auto& [format, data, texel] : cases)
        EXPECT_EQ(decode_vtf(vtf_bytes({.format = format}, data), "a.vtf").at(0, 0), texel) << format;
    EXPECT_EQ(decode_vtf_light(vtf_bytes({.format = 24}, "\0\x48\0\x38\0\0\0\x3C"s), "a.vtf")->at(0, 0),
              glm::vec3(8, 0.5, 0));
}

TEST(Vtf, EveryVersionFindsTheLargestMipOfTheFirstFrameAndFace) {
    for (int minor = 1; minor <= 5; ++minor) {
        for (const int faces : {1, 6, minor < 5 ? 7 : 6}) {
            const std::string data = std::string(2UL * faces, 'x') + "ab" + std::string(4UL * faces - 2, 'y');
            const Image image = decode_vtf(vtf_bytes({minor, 5, 2, 1, 2, 2, faces > 1}, data), "a.vtf");
            EXPECT_THAT(image.pixels, testing::ElementsAre(Texel(97, 97, 97, 255), Texel(98, 98, 98, 255)))
                << minor << faces;
        }
    }
}

TEST(Vtf, SaysWhatIsWrong) {
    const auto error = [](const VtfSpec& spec) {
        return error_of([&] { decode_vtf(vtf_bytes(spec, "1234"), "a.vtf"); });
    };
    EXPECT_THAT(error({.width = 2}), HasSubstr("a.vtf: the file ends too early"));
    EXPECT_THAT(error({.width = 16384, .height = 16384}), HasSubstr("the limit is"));
    EXPECT_THAT(error({.minor = 6}), HasSubstr("7.6"));
    EXPECT_THAT(error({.format = 7}), HasSubstr("number 7"));
}

TEST(Vtf, FormatsOfOnePictureAgree) {
    SKIP_WITHOUT_CORPUS();
    const auto read = [](const std::string& format) {
        return decode_vtf(read_bytes(corpus("materials/formats/sample_" + format + ".vtf")), format);
    };
    const Image exact = read("bgra8888");
    for (const std::string format : {"bgr888", "dxt1", "dxt3", "dxt5"}) {
        const Image other = read(format);
        ASSERT_EQ(other.pixels.size(), 64U * 64);
        double error = 0;
        for (std::size_t i = 0; i < exact.pixels.size(); ++i)
            error += glm::dot(glm::abs(glm::dvec3(exact.pixels[i]) - glm::dvec3(other.pixels[i])),
                              glm::dvec3(1.0 / 3 / 4096));
        std::printf("%s: mean difference %.2f of 255\n", format.c_str(), error);
        EXPECT_LE(error, format == "bgr888" ? 0 : 6) << format;
    }
}

TEST(Archive, BothVersionsOfVpkGiveTheirFilesAndNoticeDamage) {
    for (const int version : {1, 2}) {
        std::string bytes = vpk_bytes(version, {{"Materials/A.vmt", "first"}, {"b/c.txt", "second"}});
        EXPECT_EQ(Archive(write_file("a.vpk", bytes)).read("materials/a.vmt"), "first");
        bytes.back() = '!';
        EXPECT_THAT(error_of([&] { Archive(write_file("a.vpk", bytes)).read("b/c.txt"); }), HasSubstr("checksum"));
        EXPECT_THAT(error_of([&] { Archive(write_file("a.vpk", bytes.substr(0, 40))); }), HasSubstr("cut off"));
    }
}

TEST(Archive, EveryGameFileOfTheCorpusLoads) {
    SKIP_WITHOUT_CORPUS();
    int files = 0;
    for (const char* name : {"vpk/single.vpk", "vpk/test_dir.vpk", "vpk/preload.vpk"}) {
        const Archive archive(corpus(name));
        for (const auto& [key, entry] : archive.entries()) files += !archive.read(key).empty();
    }
    EXPECT_EQ(files, 4);
    EXPECT_THAT(Archive(corpus("vpk/preload.vpk")).read("lorem.txt"), testing::StartsWith("Lorem ipsum"));

    Project project = with_content({corpus(), corpus("wad"), corpus("map/librequake")});
    for (const std::string& name : project.library().material_names())
        EXPECT_TRUE(project.library().material(name)) << name;
    for (const std::string& name : project.library().roots().list("materials/")) {
        if (name.ends_with(".vtf")) {
            EXPECT_NE(project.library().texture(name), nullptr) << name;
        }
    }
    EXPECT_TRUE(project.library().material("DE_TEST\\Grid")->bumped());
    for (const Diagnostic& warning : project.warnings().take())
        EXPECT_THAT(warning.text(), HasSubstr("tile_normal"));  // The corpus lacks it.
}

TEST(Wad, ALevelFindsItsWadsByNameAndQuakesTakeThePalette) {
    write_file("levels/own/Half.WAD", wad_bytes("{FENCE", ramp_palette()));
    write_file("levels/own/gfx/quake.wad", wad_bytes("*water"));
    write_file("id1/PAK0.PAK", pak_bytes({{"gfx/palette.lmp", ramp_palette()}}));
    Level level;
    level.put(ObjectId::world, Entity{.keys = {{"wad", R"(C:\Sierra\valve\half.wad;../../wads/quake.wad)"}}});
    Project bare = with_content({}, level);
    bare.compile();
    EXPECT_EQ(bare.library().texture("{fence")->at(1, 0), Texel(193, 62, 7, 255));
    EXPECT_EQ(bare.library().texture("{fence")->at(7, 7).a, 0);
    EXPECT_THAT(error_of([&] { bare.library().texture("*water"); }), HasSubstr("palette"));
    Project with_game = with_content({scratch() / "id1"}, level);
    with_game.compile();
    EXPECT_EQ(with_game.library().texture("*water")->at(7, 7), Texel(255, 0, 7, 255));
}

TEST(Game, MountsWhatItsGameInfoListsInThatOrder) {
    write_file("steam/mod/GameInfo.txt", R"("GameInfo" { FileSystem { SteamAppId 220
        SearchPaths {
            game+mod    mod/custom/*   // First.
            gamebin     |gameinfo_path|bin
            Game        |gameinfo_path|console [$X360]
            game        |all_source_engine_paths|Base\base_textures.vpk
            game        base_french
            game        base
        } } })");
    const auto texture = [](const std::string& name, char red) {
        return std::pair("materials/" + name + ".vtf", plain_vtf(red, 0, 0));
    };
    write_file("steam/mod/custom/skin.vpk", vpk_bytes(1, {texture("a", 1)}));
    write_file("steam/base/base_textures_dir.vpk", vpk_bytes(2, {texture("a", 2), texture("b", 2)}));
    write_file("steam/base/pak01_dir.vpk", vpk_bytes(2, {texture("b", 3), texture("c", 3)}));
    for (const char* unmounted : {"bin", "console"})
        write_file("steam/mod/"s + unmounted + "/materials/c.vtf", plain_vtf(9, 0, 0));
    Project project = with_content({scratch() / "steam/mod"});
    for (const auto& [name, red] : {std::pair{"a", 1}, {"b", 2}, {"c", 3}})
        EXPECT_EQ(project.library().texture(name)->at(0, 0).r, red);
}

TEST(Game, AModReachesAGameBesideItsEngineAndIgnoresOtherDrives) {
    write_file("common/Engine/mod/gameinfo.txt", R"(gameinfo { filesystem { searchpaths {
        game+mod "E:/Steam/steamapps/common/Far/far_pak.vpk"
        game+mod+mod_write "|gameinfo_path|."
        game "|all_source_engine_paths|..\Other Game 2\og\og_misc.vpk"
        game "|all_source_engine_paths|..\Other Game 2\og\og_pak_dir.vpk"
    } } })");
    write_file("common/Other Game 2/og/og_misc_dir.vpk", vpk_bytes(2, {{"materials/a.vtf", plain_vtf(1, 0, 0)}}));
    write_file("common/Other Game 2/og/og_pak_dir.vpk", vpk_bytes(2, {{"materials/b.vtf", plain_vtf(2, 0, 0)}}));
    Project project = with_content({scratch() / "common/Engine/mod"});
    for (const char* name : {"a", "b"}) EXPECT_NE(project.library().texture(name), nullptr) << name;
    EXPECT_TRUE(project.library().roots().faults().empty());
}

TEST(Game, AGameInfoOfAnotherEngineIsReportedAndTheArchivesBesideItAreMounted) {
    write_file("other/gameinfo.txt", "title \"Mine\"\nbasedir \"base\"\n");
    write_file("other/a.vpk", vpk_bytes(1, {{"materials/a.vtf", plain_vtf(1, 0, 0)}}));
    Project project = with_content({scratch() / "other"});
    EXPECT_NE(project.library().texture("a"), nullptr);
    EXPECT_THAT(project.library().roots().faults().at(0).text(), HasSubstr("gameinfo.txt:1: expected a block"));
}

TEST(Game, AnEditedMaterialOfAnArchiveIsSavedBesideTheLevelAndWins) {
    const fs::path vpk = write_file("packed/a.vpk", vpk_bytes(2, {{"materials/p.vmt", "x { $basetexture p }"},
                                                                  {"materials/p.vtf", plain_vtf(9, 9, 9)}}));
    const fs::path file = write_file("edited/a.vmf", "world {}");
    Project project(file, {{vpk}});
    Transaction edit = project.document().begin("");
    set_draft(edit, "materials/p.vmt", "x { $basetexture p $nocull 1 }");
    edit.commit();
    project.save(file);
    EXPECT_TRUE(Project(file, {{vpk}}).library().material("p")->two_sided);
}

TEST(Vmt, APatchInsertsAndReplacesThroughAChain) {
    write_file("p/materials/t.vtf", plain_vtf(50, 60, 70));
    write_file("p/materials/base.vmt", "LightmappedGeneric { $basetexture t $alpha .5 }");
    write_file("p/materials/one.vmt", R"(Patch { include "MATERIALS\base.vmt" replace { $alpha .25 $nocull 1 } })");
    write_file("p/materials/two.vmt", "patch { include materials/one.vmt insert { $nofog 1 } }");
    write_file("p/materials/ring.vmt", "patch\n{\ninclude materials/ring.vmt }");
    Project project = with_content({scratch() / "p"});
    const Material material = *project.library().material("two");
    EXPECT_EQ(std::tuple(material.albedo->at(0, 0).g, material.opacity, material.two_sided, material.fogged),
              std::tuple(60, 0.25F, false, false));
    EXPECT_THAT(error_of([&] { project.library().material("ring"); }),
                HasSubstr("ring.vmt:3: the material includes itself"));
    const VmtKeys edited(with_vmt_key("patch { replace { $alpha 1 } }", "", "$alpha", "0.5"), "");
    EXPECT_EQ(edited.applied_to(VmtKeys("a {}", "")).number("$alpha", 0), 0.5F);
}

TEST(Vmt, ReadsWhatPeopleType) {
    write_file("v/materials/Café Wall/T.VTF", plain_vtf(50, 60, 70));
    write_file(
        "v/materials/typed.vmt",
        "\xEF\xBB\xBFlightmappedgeneric\r\n{\r\n$BaseTexture \"\\CAF\xC9 WALL\\\\t.vtf\" // note\r\n"
        "$reflectivity [0,25 .5 0.75]\r\n$color {255 0 0}\r\n$alpha .1 [$X360]\r\n$nofog 1 [!$X360 && $WIN32]\r\n"
        "\"<DX90\" { $additive 1 }\r\n\"GPU>=1?$nocull\" 1\r\n$alphatest yes\r\n$writez 1}\r\n}");
    write_file("v/materials/clip.vmt", "x { %compileClip 1 }");
    Project project = with_content({scratch() / "v"});
    const Material material = *project.library().material("typed");
    EXPECT_EQ(material.reflectivity, glm::vec3(0.25, 0.5, 0.75));
    EXPECT_EQ(material.tint, glm::vec3(1, 0, 0));
    EXPECT_TRUE(!material.blended() && !material.fogged && material.two_sided && material.writes_depth);
    const std::vector<Diagnostic> warnings = project.warnings().take();
    ASSERT_EQ(warnings.size(), 2U);
    EXPECT_THAT(warnings[1].text(), HasSubstr("typed.vmt:10: $alphatest must hold numbers, not 'yes'"));
    EXPECT_EQ(project.library().material("clip")->role, SurfaceRole::volume);
}

TEST(Fgd, IncludesIgnoreCaseAndARingIsAnError) {
    write_file("fgd/Sub/Base.FGD", "@PointClass = deep []");
    EntityClasses classes;
    Warnings warnings;
    read_fgd(write_file("fgd/top.fgd", "@include \"sub\\base.fgd\"\n@include \"Sub/Base.FGD\""), classes, warnings);
    EXPECT_NE(classes.find("deep"), nullptr);
    write_file("fgd/b.fgd", "\n@include \"a.fgd\"");
    EXPECT_THAT(error_of([&] { read_fgd(write_file("fgd/a.fgd", "@include \"b.fgd\""), classes, warnings); }),
                HasSubstr("b.fgd:2: 'a.fgd' includes itself"));
}

TEST(Fgd, AGamesClassesKeepSconcesKeys) {
    SKIP_WITHOUT_CORPUS();
    const Project project(Level(), {}, {.fgds = {corpus("fgd/reactivedrop.fgd")}});
    EXPECT_NE(project.classes().find("asw_marker"), nullptr);
    EXPECT_NE(project.classes().find("light")->find_key("_switchable"), nullptr);
    EXPECT_EQ(project.classes().find("color_correction")->find_key("filename")->type, KeyType::grade_file);
}

TEST(Placeholder, ASourceModelIsOneProblemAndCastsNoShadowAndAnotherFileCanStandIn) {
    write_file("models/crate.mdl", "IDST0\0\0\0"s);
    TestLevel made;
    for (const double x : {0, 64}) made.entity("prop_static", {x, 0, 0}, {{"model", "models/crate.mdl"}});
    const Problems problems = made.workspace.project().check();
    ASSERT_EQ(problems.size(), 1U);
    EXPECT_THAT(problems[0].message, HasSubstr("Source's compiled models"));
    EXPECT_TRUE(made.workspace.project().scene().parts.empty());
    write_file("models/crate.obj", "v 0 0 0\nv 4 0 0\nv 0 50 0\nf 1 2 3\n");
    made.workspace.reload_assets();
    EXPECT_EQ(made.workspace.project().scene().parts.size(), 2U);
}

TEST(Placeholder, MissingGlassLetsTheLightThrough) {
    const auto light_under = [](const std::string& roof) {
        TestLevel made;
        made.box({{-64, -64, -16}, {64, 64, 0}});
        made.box({{-64, -64, 48}, {64, 64, 50}}, roof);
        made.entity("light", {0, 0, 100}, {{"_light", "255 255 255 255"}});
        return made.light_at({0, 0, 0}).r;
    };
    EXPECT_NEAR(light_under("GLASS/gone"), 1, 0.1);
    EXPECT_LT(light_under("brick/gone"), 0.01);
}

TEST(BackgroundDecoding, AFaceShowsAStandInOrItsOldTextureUntilTheNewOneArrives) {
    std::counting_semaphore<> arrivals(0);
    const fs::path file = write_file("materials/late.vtf", plain_vtf(10, 20, 30));
    TestLevel made;
    Project& project = made.workspace.project();
    project.library().decode_in_background([&] { arrivals.release(); });
    const ObjectId box = made.box({{0, 0, 0}, {64, 64, 64}}, "late");
    const auto shown = [&] { return project.scene().parts.at(box).shape->brushes[0].faces[0].material; };
    const auto await = [&] {
        arrivals.acquire();
        made.workspace.refresh();
    };
    EXPECT_FALSE(shown()->missing);
    await();
    EXPECT_EQ(shown()->albedo->at(0, 0), Texel(10, 20, 30, 255));

    const auto replace = [&](const std::string& bytes) {
        const fs::file_time_type before = fs::last_write_time(file);
        write_file("materials/late.vtf", bytes);
        fs::last_write_time(file, before + std::chrono::seconds(1));
        made.workspace.reload_assets();
    };
    replace(plain_vtf(40, 50, 60));
    EXPECT_EQ(shown()->albedo->at(0, 0), Texel(10, 20, 30, 255));
    await();
    EXPECT_EQ(shown()->albedo->at(0, 0), Texel(40, 50, 60, 255));

    replace("damaged");
    await();
    EXPECT_THAT(project.check(), testing::Contains(testing::Field(&Problem::message, HasSubstr("not a VTF"))));
}

TEST(BackgroundDecoding, ASkyAndACookieArriveLaterToo) {
    std::counting_semaphore<> arrivals(0);
    write_file("materials/skybox/lateup.vtf", plain_vtf('\xFF', 0, 0));
    write_file("materials/bars.vtf", plain_vtf(10, 20, 30));
    TestLevel made;
    const ObjectId lamp = made.entity("newLight_Spot", {0, 0, 0}, {{"bTexLight", "1"}});
    Project& project = made.workspace.project();
    project.library().decode_in_background([&] { arrivals.release(); });
    const auto await = [&] {
        arrivals.acquire();
        made.workspace.refresh();
    };

    // Compiles once: a second time, the picture might be there already.
    const auto set = [&](ObjectId id, const char* key, const char* value) {
        Transaction edit = project.document().begin("");
        edit.modify<Entity>(id, [&](Entity& entity) { entity.set(key, value); });
        edit.commit();
        project.compile();
    };

    set(ObjectId::world, "skyname", "late");
    EXPECT_EQ(project.scene().sky.box, nullptr);
    await();
    const std::shared_ptr<const SkyBox> sky = project.scene().sky.box;
    ASSERT_NE(sky, nullptr);
    EXPECT_EQ(unpack_rgb9e5(sky->at(0, 4 * sky->width)), glm::vec3(1, 0, 0));

    set(lamp, "texName", "bars");
    const auto cookie = [&] {
        return project.scene().ambience.lights.at(0).cookie.value_or(Cookie{one_texel({})}).image;
    };
    EXPECT_EQ(cookie()->at(0, 0), Texel(255));
    await();
    EXPECT_EQ(cookie()->at(0, 0), Texel(10, 20, 30, 255));
}

TEST(BackgroundDecoding, AModelHasItsShapeAtOnceAndItsTexturesLater) {
    std::counting_semaphore<> arrivals(0);
    const auto paint = [](const char* name, Texel color) { write_file(name, encode_png(Image{1, 1, {color}})); };
    paint("models/lid.png", {10, 20, 30, 255});
    paint("models/side.png", {70, 80, 90, 255});
    write_file("models/crate.mtl", "newmtl lid\nmap_Kd lid.png\nnewmtl side\nmap_Kd side.png\n");
    write_file("models/crate.obj",
               "mtllib crate.mtl\nv 0 0 0\nv 4 0 0\nv 0 50 0\nv 0 0 4\nusemtl side\nf 1 2 3\nusemtl lid\nf 1 2 4\n");
    TestLevel made;
    const ObjectId crate = made.entity("prop_static", {0, 0, 0}, {});
    Project& project = made.workspace.project();
    project.library().decode_in_background([&] { arrivals.release(); });
    const auto shown = [&](const char* material) {
        for (const Mesh& mesh : project.scene().parts.at(crate).shape->props.at(0).model->meshes) {
            if (mesh.material->name == material) return mesh.material->albedo->at(0, 0);
        }
        return Texel(0);
    };
    const auto await = [&] {
        arrivals.acquire();
        made.workspace.refresh();
    };

    Transaction edit = project.document().begin("");
    edit.modify<Entity>(crate, [](Entity& entity) { entity.set("model", "models/crate.obj"); });
    edit.commit();
    project.compile();
    EXPECT_EQ(shown("lid"), Texel(255));
    await();
    EXPECT_EQ(shown("lid"), Texel(10, 20, 30, 255));
    EXPECT_EQ(shown("side"), Texel(70, 80, 90, 255));

    paint("models/lid.png", {40, 50, 60, 255});
    write_file("models/side.png", "damaged");
    project.warnings().take();
    project.forget_assets();
    project.compile();
    EXPECT_EQ(shown("lid"), Texel(10, 20, 30, 255));
    await();
    EXPECT_EQ(shown("lid"), Texel(40, 50, 60, 255));
    EXPECT_EQ(shown("side"), Texel(255));
    EXPECT_THAT(project.warnings().take().at(0).file, HasSubstr("side.png"));
}

TEST(Content, AChangedFileIsNewsEvenIfItHasBeenReadAgain) {
    const fs::path file = write_file("materials/a.vtf", plain_vtf(1, 2, 3));
    TestLevel made;
    ContentLibrary& library = made.workspace.project().library();
    library.texture("a");
    fs::last_write_time(file, fs::last_write_time(file) + std::chrono::seconds(1));
    library.texture("a");
    EXPECT_TRUE(library.take_file_changes());
    EXPECT_FALSE(library.take_file_changes());
}

TEST(Content, AddingAGameKeepsTheHistory) {
    const fs::path vpk = write_file("game/a.vpk", vpk_bytes(2, {{"materials/packed.vtf", plain_vtf(1, 2, 3)}}));
    TestLevel made;
    const ObjectId box = made.box({{0, 0, 0}, {64, 64, 64}}, "packed");
    Workspace later(std::make_unique<Project>(made.workspace.project(), ContentOptions{{vpk}}), made.settings);
    EXPECT_FALSE(later.project().scene().parts.at(box).shape->brushes[0].faces[0].material->missing);
    EXPECT_TRUE(later.project().modified());
    later.travel_to(0);
    EXPECT_TRUE(later.project().scene().parts.empty());
    EXPECT_FALSE(later.project().modified());
}

TEST(Containment, ALevelReadsNothingOutsideItsRoots) {
    const std::string triangle = "v 0 0 0\nv 4 0 0\nv 0 50 0\nf 1 2 3\n";
    const fs::path secret = write_file("private/a.png", encode_png(*one_texel({1, 2, 3, 255})));
    write_file("private/a.obj", triangle);
    write_file("private/a.vmf", "world {}");
    write_file("private/a.mtl", "newmtl m\nKd 1 0 0\n");
    write_file("private/materials/b.png", read_bytes(secret));
    write_file("levels/beside.obj", triangle);
    write_file("levels/own/gameinfo.txt", "GameInfo { FileSystem { SearchPaths { game ../private } } }");
    write_file("levels/own/a.mtl", "newmtl m\nmap_Kd " + secret.string() + "\n");
    write_file("levels/own/texture.obj", "mtllib a.mtl\nusemtl m\n" + triangle);
    write_file("levels/own/library.obj", "mtllib ../../private/a.mtl\nusemtl m\n" + triangle);

    Project project = with_content({});
    ContentLibrary& library = project.library();
    for (const std::string& name : {"../../private/a.obj"s, "models\\..\\..\\..\\private\\a.obj"s, "../beside.obj"s,
                                    (scratch() / "private/a.obj").string()})
        EXPECT_THAT(error_of([&] { library.model(name); }), HasSubstr("outside the content folders")) << name;
    EXPECT_THAT(error_of([&] { library.instance("../../private/a", project.file()); }), HasSubstr("outside"));
    EXPECT_THAT(error_of([&] { library.lut(secret); }), HasSubstr("outside"));
    EXPECT_FALSE(library.material("../../../private/a") || library.material("b"));
    EXPECT_EQ(library.model("texture.obj")->meshes[0].material->albedo->at(0, 0), Texel(255));
    EXPECT_NE(library.model("library.obj")->meshes[0].material->tint, glm::vec3(1, 0, 0));

    // What the user chooses is another matter.
    EXPECT_NE(library.model(library.roots().name_of(scratch() / "private/a.obj")), nullptr);
    EXPECT_THAT(project.content().folders, testing::ElementsAre(scratch() / "private"));
}

/// A stranger's level, whose `materials/far` is a link to a folder elsewhere and `materials/near` one to its own `art`.
class LinksBesideALevel : public testing::Test {
protected:
    LinksBesideALevel() {
        write("private/a.vtf", plain_vtf(1, 2, 3));
        write("levels/own/art/a.vtf", plain_vtf(4, 5, 6));
        fs::create_directories(own / "materials");
        fs::create_symlink(home / "private", own / "materials/far");
        fs::create_symlink("../art", own / "materials/near");
        fs::create_symlink(home / "private/a.vtf", own / "materials/single.vtf");
    }

    fs::path write(const std::string& name, const std::string& bytes) const { return write_file(test / name, bytes); }

    const fs::path test = testing::UnitTest::GetInstance()->current_test_info()->name();
    const fs::path home = scratch() / test;
    const fs::path own = home / "levels/own";
    const fs::path level = write("levels/own/w.vmf", "world {}");
};

TEST_F(LinksBesideALevel, AreFollowedOnlyIntoARoot) {
    Project project(level, {});
    EXPECT_EQ(project.library().texture("near/a")->at(0, 0), Texel(4, 5, 6, 255));
    EXPECT_EQ(project.library().texture("far/a"), nullptr);
    EXPECT_EQ(project.library().texture("single"), nullptr);
    EXPECT_THAT(ContentRoots({}, level, {}).list("materials/"), testing::ElementsAre("near/a.vtf"));
    project.compile();
    const Problems problems = project.check();
    EXPECT_EQ(std::ranges::count(problems, "bad_content", &Problem::kind), 2);
    EXPECT_THAT(problems, testing::Contains(testing::Field(&Problem::message, HasSubstr("materials/far: is a link"))));

    for (const fs::path& added : {home / "private", own})
        EXPECT_NE(Project(level, {{added}}).library().texture("far/a"), nullptr) << added;
    project.library().roots().name_of(own / "materials/single.vtf");
    EXPECT_NE(project.library().texture("single"), nullptr);
}

TEST_F(LinksBesideALevel, GainNoTrustWhenItIsSavedElsewhere) {
    write("levels/materials/above.vtf", plain_vtf(1, 2, 3));
    write("private/materials/b.vtf", plain_vtf(1, 2, 3));
    write("levels/own/gameinfo.txt", "GameInfo { FileSystem { SearchPaths { game ../private } } }");
    Project project(level, {});
    project.save(write("mine/maps/w.vmf", ""));
    for (const char* name : {"near/a", "above"}) EXPECT_NE(project.library().texture(name), nullptr) << name;
    for (const char* name : {"far/a", "b"}) EXPECT_EQ(project.library().texture(name), nullptr) << name;
}

TEST_F(LinksBesideALevel, AreNotWrittenThrough) {
    Project project(level, {});
    Transaction edit = project.document().begin("");
    set_draft(edit, "materials/far/new.vmt", "x {}");
    edit.commit();
    EXPECT_THAT(error_of([&] { project.save(level); }), HasSubstr("outside the content folders"));
    EXPECT_FALSE(fs::exists(home / "private/new.vmt"));

    const fs::path notes = write("private/notes.txt", "kept");
    fs::create_symlink(notes, own / "w.grade0.cube");
    Scene scene;
    scene.grades.push_back({.lut = std::make_shared<const Lut>(Lut::identity(2))});
    EXPECT_THAT(read_bytes(write_side_files(scene, own / "w.glb").at(0)), HasSubstr("LUT_3D_SIZE 2"));
    EXPECT_EQ(read_bytes(notes), "kept");
}

TEST(Containment, AMaterialsNameCannotLeadASaveElsewhere) {
    Project project(write_file("levels/own/w.vmf", "world {}"), {});
    Transaction edit = project.document().begin("");
    set_draft(edit, "materials/../../../escaped.vmt", "x {}");
    edit.commit();
    EXPECT_THAT(error_of([&] { project.save(project.file()); }), HasSubstr("outside the content folders"));
    EXPECT_FALSE(fs::exists(scratch() / "escaped.vmt"));
    EXPECT_TRUE(project.modified());
}

}  // namespace

}  // namespace sconce::test
