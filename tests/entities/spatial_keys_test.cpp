#include <fmt/format.h>

#include <numbers>

#include "entities/base/text.h"
#include "entities/classes/shared_keys.h"
#include "entities/edit/faces.h"
#include "entities/edit/objects.h"
#include "entities/geometry/angles.h"
#include "io/fgd/fgd_reader.h"
#include "io/files/read_file.h"
#include "io/vmf/vmf_reader.h"
#include "io/vmf/vmf_writer.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

const glm::dmat4 quarter_turn(rotation_about(2, 90));
const glm::dmat4 mirror_x(scaling({-1, 1, 1}));

/// One entity in a level of its own, with no FGD unless a test gives one.
class SpatialKeys : public testing::Test {
protected:
    /// `keys` as a VMF has them.
    Entity transformed(const std::string& keys, const glm::dmat4& transform, bool brushes = false) const {
        Warnings warnings;
        Document document(
            parse_vmf(fmt::format("world {{ {} }} entity {{ {} }}", world_keys, keys), "a.vmf", warnings));
        const ObjectId id = *all_objects(document.level()).begin();
        Transaction edit = document.begin("Transform");
        if (brushes) {
            const ObjectId solid = *add_primitive(edit, {}, {{0, 0, 0}, {64, 64, 64}}, "a").begin();
            edit.modify<Solid>(solid, [&](Solid& body) { body.owner = id; });
        }
        transform_objects(edit, all_objects(edit.level()), transform, {}, classes);
        return *edit.level().find<Entity>(id);
    }
    void load_fgd(const std::string& text) {
        Warnings warnings;
        read_fgd(write_file("spatial.fgd", text), classes, warnings);
    }

    std::string world_keys = "classname worldspawn";
    EntityClasses classes;
};

glm::dvec3 vector_of(const Entity& entity, const std::string& key) {
    return parse_vector(entity.value(key)).value();
}

TEST_F(SpatialKeys, PlacesFollowWithNoFgd) {
    const Entity door = transformed(R"(classname prop_door_rotating origin "8 0 0" angles "0 0 0" axis "8 0 0, 8 0 64"
                                       ajarangles "0 30 0" rendercolor "1 2 3")",
                                    translation({0, 0, 16}) * quarter_turn);
    EXPECT_EQ(door.value("axis"), "0 8 16, 0 8 80");
    EXPECT_EQ(door.value("ajarangles"), "0 120 0");
    EXPECT_EQ(door.value("rendercolor"), "1 2 3");
    const Entity ladder =
        transformed(R"(classname func_useableladder point0 "1 2 3" POINT1 "1 2 90")", glm::dmat4(scaling({2, 1, 2})));
    EXPECT_EQ(ladder.value("point0"), "2 2 6");
    EXPECT_EQ(ladder.value("point1"), "2 2 180");
    EXPECT_EQ(transformed("classname phys_hinge hingeaxis $axis", quarter_turn).value("hingeaxis"), "$axis");
}

TEST_F(SpatialKeys, AGamesOwnKeysFollowByTheirTypes) {
    load_fgd(R"(@PointClass wirebox(low, high) = thing [
        goal(vecline)
        pivot(axis)
        throw(angle) : "" : "0 0 0"
        size(vector)
        low(vector)
        high(vector)
    ])");
    const Entity thing = transformed(
        R"(classname thing goal "4 0 0" pivot "1 0 0, 2 0 0" size "1 2 3" low "0 -1 -2" high "8 1 2")", quarter_turn);
    EXPECT_EQ(thing.value("goal"), "0 4 0");
    EXPECT_EQ(thing.value("pivot"), "0 1 0, 0 2 0");
    EXPECT_EQ(thing.value("throw"), "0 90 0");
    EXPECT_EQ(thing.value("size"), "1 2 3");
    EXPECT_EQ(thing.value("low"), "-1 0 -2");
    EXPECT_EQ(thing.value("high"), "1 8 2");
}

TEST_F(SpatialKeys, ADoorKeepsItsWayButIsNotTurnedTwice) {
    const std::string door = R"(classname func_door angles "0 0 0" movedir "0 45 0")";
    EXPECT_EQ(transformed(door, quarter_turn, true).value("movedir"), "0 135 0");
    EXPECT_EQ(transformed(door, quarter_turn, true).value("angles"), "0 0 0");
    EXPECT_EQ(transformed(door, mirror_x, true).value("movedir"), "0 135 0");
    EXPECT_EQ(transformed(door, glm::dmat4(scaling({1, std::numbers::sqrt3, 1})), true).value("movedir"), "0 60 0");
    EXPECT_EQ(transformed(R"(classname func_door movedir "-90.0 0 0")", quarter_turn, true).value("movedir"),
              "-90.0 0 0");
}

TEST_F(SpatialKeys, ARotatingBrushKeepsItsAxisAndSense) {
    const std::string fan = "classname func_rotating spawnflags 5";  // On, and about X.
    EXPECT_EQ(transformed(fan, quarter_turn, true).value("spawnflags"), "9");
    EXPECT_EQ(transformed(fan, mirror_x, true).value("spawnflags"), "5");
    EXPECT_EQ(transformed("classname func_door_rotating spawnflags 0", mirror_x, true).value("spawnflags"), "2");
}

TEST_F(SpatialKeys, LightsAndInstancesTurn) {
    const glm::dmat4 tilt(rotation_about(1, 30));  // What pointed east now points 30° down.
    EXPECT_EQ(transformed(R"(classname light_directional angles "0 0 0" pitch -10)", tilt).value("pitch"), "-40");
    const Entity dynamic = transformed(R"(classname light_dynamic angles "0 0 0" pitch -10)", tilt);
    EXPECT_EQ(dynamic.value("pitch"), "-40");
    EXPECT_EQ(dynamic.value("angles"), "40 0 0");
    EXPECT_EQ(transformed("classname ambient_generic pitch 100", tilt).value("pitch"), "100");
    EXPECT_EQ(transformed(R"(classname env_fog_controller fogdir "2 0 0")", quarter_turn).value("fogdir"), "0 2 0");
    EXPECT_EQ(transformed("classname env_smokestack WindAngle 270", quarter_turn).value("WindAngle"), "0");
    const glm::dmat4 doubled(scaling(glm::dvec3(2)));
    EXPECT_EQ(transformed("classname func_instance file a.vmf", quarter_turn * doubled).value("angles"), "0 90 0");
}

TEST_F(SpatialKeys, QuakesAnglesKeepTheirSpelling) {
    world_keys += " _sconce_dialect quake";
    EXPECT_EQ(transformed("classname func_door", quarter_turn, true).value("angle"), "90");
    EXPECT_EQ(transformed("classname func_door angle -1", quarter_turn, true).value("angle"), "-1");
    EXPECT_EQ(transformed("classname func_door angle -1", glm::dmat4(scaling({1, 1, -1})), true).value("angle"), "-2");
    EXPECT_EQ(transformed("classname trigger_push angle 270", quarter_turn, true).value("angle"), "360");
    EXPECT_EQ(transformed("classname trigger_once", quarter_turn, true).find("angle"), nullptr);
    EXPECT_EQ(transformed("classname monster_ogre", mirror_x).value("angle"), "180");
    EXPECT_EQ(transformed(R"(classname info_intermission mangle "20 10 0")", quarter_turn).value("mangle"), "20 100 0");
    const Entity spot = transformed(R"(classname light mangle "10 -20 0" angle 40)", quarter_turn);
    EXPECT_EQ(spot.value("mangle"), "100 -20 0");
    EXPECT_EQ(spot.value("angle"), "40");
}

/// Each corner in the world, by its place in the picture.
std::map<std::pair<std::string, std::string>, glm::dvec3> overlay_corners(const Entity& overlay) {
    std::map<std::pair<std::string, std::string>, glm::dvec3> corners;
    for (int i = 0; i < 4; ++i) {
        const glm::dvec3 uv = vector_of(overlay, "uv" + std::to_string(i));
        corners[{std::string(overlay.value(i < 2 ? "StartU" : "EndU")),
                 std::string(overlay.value(i == 0 || i == 3 ? "StartV" : "EndV"))}] =
            vector_of(overlay, "BasisOrigin") + uv.x * vector_of(overlay, "BasisU") +
            uv.y * vector_of(overlay, "BasisV");
    }
    return corners;
}

TEST_F(SpatialKeys, AnOverlaysCornersGoWhereTheWallsDo) {
    const std::string keys = R"(classname info_overlay origin "10 20 30" BasisOrigin "10 20 30" BasisNormal "0 1 0"
        BasisU "1 0 0" BasisV "0 0 -1" StartU 0 EndU 1 StartV 0 EndV 1
        uv0 "-8 -4 0" uv1 "-8 6 0" uv2 "9 4 0" uv3 "8 -4 0")";
    const auto before = overlay_corners(transformed(keys, glm::dmat4(1)));
    const glm::dmat4 shear(glm::dmat3(1, 0.5, 0.25, 0, 1, 0, 0, 0, 1));
    for (const glm::dmat4& transform : {translation({5, 6, 7}), placement({1, 2, 3}, {20, 30, 40}), mirror_x,
                                        glm::dmat4(scaling({1, -1, 1})), glm::dmat4(scaling({2, 3, 0.5})), shear}) {
        const Entity overlay = transformed(keys, transform);
        for (const auto& [texel, corner] : overlay_corners(overlay))
            EXPECT_THAT(corner, near(transform_point(transform, before.at(texel)), 1e-3));
        const glm::dvec3 normal = vector_of(overlay, "BasisNormal");
        EXPECT_THAT(glm::cross(vector_of(overlay, "BasisU"), vector_of(overlay, "BasisV")), near(normal, 1e-5));
        EXPECT_GT(glm::dot(normal, glm::dmat3(transform)[1]), 0);
        const glm::dvec3 first = vector_of(overlay, "uv0");
        EXPECT_LT(glm::cross(vector_of(overlay, "uv1") - first, vector_of(overlay, "uv2") - first).z, 0);
    }
}

TEST(SideLists, FollowACloneACopyAndACut) {
    TestLevel made;
    const ObjectId wall = made.box({{0, 0, 0}, {64, 64, 64}});
    const ObjectId pool = made.box({{64, 0, 0}, {128, 64, 64}});
    const std::string on_wall = side_list(made.level(), {{wall, 2}});
    const std::string on_pool = side_list(made.level(), {{pool, 4}});
    const ObjectId shore = made.entity("info_overlay_transition", {0, 0, 0}, {{"sides", on_wall}, {"sides2", on_pool}});
    const auto clipboard = [&](const ObjectIds& objects) {
        Warnings warnings;
        return parse_vmf(format_vmf(extract_objects(made.level(), objects)), "clipboard", warnings);
    };
    const auto copy = [&](const Level& source, const ObjectIds& objects) {
        ObjectIds added;
        made.edit([&](Transaction& edit) { added = copy_objects(edit, source, objects); });
        return added;
    };

    const Level copied = clipboard({pool, shore});
    for (const ObjectIds& added : {copy(made.level(), {pool, shore}), copy(copied, all_objects(copied))}) {
        const Entity& second = *made.level().find<Entity>(*added.rbegin());
        EXPECT_EQ(second.value("sides"), on_wall);
        EXPECT_EQ(second.value("sides2"), side_list(made.level(), {{*added.begin(), 4}}));
    }

    const Level cut = clipboard({wall});
    made.edit([&](Transaction& edit) { erase_objects(edit, {wall}); });
    const FaceIds pasted{{*copy(cut, all_objects(cut)).begin(), 2}};
    EXPECT_EQ(listed_faces(made.level(), *made.level().find<Entity>(shore)), pasted);
}

TEST(SideLists, OfAnInstanceNameOnlyTheFacesOfThatCopy) {
    TestLevel inner;
    const ObjectId slab = inner.box({{0, 0, 0}, {64, 64, 16}});
    inner.entity("env_cubemap", {0, 0, 64}, {{"sides", side_list(inner.level(), {{slab, 0}})}});
    inner.entity("env_fog_controller", {0, 0, 64}, {{"fogdir", "1 0 0"}});
    inner.save("probed.vmf");
    TestLevel outer;
    const ObjectId floor = outer.box({{0, 0, -64}, {64, 64, -48}});
    const ObjectId first = outer.entity("func_instance", {256, 0, 0}, {{"file", "probed.vmf"}, {"angles", "0 90 0"}});
    const ObjectId second = outer.entity("func_instance", {512, 0, 0}, {{"file", "probed.vmf"}, {"angles", "0 90 0"}});
    const Scene& scene = outer.workspace.project().scene();
    const auto faces_named = [&](ObjectId id) {
        return std::ranges::count(scene.parts.at(id).shape->brushes.at(0).faces, scene.probes.at(0).sides.at(0),
                                  &Face::file_id);
    };
    EXPECT_EQ(faces_named(first), 1);
    EXPECT_EQ(faces_named(second), 0);
    EXPECT_EQ(faces_named(floor), 0);
    EXPECT_THAT(scene.ambience.fog.direction, near(glm::vec3(0, 1, 0), 1e-6));
}

/// The oracle is the FGD's own text: every key of a type that Hammer moves.
TEST_F(SpatialKeys, EveryPlaceInTheCorpusFgdsFollowsWithoutThem) {
    SKIP_WITHOUT_CORPUS();
    int found = 0;
    for (const fs::directory_entry& file : fs::directory_iterator(corpus("fgd"))) {
        const std::string text = to_lower(read_text(file.path()));
        for (const std::string_view line : split(text, '\n')) {
            const std::size_t type = std::min({line.find("(vecline)"), line.find("(origin)"), line.find("(axis)")});
            if (type == std::string_view::npos || line.substr(0, type).find_first_of("@/") != std::string_view::npos)
                continue;
            const std::string key(trim(line.substr(0, type)));
            EXPECT_EQ(transformed(fmt::format(R"(classname a {} "1 2 3")", key), quarter_turn).value(key), "-2 1 3")
                << key;
            ++found;
        }
    }
    EXPECT_GT(found, 10);
}

/// Hammer keeps these keys at or near the entity, so after a long move one that stayed behind is far from it.
TEST(SpatialKeysOfTheCorpus, NoKeyThatLayAtAnEntityStaysBehind) {
    SKIP_WITHOUT_CORPUS();
    int found = 0;
    for (const fs::directory_entry& file : fs::recursive_directory_iterator(corpus("vmf"))) {
        if (file.path().extension() != ".vmf") continue;
        Warnings warnings;
        const Level before = parse_vmf(read_text(file.path()), file.path(), warnings);
        Document document(before);
        Transaction edit = document.begin("Move");
        ObjectIds entities;
        before.for_each<Entity>([&](ObjectId id, const Entity&) { entities.insert(id); });
        transform_objects(edit, entities, translation({4096, 0, 0}) * quarter_turn, {});
        before.for_each<Entity>([&](ObjectId id, const Entity& old) {
            const Entity& moved = *edit.level().find<Entity>(id);
            for (const auto& [key, value] : old.keys) {
                const auto place = parse_vector(value.substr(0, value.find(',')));
                if (key == "origin" || !place || glm::length(*place) < 64 || glm::distance(*place, old.origin()) > 1)
                    continue;
                const std::string_view now = moved.value(key);
                EXPECT_THAT(parse_vector(now.substr(0, now.find(','))).value(), near(moved.origin(), 1.01)) << key;
                ++found;
            }
        });
    }
    EXPECT_GT(found, 10);
}

TEST(SharedKeys, HoldOnlyTheFlagsAndChoicesThatAllClassesHave) {
    EntityClasses classes;
    Warnings warnings;
    read_fgd(write_file("shared.fgd", R"(
        @SolidClass = door [ lip(float)
                             mode(choices) = [ 0 : "a" 1 : "b" ]
                             spawnflags(flags) = [ 1 : "Starts open" 2 : "Silent" 4 : "Locked" ] ]
        @SolidClass = trigger [ mode(choices) = [ 1 : "b" 2 : "c" ] spawnflags(flags) = [ 1 : "Players" 2 : "silent" ] ])"),
             classes, warnings);
    const std::vector<KeyDefinition> keys = shared_keys(std::array{classes.find("door"), classes.find("trigger")});
    const auto has_value = [](const char* value) { return testing::Field(&KeyDefinition::Choice::value, value); };
    ASSERT_EQ(keys.size(), 2U);
    EXPECT_THAT(keys[0].choices, testing::ElementsAre(has_value("1")));
    EXPECT_THAT(keys[1].choices, testing::ElementsAre(has_value("2")));
}

}  // namespace
}  // namespace sconce::test
