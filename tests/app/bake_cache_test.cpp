#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <random>
#include <semaphore>

#include "app/project/content_hash.h"
#include "app/project/fields.h"
#include "lighting/live_baker.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

enum class Relight : bool { no, yes };

/// One thing that is done to a scene. `amount` is random, from 0.3 to 0.7.
struct Variation {
    std::string name;
    Relight relight;
    std::function<void(Scene&, float amount)> apply;
};
using MaterialChange = std::function<void(Material&, float amount)>;

ImagePtr holes(std::uint8_t alpha) {
    return std::make_shared<const Image>(Image{2, 1, {{200, 200, 200, alpha}, {200, 200, 200, 255}}});
}

/// A small yard with one of everything that the baker knows.
class BakeCache : public testing::TestWithParam<int> {
protected:
    void SetUp() override {
        // Large enough to shade the irradiance volume, and open below, so that its back is seen.
        write_file("models/tent.obj",
                   "v -70 0 -70\nv 70 0 -70\nv 70 0 70\nv -70 0 70\nv 0 135 0\nvt 0 0\nvt 1 0\nvt 0.5 1\n"
                   "f 2/1 1/2 5/3\nf 3/1 2/2 5/3\nf 4/1 3/2 5/3\nf 1/1 4/2 5/3\n");
        floor = made.box({{-160, -160, -16}, {160, 160, 0}}, "dev/grid_light", 32);
        wall = made.box({{-160, -160, 0}, {-144, 160, 192}}, "dev/grid_light", 32);
        fence = made.box({{-100, -150, 0}, {-96, -40, 96}}, "dev/grid_light", 32);
        tent = made.entity("prop_static", {60, 60, 40}, {{"model", "models/tent.obj"}});
        made.entity("light_spot", {-40, -90, 150}, {{"pitch", "-70"}, {"angles", "-70 180 0"}});
        made.entity("light_environment", {0, 0, 300}, {{"pitch", "-50"}, {"angles", "-50 160 0"}});
        made.entity("env_cubemap", {0, -60, 64});
        reshape(scene(), fence, [](Shape& shape) {
            shape.brushes[0].solidity = Solidity::clear;
            shape.brushes[0].cutout = true;
        });
        repaint(scene(), fence, [](Material& material) {
            material.masked = true;
            material.albedo = holes(100);
        });
        Shape mound{.curved = {{.grid = {.rows = 3, .columns = 3}, .material = material_of(floor)}}};
        for (int i = 0; i < 9; ++i) {
            const glm::dvec2 cell(i % 3, i / 3);
            mound.curved[0].grid.points.push_back({{cell * 40.0 + glm::dvec2(20, -140), i == 4 ? 50 : 8}, cell});
        }
        scene().parts[hill] = {std::make_shared<const Shape>(mound), std::make_shared<const Meshes>()};
    }

    Scene& scene() { return made.workspace.project().scene(); }
    MaterialPtr material_of(ObjectId id) { return scene().parts[id].shape->brushes[0].faces[0].material; }

    static void reshape(Scene& scene, ObjectId id, const std::function<void(Shape&)>& change) {
        Shape shape = *scene.parts.at(id).shape;
        change(shape);
        scene.parts[id].shape = std::make_shared<const Shape>(std::move(shape));
    }

    static void remodel(Prop& prop, const std::function<void(Mesh&)>& change) {
        Model model = *prop.model;
        std::ranges::for_each(model.meshes, change);
        prop.model = std::make_shared<const Model>(std::move(model));
    }

    static void repaint(Scene& scene, ObjectId id, const std::function<void(Material&)>& change) {
        const auto paint = [&](auto& surface) {
            Material material = *surface.material;
            change(material);
            surface.material = std::make_shared<const Material>(std::move(material));
        };
        reshape(scene, id, [&](Shape& shape) {
            for (Brush& brush : shape.brushes) std::ranges::for_each(brush.faces, paint);
            std::ranges::for_each(shape.curved, paint);
            for (Prop& prop : shape.props) remodel(prop, paint);
        });
    }

    void add_material_variations();
    void add_shape_variations();
    void add_light_variations();

    TestLevel made;
    ObjectId floor{};
    ObjectId wall{};
    ObjectId fence{};
    ObjectId tent{};
    const ObjectId hill{1000};
    std::vector<Variation> variations;
};

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a statement, and names the variation too.
#define CHANGE(subject, statement) #statement, [=](subject, [[maybe_unused]] float x) { statement; }
// NOLINTEND(bugprone-macro-parentheses)
#define MATERIAL(statement) CHANGE(Material& m, statement)
#define SHAPE(statement) CHANGE(Shape& s, statement)
#define LIGHT(statement) CHANGE(Light& l, statement)
#define SCENE(statement) CHANGE(Scene& s, statement)

void BakeCache::add_material_variations() {
    const auto add = [&](const std::vector<ObjectId>& parts, Relight relight, const char* name,
                         const MaterialChange& change) {
        variations.push_back({name, relight, [=](Scene& scene, float amount) {
                                  for (const ObjectId id : parts)
                                      repaint(scene, id, [&](Material& material) { change(material, amount); });
                              }});
    };
    const ImagePtr picture = holes(7);
    for (const ObjectId part : {wall, hill}) {
        add({part}, Relight::yes, MATERIAL(m.role = SurfaceRole::nodraw));
        add({part}, Relight::yes, MATERIAL(m.bump = picture));
        add({part}, Relight::yes, MATERIAL(m.reflectivity.g *= x));
        add({part}, Relight::yes, MATERIAL(m.emission.b = x));
        add({part}, Relight::yes, MATERIAL(m.unlit = true));
    }
    add({fence}, Relight::yes, MATERIAL(m.masked = false));
    add({fence}, Relight::yes, MATERIAL(m.cutoff = x / 2));
    add({fence}, Relight::yes, MATERIAL(m.albedo = one_texel(glm::u8vec4(255))));
    add({tent}, Relight::yes, MATERIAL(m.two_sided = true));
    add({tent}, Relight::yes, MATERIAL(m.masked = true));
    add({tent}, Relight::yes, MATERIAL(m.reflectivity.r *= x));

    // The compile step turns some of these into a reflectivity or a solidity, but the baker reads none of them.
    const std::vector all{wall, fence, hill, tent};
    add({wall, hill, tent}, Relight::no, MATERIAL(m.albedo = picture));
    add({fence}, Relight::no, MATERIAL(m.albedo = holes(90)));
    add(all, Relight::no, MATERIAL(m.name += "2"));
    add(all, Relight::no, MATERIAL(m.bump_kind = BumpKind::ssbump));
    add(all, Relight::no, MATERIAL(m.ssbump_scale = x));
    add(all, Relight::no, MATERIAL(m.tint.r = x));
    add(all, Relight::no, MATERIAL(m.liquid = true));
    add(all, Relight::no, MATERIAL(m.pixelated = true));
    add(all, Relight::no, MATERIAL(m.missing = true));
    add(all, Relight::no, MATERIAL(m.blending = Blending::additive));
    add(all, Relight::no, MATERIAL(m.opacity = x));
    add(all, Relight::no, MATERIAL(m.writes_depth = true));
    add(all, Relight::no, MATERIAL(m.fogged = false));
    add(all, Relight::no, MATERIAL(m.u_transform.z = x));
    add(all, Relight::no, MATERIAL(m.v_transform.z = x));
    add(all, Relight::no, MATERIAL(m.triplanar_scale = x));
    add(all, Relight::no, MATERIAL(m.layers[0].albedo = picture));
    add(all, Relight::no, MATERIAL(m.blend_modulate = picture));
    add(all, Relight::no, MATERIAL(m.detail = DetailTexture{picture}));
    add(all, Relight::no, MATERIAL(m.occlusion = picture));
    add(all, Relight::no, MATERIAL(m.self_illum = glm::vec3(x)));
    add(all, Relight::no, MATERIAL(m.emissive = picture));
    add(all, Relight::no, MATERIAL(m.emissive_tint.g = x));
    add(all, Relight::no, MATERIAL(m.reflection.tint.b = x));
    add(all, Relight::no, MATERIAL(m.phong = Phong()));
    add(all, Relight::no, MATERIAL(m.physical = Physical()));
    add(all, Relight::no, MATERIAL(m.rim = RimLight()));
    add(all, Relight::no, MATERIAL(m.half_lambert = true));
    add(all, Relight::no, MATERIAL(m.diffuse_warp = picture));
    add(all, Relight::no, MATERIAL(m.specular_warp = picture));
    add(all, Relight::no, MATERIAL(m.water.depth = x));
}

void BakeCache::add_shape_variations() {
    const auto add = [&](ObjectId part, Relight relight, const char* name,
                         const std::function<void(Shape&, float)>& change) {
        variations.push_back({name, relight, [=](Scene& scene, float amount) {
                                  reshape(scene, part, [&](Shape& shape) { change(shape, amount); });
                              }});
    };
    const auto moved = [](const Shape& shape, float units) {
        Shape result;
        result.append(shape, translation({units, 0, 0}));
        return result;
    };
    for (const ObjectId part : {wall, fence, hill, tent}) add(part, Relight::yes, SHAPE(s = moved(s, 30 * x)));
    add(wall, Relight::yes, SHAPE(s.brushes[0].solidity = Solidity::clear));
    add(floor, Relight::yes, SHAPE(for (Face& face : s.brushes[0].faces) face.luxel_size *= x));
    add(wall, Relight::yes, SHAPE(for (Face& face : s.brushes[0].faces) face.smoothing_groups = 1));
    add(wall, Relight::no, SHAPE(for (Face& face : s.brushes[0].faces) face.u.w += x));
    add(wall, Relight::no, SHAPE(s.brushes[0].stops_player = false));
    add(fence, Relight::yes, SHAPE(s.brushes[0].cutout = false));
    add(fence, Relight::yes, SHAPE(for (Face& face : s.brushes[0].faces) face.u.w += x));
    add(hill, Relight::yes, SHAPE(s.curved[0].grid.points[4].position.z *= x));
    add(hill, Relight::yes, SHAPE(s.curved[0].luxel_size *= x));
    add(hill, Relight::yes, SHAPE(s.curved[0].blocks_light = false));
    add(hill, Relight::no, SHAPE(s.curved[0].grid.points[4].blend.x = x));
    add(tent, Relight::yes, SHAPE(s.props[0].casts_shadow = false));
    add(tent, Relight::yes, SHAPE(remodel(s.props[0], [&](Mesh& mesh) { mesh.vertices[0].position *= x; })));
    add(tent, Relight::yes, SHAPE(remodel(s.props[0], [](Mesh& mesh) { mesh.indices.resize(6); })));
    add(tent, Relight::no, SHAPE(s.props[0].tint.r = x));
}

void BakeCache::add_light_variations() {
    const auto add_for = [&](std::size_t index, const char* name, const std::function<void(Light&, float)>& change) {
        variations.push_back(
            {name, Relight::yes, [=](Scene& scene, float amount) { change(scene.lighting.lights.at(index), amount); }});
    };
    for (const std::size_t light : {0, 1}) {
        add_for(light, LIGHT(l.color.g *= x));
        add_for(light, LIGHT(l.direction = glm::normalize(l.direction + x / 2)));
        add_for(light, LIGHT(l.spread += l.kind == Light::Kind::sun ? x / 2 : 40 * x));
    }
    add_for(0, LIGHT(l.kind = Light::Kind::point));
    add_for(0, LIGHT(l.position.y += 20 * x));
    add_for(0, LIGHT(l.cone.inner_cosine += (1 - l.cone.inner_cosine) * x));
    add_for(0, LIGHT(l.cone.outer_cosine *= x));
    add_for(0, LIGHT(l.cone.exponent += x));
    add_for(0, LIGHT(std::get<SourceFalloff>(l.falloff).constant += x));
    add_for(0, LIGHT(std::get<SourceFalloff>(l.falloff).linear += x / 100));
    add_for(0, LIGHT(std::get<SourceFalloff>(l.falloff).quadratic *= x));
    add_for(0, LIGHT(std::get<SourceFalloff>(l.falloff).hold_distance = 100 * x));
    add_for(0, LIGHT(l.falloff = QuakeFalloff()));
    add_for(0, LIGHT(l.switching.layered = true));

    const auto add = [&](Relight relight, const char* name, const std::function<void(Scene&, float)>& change) {
        variations.push_back({name, relight, change});
    };
    add(Relight::yes, SCENE(s.lighting.sky_light.r += x));
    add(Relight::yes, SCENE(s.lighting.quake = QuakeLighting{.minimum = glm::vec3(100 * x)}));
    add(Relight::yes, SCENE(s.lighting.lights.pop_back()));
    add(Relight::yes, SCENE(s.lighting = {}));
    add(Relight::no, SCENE(s.probes[0].position.x += x));
    add(Relight::no, SCENE(s.sky.zenith.r = x));
}

TEST_P(BakeCache, GivesWhatAFreshBakeDoesAfterAnyOneChange) {
    add_material_variations();
    add_shape_variations();
    add_light_variations();
    std::mt19937 random(GetParam());
    std::ranges::shuffle(variations, random);
    fs::remove_all(scratch() / "sconce");
    const auto baked = [&] { return BakedLight{*scene().lightmaps, *scene().volume}; };
    const auto bake = [&](bool use_cache) {
        return bake_project(made.workspace.project(), {BakeQuality::draft, use_cache}, {}).from_cache;
    };
    ASSERT_FALSE(bake(true));
    const Scene original = scene();
    const BakedLight original_light = baked();
    const BakeInput original_input = bake_input_of(original, BakeQuality::draft);

    for (const Variation& variation : variations) {
        SCOPED_TRACE(variation.name);
        scene() = original;
        variation.apply(scene(), 0.3F + static_cast<float>(random() % 1000) * 4e-4F);
        const bool relights = variation.relight == Relight::yes;
        EXPECT_EQ(bake_input_of(scene(), BakeQuality::draft) != original_input, relights);
        EXPECT_EQ(bake(true), !relights);
        const BakedLight through_cache = baked();
        bake(false);
        EXPECT_TRUE(through_cache == baked());
        EXPECT_EQ(baked() != original_light, relights);
    }
}

TEST_P(BakeCache, TellsQualitiesAndStartsApartButNotTheIdsOfObjects) {
    const std::string key = content_hash(bake_input_of(scene(), BakeQuality::draft));
    EXPECT_NE(content_hash(bake_input_of(scene(), BakeQuality::final)), key);
    scene().parts[ObjectId{2000}] = scene().parts.extract(hill).mapped();
    EXPECT_EQ(content_hash(bake_input_of(scene(), BakeQuality::draft)), key);
    scene().player_start = Camera();
    EXPECT_NE(content_hash(bake_input_of(scene(), BakeQuality::draft)), key);
}

INSTANTIATE_TEST_SUITE_P(Seed, BakeCache, testing::Values(1));

TEST(Fields, AreFoundWhateverTheirTypes) {
    struct Mixed {
        std::array<int, 3> numbers;
        std::optional<std::string> text;
        Bounds box;
        std::variant<int, float> either;
    };
    const Mixed value{.text = "second"};
    static_assert(field_count<Mixed>() == 4);
    EXPECT_EQ(std::get<1>(fields_of(value)), "second");
}

TEST(LiveBaker, KeepsItsLightWhenATextureIsShifted) {
    TestLevel made;
    const ObjectId floor = made.box({{-64, -64, -16}, {64, 64, 0}});
    made.entity("light", {0, 0, 100});
    Scene& scene = made.workspace.project().scene();
    std::counting_semaphore<> news(0);
    LiveBaker baker(BakeQuality::draft, [&] { news.release(); });
    const auto settled_result = [&] {
        while (!baker.status().settled) news.acquire();
        return baker.take_result().value();
    };
    baker.update(scene, all_parts(scene));
    const BakeResult before = settled_result();

    Shape shifted = *scene.parts[floor].shape;
    for (Face& face : shifted.brushes[0].faces) face.u.w += 0.25;
    scene.parts[floor].shape = std::make_shared<const Shape>(shifted);
    baker.update(scene, {floor});
    const BakeResult after = settled_result();
    EXPECT_EQ(after.light, before.light);
    const auto first_u = [](const BakeResult& result) { return result.parts->at(0).meshes->at(0).vertices[0].uv.x; };
    EXPECT_FLOAT_EQ(glm::fract(first_u(after) - first_u(before)), 0.25F);
}

}  // namespace
}  // namespace sconce::test
