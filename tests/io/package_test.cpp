#include "io/package/package.h"

#include <assimp/Importer.hpp>
#include <assimp/scene.h>

#include "app/project/resources.h"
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

}  // namespace
}  // namespace sconce::test
