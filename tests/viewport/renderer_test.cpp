#include "viewport/renderer.h"

#include <glad/gl.h>

#include "app/cli/headless_context.h"
#include "colorgrade/srgb.h"
#include "entities/geometry/angles.h"
#include "lighting/meter.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"
#include "tests/viewport/rendering.h"

namespace sconce::test {
namespace {

TEST_F(Rendering, ALightOfOneShowsATextureAtItsOwnColourAndExposureScalesIt) {
    sunlit_floor(grey_material(srgb_byte_to_linear(100)), "-90");
    draw(made.bake());
    EXPECT_THAT(shown(), near(glm::vec3(100 / 255.0F), 0.6 / 255));
    state.exposure = 3;
    draw(made.bake());
    EXPECT_THAT(shown(), near(glm::vec3(linear_to_srgb(3 * srgb_byte_to_linear(100))), 1.0 / 255));
}

TEST_F(Rendering, ANormalMapMixesTheThreeLightmapsBySquaredCosines) {
    sunlit_floor(grey_material(1, "_normal", {204, 128, 230, 255}), "-45");
    const glm::vec3 normal = glm::normalize(glm::vec3(204, 128, 230) / 127.5F - 1.0F);
    float weights = 0;
    float lights = 0;
    float mixed = 0;
    for (const glm::vec3& basis : bump_basis) {
        const float weight = std::pow(std::max(glm::dot(normal, basis), 0.0F), 2.0F);
        const float light = std::max(glm::dot(glm::normalize(glm::vec3(1, 0, 1)), basis), 0.0F);
        weights += weight;
        lights += light / 3;
        mixed += weight * light;
    }
    EXPECT_NEAR(draw(made.bake()).r, mixed / weights / lights * std::sqrt(0.5F), 0.02);
}

TEST_F(Rendering, TheLightViewAgreesWithTheMeter) {
    Project project(reference("cornell.vmf"), {});
    bake_project(project, {.use_cache = false}, {});
    const Scene& scene = project.scene();
    state.view = ViewMode::light;
    state.camera = {scene.bounds().center(), {25, 40, 0}};
    draw(scene);
    const LinearImage light = renderer.read_light();
    const LightMeter meter(scene);
    ObjectIndex index;
    index.update(project.level(), scene, project.classes(), all_parts(scene));
    for (int i = 0; i < 60; ++i) {
        const glm::ivec2 pixel(i * 37 % size.x, i * 23 % size.y);
        const ObjectIndex::Hit hit = index.along(state.camera.ray_through(glm::dvec2(pixel) + 0.5, size)).at(0);
        EXPECT_THAT(light.at(pixel.x, pixel.y) / *meter.read(hit.point, hit.normal), near(glm::vec3(1), 0.01)) << i;
    }
}

TEST_F(Rendering, TheLutMatchesItsTwinOnTheProcessor) {
    sunlit_floor("sample/brick", "-90");
    Lut lut = Lut::identity(5);
    for (glm::vec3& entry : lut.entries)
        entry = {entry.g * entry.b, 1 - entry.r * entry.r, std::abs(entry.r - entry.b)};
    state.grades = {{std::make_shared<const Lut>(lut), 1}};
    draw(made.bake());
    const LinearImage light = renderer.read_light();
    const Image picture = renderer.read_picture();
    for (std::size_t i = 0; i < light.pixels.size(); i += 7) {
        ASSERT_THAT(glm::vec3(picture.pixels[i]) / 255.0F, near(lut.apply(linear_to_srgb(light.pixels[i])), 0.7 / 255));
    }
}

TEST_F(Rendering, DepthTellsApartFacesOneUnitApartFarAway) {
    made.box({{60001, -9000, -9000}, {60002, 9000, 9000}}, grey_material(1));
    made.box({{60000, -9000, -9000}, {60001, 9000, 9000}}, grey_material(0));
    state = {.camera = {.fov = 10}, .view = ViewMode::textured};
    EXPECT_EQ(draw(made.workspace.project().scene()).r, 0);
}

TEST_F(Rendering, ASkyFaceHidesWhatIsBehindIt) {
    state = {.view = ViewMode::textured};
    const glm::vec3 sky = draw(made.workspace.project().scene());
    made.box({{200, -64, -64}, {216, 64, 64}});
    EXPECT_NE(draw(made.workspace.project().scene()), sky);
    made.box({{100, -64, -64}, {116, 64, 64}}, "tools/toolsskybox");
    EXPECT_EQ(draw(made.workspace.project().scene()), sky);
}

TEST_F(Rendering, ManySmallUpdatesDrawWhatOneLargeOneDoes) {
    TestLevel field(field_of_brushes(12));
    const Scene& scene = field.workspace.project().scene();
    state = {.camera = Camera::framing(scene.bounds(), {30, 80, 0}, 90, 1.5), .view = ViewMode::textured};
    draw(scene);
    field.workspace.on_news = [&](const Workspace::News& news) { renderer.update(scene, news.changes.parts); };
    for (int step = 0; step < 29; ++step) {
        const ObjectId id = std::next(scene.parts.begin(), step * 5 % std::ssize(scene.parts))->first;
        field.edit([&](Transaction& edit) {
            step % 10 == 9 ? edit.erase(id) : transform_objects(edit, {id}, translation({0, 0, 20}), {});
        });
    }
    renderer.draw(state, size);
    Renderer fresh;
    fresh.update(scene, all_parts(scene));
    fresh.draw(state, size);
    EXPECT_TRUE(renderer.read_picture().pixels == fresh.read_picture().pixels);
}

TEST_F(Rendering, DirectAndIndirectSumToTheLightAndAStyleFollowsTheTime) {
    made.room({{-128, -128, 0}, {128, 128, 192}}, "dev/grid_light");
    made.entity("light", {40, 0, 64}, {{"pattern", "mga"}});
    const Scene& scene = made.bake();
    const auto seen = [&](ViewMode view, double time) {
        state.view = view;
        state.time = time;
        return draw(scene).r;
    };
    const float whole = seen(ViewMode::light, 0);
    EXPECT_NEAR(seen(ViewMode::direct, 0), 200 / 255.0 * 1e4 * 64 / std::pow(64 * 64 + 40 * 40, 1.5), 0.04);
    EXPECT_NEAR(seen(ViewMode::direct, 0) + seen(ViewMode::indirect, 0), whole, 0.01);
    EXPECT_NEAR(seen(ViewMode::light, 0.1), whole / 2, 0.01);
    EXPECT_EQ(seen(ViewMode::light, 0.25), 0);
}

TEST_F(Rendering, AMirrorFloorWithBoxCorrectionShowsTheWallWhereAMirrorWould) {
    made.room({{-256, -256, -16}, {256, 256, 256}}, grey_material(0.5F));
    made.box({{-256, -256, -16}, {256, 256, 0}}, scripted_material("mirror", 0, "$envmap env_cubemap"));
    made.entity("light", {200, 100, 100});
    made.entity("env_cubemap", {-100, -120, 128}, {{"parallax", "1"}, {"cubemapsize", "9"}});
    const Scene& scene = made.bake();
    EXPECT_EQ(scene.captured_probes.at(0).box, (Bounds{{-256, -256, 0}, {256, 256, 256}}));
    for (const glm::dvec3 on_wall : {glm::dvec3(256, 100, 100), {256, -80, 60}, {100, 256, 120}}) {
        state.camera = {{0, 0, 100}, angles_from_direction(on_wall - glm::dvec3(0, 0, 100)), 20};
        const float wall = draw(scene).r;
        state.camera.angles = angles_from_direction(on_wall * glm::dvec3(1, 1, -1) - state.camera.position);
        EXPECT_NEAR(draw(scene).r / wall, 1, 0.05);
    }
}

}  // namespace
}  // namespace sconce::test
