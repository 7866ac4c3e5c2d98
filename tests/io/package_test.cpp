#include "io/package/package.h"

#include <assimp/Importer.hpp>
#include <assimp/scene.h>
#include <fmt/format.h>

#include <random>
#include <regex>

#include "app/project/resources.h"
#include "entities/logic/simulation.h"
#include "io/files/image_file.h"
#include "io/files/read_file.h"
#include "io/package/conventions.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

std::string small_package() {
    TestLevel made;
    made.box({{0, 0, 0}, {100, 100, 200}}, "sample/brick");
    made.entity("light", {-50, 50, 50});
    return encode_package(made.bake());
}

TEST(Package, KeepsTheBakeWithoutLossAndRepeatsByteForByte) {
    Project project(sample_level(), {});
    bake_project(project, {BakeQuality::draft, false}, {});
    const std::string bytes = encode_package(project.scene());
    const Scene read = decode_package(bytes, "a.glb");
    EXPECT_TRUE(*read.lightmaps == *project.scene().lightmaps);
    EXPECT_EQ(read.player_start, project.scene().player_start);
    EXPECT_TRUE(encode_package(read) == bytes);
}

TEST(Package, AnotherReaderSeesItInMetresWithYUp) {
    const std::string bytes = small_package();
    Assimp::Importer importer;
    const aiScene* scene = importer.ReadFileFromMemory(bytes.data(), bytes.size(), 0, "glb");
    ASSERT_NE(scene, nullptr) << importer.GetErrorString();
    float top = 0;
    for (const aiVector3D& vertex : std::span(scene->mMeshes[0]->mVertices, scene->mMeshes[0]->mNumVertices))
        top = std::max(top, (scene->mRootNode->mTransformation * vertex).y);
    EXPECT_NEAR(top, 5.08, 1e-4);
    EXPECT_EQ(scene->mNumTextures, 2U);
}

TEST(Package, AnyChangedByteOrCutIsRefused) {
    const std::string bytes = small_package();
    for (std::size_t place = 0; place < bytes.size(); place += place < 4000 ? 97 : 9973) {
        std::string damaged = bytes;
        damaged[place] ^= 1;
        EXPECT_THROW(decode_package(damaged, "a.glb"), InputError) << place;
        EXPECT_THROW(decode_package(bytes.substr(0, place), "a.glb"), InputError) << place;
    }
}

TEST(Package, ALaterVersionIsRefusedByName) {
    std::string bytes = small_package();
    bytes.replace(bytes.find("\"version\":2"), 11, "\"version\":9");
    const std::size_t place = *package::find_checksum(bytes);
    bytes.replace(place, package::blank_checksum.size(), package::checksum(bytes, place));
    EXPECT_THAT(error_of([&] { decode_package(bytes, "a.glb"); }), HasSubstr("version 9"));
}

TEST(Package, OneOfEachReleasedVersionStillDrawsAsItDid) {
    for (const std::string name : {"version1", "version2"}) {
        const std::string stem = reference("../packages") / name;
        ASSERT_EQ(run_sconce(fmt::format("render {}.glb --size 96x64 --preset low --exposure 1 -o old.png", stem)).code,
                  0);
        const Image then = decode_image(read_bytes(stem + ".png"), "");
        const Image now = decode_image(read_bytes(scratch() / "old.png"), "");
        for (std::size_t i = 0; i < then.pixels.size(); ++i)
            ASSERT_THAT(now.pixels.at(i), near(then.pixels[i], 2)) << name << ' ' << i;
    }
}

TEST(Package, DrawsAsItsLevelWithEveryEffectOnAndTheAssetsGone) {
    const fs::path content = scratch() / "moved";
    fs::create_directories(content / "materials");
    fs::copy(resource_folder() / "materials/sample/brick.png", content / "materials/own.png");
    const std::string extras =
        R"(entity { "classname" "env_dof_controller" } entity { "classname" "env_film" "grain" "0.1" }
        entity { "classname" "env_fog_controller" "fogstart" "100" } entity { "classname" "prop_dynamic" "model" "models/urn.obj" "origin" "-250 -150 0" })";
    write_file("moved/a.vmf",
               std::regex_replace(read_text(sample_level()), std::regex("sample/brick"), "own") + extras);
    const std::array shots{"--camera '-400 -170 72 5 22 0' --previous-camera '-400 -170 72 5 25 0'",
                           "--camera '600 280 83 -3 90 0' --time 2.3", "--camera '560 -70 96 -24 209 0' --time 0.37"};
    const auto draw = [&](const std::string& file, const char* shot) {
        EXPECT_EQ(run_sconce(fmt::format("render {} --size 128x72 --preset medium -o shot.png {}", file, shot)).code,
                  0);
        return decode_image(read_bytes(scratch() / "shot.png"), "");
    };
    std::vector<Image> of_the_level;
    of_the_level.reserve(shots.size());
    for (const char* shot : shots) of_the_level.push_back(draw("moved/a.vmf --quality draft", shot));
    ASSERT_EQ(run_sconce("export moved/a.vmf --quality draft -o moved.glb").code, 0);
    fs::remove_all(content);
    for (std::size_t shot = 0; shot < shots.size(); ++shot) {
        const Image drawn = draw("moved.glb", shots.at(shot));
        for (std::size_t i = 0; i < drawn.pixels.size(); ++i)
            ASSERT_THAT(drawn.pixels[i], near(of_the_level[shot].pixels.at(i), 1)) << shots.at(shot) << i;
    }
}

TEST(Package, AnyNumberThatIsForgedIsRefusedOrHarmless) {
    TestLevel made;
    made.room({{-64, -64, 0}, {64, 64, 128}}, grey_material(0.5F));
    made.entity("newLight_Point", {0, 0, 64},
                {{"HasShadow", "1"}, {"_bounce", "1"}, {"targetname", "lamp"}, {"parentname", "lift"}});
    made.brush_entity("func_rotating", {{0, 0, 0}, {16, 16, 16}}, {{"targetname", "lift"}});
    made.wire(made.brush_entity("trigger_once", {{0, 0, 0}, {32, 32, 32}}), {"OnTrigger", "lamp", "Toggle"});
    const std::string bytes = encode_package(made.bake(BakeQuality::draft));
    const std::size_t sum = *package::find_checksum(bytes);
    int refused = 0;
    for (std::size_t place = 20; place < bytes.find("BIN"); ++place) {
        if (bytes[place - 1] != ':' || std::isdigit(bytes[place]) == 0) continue;
        std::string forged = bytes;
        forged[place] = bytes[place] == '9' ? '1' : '9';
        forged.replace(sum, package::blank_checksum.size(), package::checksum(forged, sum));
        refused += !error_of([&] {
                        Simulation(decode_package(forged, "a.glb"), glm::dvec3(0, 0, 64)).advance_to(0.1);
                    }).empty();
    }
    EXPECT_GT(refused, 40);
}

TEST(Package, KeepsTheDisplayTransform) {
    TestLevel made;
    made.box({{0, 0, 0}, {64, 64, 64}});
    made.edit([](Transaction& edit) { set_key(edit, {ObjectId::world}, "display_view", "aces"); });
    const Scene& scene = made.bake(BakeQuality::draft);
    const Scene read = decode_package(encode_package(scene), "a.glb");
    ASSERT_TRUE(scene.display && read.display);
    EXPECT_EQ(glm::vec2(read.display->low, read.display->high), glm::vec2(scene.display->low, scene.display->high));
    EXPECT_TRUE(read.display->table.entries == scene.display->table.entries);
}

}  // namespace
}  // namespace sconce::test
