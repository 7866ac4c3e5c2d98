#include <chrono>

#include "tests/support/game_files.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

/// One brush of the material "panel", in a folder of its own.
class Reloading : public testing::Test {
protected:
    void open(const ContentOptions& content = {}, const std::string& wads = {}) {
        TestLevel made;
        made.box({{0, 0, 0}, {64, 64, 64}}, "panel");
        made.entity("light", {0, 0, 100});
        made.edit([&](Transaction& edit) {
            if (!wads.empty()) set_key(edit, {ObjectId::world}, "wad", wads);
        });
        project = std::make_unique<Project>(made.level(), folder / "a.vmf", content);
        project->compile();
        EXPECT_FALSE(project->take_file_changes());
    }

    /// The times are set, as a file system's clock may not have moved since the last write.
    fs::path write(const std::string& name, const std::string& text) {
        fs::path file = write_file(folder / name, text);
        now += std::chrono::seconds(1);
        for (fs::path path = file; path != scratch(); path = path.parent_path()) fs::last_write_time(path, now);
        return file;
    }

    /// As the editor does, several times a second.
    const Material& panel() {
        if (project->take_file_changes()) project->forget_assets();
        project->compile();
        return *project->scene().parts.begin()->second.shape->brushes[0].faces[0].material;
    }

    const fs::path folder = scratch() / "reloading" / testing::UnitTest::GetInstance()->current_test_info()->name();
    fs::file_time_type now = fs::file_time_type::clock::now();
    std::unique_ptr<Project> project;
};

TEST_F(Reloading, RadFilesThatChangeOrAppear) {
    write("lights.rad", "");
    open();
    write("lights.rad", "panel 0 255 0 510");
    EXPECT_EQ(panel().emission, glm::vec3(0, 2, 0));
    write("a.rad", "panel 255 0 0 255");
    EXPECT_EQ(panel().emission, glm::vec3(1, 0, 0));
    write("b.rad", "panel 0 0 255 255");
    project->save(folder / "b.vmf");
    EXPECT_EQ(panel().emission, glm::vec3(0, 0, 1));
}

TEST_F(Reloading, AMissingTextureThatAppearsButNoOtherFile) {
    write("materials/other.vtf", plain_vtf(9, 9, 9));
    open();
    write("notes.txt", "");
    write("materials/another.vtf", plain_vtf(9, 9, 9));
    EXPECT_FALSE(project->take_file_changes());
    write("materials/Panel.vtf", plain_vtf(1, 2, 3));
    EXPECT_EQ(panel().albedo->at(0, 0), glm::u8vec4(1, 2, 3, 255));
}

TEST_F(Reloading, ShaderScripts) {
    write("scripts/old.shader", "");
    open();
    write("scripts/new.shader", "textures/panel\n{\nq3map_surfacelight 100\n}\n");
    const float weak = panel().emission.r;
    EXPECT_GT(weak, 0);
    const fs::file_time_type unchanged = fs::last_write_time(folder / "scripts");
    write("scripts/new.shader", "textures/panel\n{\nq3map_surfacelight 300\n}\n");
    fs::last_write_time(folder / "scripts", unchanged);
    EXPECT_FLOAT_EQ(panel().emission.r, 3 * weak);
}

TEST_F(Reloading, AnArchive) {
    open({{write("game.vpk", vpk_bytes(2, {{"materials/panel.vtf", plain_vtf(1, 2, 3)}}))}});
    write("game.vpk",
          vpk_bytes(2, {{"materials/a.vtf", plain_vtf(0, 0, 0)}, {"materials/panel.vtf", plain_vtf(4, 5, 6)}}));
    EXPECT_EQ(panel().albedo->at(0, 0), glm::u8vec4(4, 5, 6, 255));
}

TEST_F(Reloading, AWadThatAppearsAndItsPalette) {
    write("palette.lmp", ramp_palette());
    open({}, "late.wad");
    write("late.wad", wad_bytes("panel"));
    EXPECT_EQ(panel().albedo->at(0, 0).b, 7);
    write("palette.lmp", std::string(768, 50));
    EXPECT_EQ(panel().albedo->at(0, 0).b, 50);
}

TEST_F(Reloading, AGamesClasses) {
    open({.fgds = {write("game.fgd", "@PointClass = npc_old []")}});
    write("game.fgd", "@PointClass = npc_new []");
    panel();
    EXPECT_EQ(project->classes().find("npc_old"), nullptr);
    EXPECT_NE(project->classes().find("npc_new"), nullptr);
}

}  // namespace
}  // namespace sconce::test
