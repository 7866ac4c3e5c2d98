#include "app/project/resources.h"
#include "io/fgd/fgd_reader.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

TEST(Fgd, GivesKeysWithInheritanceChoicesAndSliderRanges) {
    EntityClasses classes;
    Warnings warnings;
    read_fgd(write_file("a.fgd", R"(@BaseClass = Base [ size(float) : "Size" : "2" : "How big. " + "Usually 1 to 8." ]
        @PointClass base(Base) wirebox(low, high) = thing : "Help" [ mode(choices) : "Mode" : 1 = [ 0 : "Off" 1 : "On" ] ])"),
             classes, warnings);
    const EntityClass& thing = *classes.find("THING");
    EXPECT_EQ(thing.find_key("size")->default_value, "2");
    EXPECT_EQ(thing.find_key("size")->range->max, 8);
    EXPECT_EQ(thing.find_key("mode")->choices.at(1).label, "On");
    EXPECT_THAT(thing.box_keys, testing::ElementsAre("low", "high"));
    read_fgd(write_file("b.fgd", "@PointClass = a\n[\nkey(string : 1"), classes, warnings);
    EXPECT_THAT(warnings.take().at(0).text(), HasSubstr("b.fgd:3: "));
}

TEST(Fgd, EveryBuiltInKeyHasHelpAndEveryIconAFile) {
    TestLevel made;
    for (const auto& [name, entity_class] : made.workspace.project().classes().all()) {
        for (const KeyDefinition& key : entity_class.keys)
            EXPECT_TRUE(!key.help.empty() || key.type == KeyType::flags) << name << ' ' << key.name;
        EXPECT_TRUE(entity_class.icon.empty() || fs::exists(resource_folder() / "icons" / (entity_class.icon + ".svg")))
            << name;
    }
}

TEST(Fgd, ReadsTheCorpus) {
    SKIP_WITHOUT_CORPUS();
    EntityClasses classes;
    Warnings warnings;
    for (const char* name : {"fgd/Quake.fgd", "fgd/base.fgd"}) read_fgd(corpus(name), classes, warnings);
    EXPECT_NE(classes.find("monster_ogre"), nullptr);
    EXPECT_EQ(classes.find("light_spot")->find_key("_cone")->default_value, "45");
}

TEST(Content, FindsAMaterialInAnyCaseAndWarnsOnceOfAMissingOne) {
    const std::string name = grey_material(0.5F);
    TestLevel made;
    made.box({{0, 0, 0}, {8, 8, 8}}, "nowhere/stone");
    made.box({{8, 0, 0}, {16, 8, 8}}, "NOWHERE\\Stone");
    EXPECT_NEAR(made.workspace.project().compiler().material("GREY" + name.substr(4))->reflectivity.r, 0.5, 0.005);
    EXPECT_EQ(made.workspace.project().warnings().take().size(), 1U);
}

TEST(Content, AModelStandsUprightAndABrokenOneIsAWarning) {
    write_file("models/post.obj", "v 0 0 0\nv 4 0 0\nv 0 50 0\nf 1 2 3\n");
    write_file("models/broken.gltf", "{");
    TestLevel made;
    const ObjectId post =
        made.entity("prop_static", {100, 0, 0}, {{"model", "models/post.obj"}, {"uniformscale", "2"}});
    EXPECT_THAT(made.workspace.index().find(post)->bounds.max, near(glm::dvec3(100, 8, 100), 1e-4));
    made.entity("prop_static", {0, 0, 0}, {{"model", "models/broken.gltf"}});
    EXPECT_THAT(made.workspace.project().warnings().take().at(0).text(), HasSubstr("broken.gltf"));
}

}  // namespace
}  // namespace sconce::test
