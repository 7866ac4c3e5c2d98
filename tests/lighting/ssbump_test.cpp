#include "lighting/ssbump/ssbump.h"

#include "entities/scene/lightmaps.h"
#include "io/files/image_file.h"
#include "io/files/read_file.h"
#include "lighting/trace/sampling.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

namespace sconce::test {
namespace {

constexpr int size = 128;

template <typename Height>
GreyImage field(const Height& height_at) {
    GreyImage image{size, size, {}};
    for (int i = 0; i < size * size; ++i) image.pixels.push_back(height_at(i % size));
    return image;
}

/// The weights and the occlusion beside an endless ridge in +x whose top is seen at that slope, by brute force.
glm::vec4 under_horizon(float slope) {
    glm::dvec4 open(0);
    glm::dvec4 all(0);
    for (int i = 0; i < 100'000; ++i) {
        const glm::vec3 ray = sphere_direction(i, 200'000);
        const glm::dvec4 weights = glm::max(
            glm::vec4(glm::dot(ray, bump_basis[0]), glm::dot(ray, bump_basis[1]), glm::dot(ray, bump_basis[2]), ray.z),
            0.0F);
        all += weights;
        if (ray.z > slope * ray.x) open += weights;
    }
    return open / all / glm::dvec4(3, 3, 3, 1);
}

glm::vec4 result_at(const BumpMaps& maps, int x) {
    return glm::vec4(glm::vec3(maps.ssbump.at(x, size / 2)), maps.occlusion.at(x, size / 2).r) / 255.0F;
}

TEST(Ssbump, AFlatMapWeighsAThirdEachAndTakesItsBrightness) {
    const GreyImage flat = field([](int) { return 0.6F; });
    const BumpMaps maps = make_bump_maps(flat, &flat, {}, {});
    EXPECT_EQ(maps.ssbump.at(0, 0), glm::u8vec4(51, 51, 51, 255));
    EXPECT_EQ(maps.normals.at(0, 0), glm::u8vec4(128, 128, 255, 255));
    EXPECT_EQ(maps.occlusion.at(0, 0).r, 255);
}

TEST(Ssbump, ARampHidesTheSkyUphill) {
    const BumpMaps maps =
        make_bump_maps(field([](int x) { return x / 128.0F; }), nullptr, {.height = 128, .tiling = false}, {});
    EXPECT_THAT(result_at(maps, 64), near(under_horizon(1), 0.006));
    EXPECT_NEAR(result_at(maps, 64).w, (1 + std::sqrt(0.5)) / 2, 0.006);
    EXPECT_EQ(maps.normals.at(64, 64), glm::u8vec4(37, 128, 218, 255));
}

TEST(Ssbump, AStepShadesItsFootAndATiledOneBothSides) {
    const GreyImage step = field([](int x) { return x < 64 ? 0.0F : 1.0F; });
    const BumpMaps maps = make_bump_maps(step, nullptr, {.tiling = false}, {});
    EXPECT_THAT(result_at(maps, 48), near(under_horizon(1), 0.012));
    EXPECT_THAT(result_at(maps, 70), near(under_horizon(0), 0.003));
    const BumpMaps tiled = make_bump_maps(step, nullptr, {}, {});
    EXPECT_NEAR(result_at(tiled, 8).w, result_at(tiled, 55).w, 0.005);
}

TEST(Ssbump, TheCommandReadsSixteenBitsAndWritesThreeMaps) {
    std::string pgm = "P5 16 16 65535\n";
    for (int i = 0; i < 256; ++i) pgm += {static_cast<char>(i % 16 * 8), static_cast<char>(i % 16 * 8)};
    write_file("stone.pgm", pgm);
    ASSERT_EQ(run_sconce("ssbump stone.pgm -o stone_ssbump.png --height 32 --no-tile --smoothing 0").code, 0);
    EXPECT_THAT(decode_image(read_bytes(scratch() / "stone_normal.png"), "").at(8, 8),
                near(glm::u8vec4(37, 128, 218, 255), 1));
    EXPECT_TRUE(fs::exists(scratch() / "stone_occlusion.png"));
    EXPECT_EQ(run_sconce("ssbump gone.png -o a.png").code, 1);
}

}  // namespace
}  // namespace sconce::test
