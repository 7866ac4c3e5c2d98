#include <fmt/format.h>

#include "app/editing/grade_edits.h"
#include "colorgrade/grader.h"
#include "io/files/read_file.h"
#include "io/grade/grade_store.h"
#include "io/grade/lut_formats.h"
#include "tests/support/game_files.h"
#include "tests/support/grades.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

/// A table that is far from straight.
Lut bent_table(int size) {
    Lut lut = Lut::identity(size);
    for (glm::vec3& color : lut.entries) color = {color.r * color.g, color.b * color.b, 1 - color.r};
    return lut;
}

Grade grade_of_table(int size) {
    const auto table = std::make_shared<const ColorTable>(ColorTable::of(bent_table(size)));
    return {{{"", TableLayer{"a.cube", "", table}}}, size};
}

float baking_error(const Grade& grade) {
    std::vector<glm::vec3> exact = color_chart();
    std::vector<glm::vec3> baked = exact;
    apply_grade(grade.layers, exact);
    const Lut lut = bake_grade(grade);
    for (glm::vec3& color : baked) color = lut.apply(color);
    return largest_difference(exact, baked);
}

TEST(GradeCopy, ACoarseTableGrowsWithItsLayersAndStaysExact) {
    for (const auto& [size, grown] : {std::pair{2, 32}, {9, 33}, {13, 37}, {17, 33}, {32, 32}}) {
        const Grade copy = grade_of_table(size);
        Grade edited = copy;
        edited.layers.push_back({"", CurvesLayer()});
        fit_table_size(edited, copy);
        EXPECT_EQ(edited.size, grown);
        EXPECT_LT(baking_error(edited), 0.05) << size;

        std::get<CurvesLayer>(edited.layers[1].adjustment).channels[0].points = {
            {0, 0}, {0.3F, 0.15F}, {0.7F, 0.85F}, {1, 1}};
        EXPECT_LT(baking_error(edited), 1.5) << size;
    }
}

TEST(GradeCopy, AFinerTableRaisesTheSizeAndAChosenSizeStays) {
    Grade grade = new_grade();
    grade.layers.push_back(grade_of_table(40).layers[0]);
    fit_table_size(grade, new_grade());
    EXPECT_EQ(grade.size, 40);

    grade.size = 17;
    const Grade chosen = grade;
    grade.layers[0].opacity = 0.5F;
    fit_table_size(grade, chosen);
    EXPECT_EQ(grade.size, 17);
}

/// Saves a level with a copy of the table `name`, as the editor makes one.
void save_copy(const fs::path& level, const ContentOptions& content, const std::string& name) {
    Project project(write_file(level, "world {}"), content);
    Grade grade = project.library().grades().stack(name).value();
    move_grade(grade, name, "grades/copy.grade");
    Transaction edit = project.document().begin("");
    set_grade(edit, "grades/copy.grade", grade);
    edit.commit();
    project.save(project.file());
}

void expect_bakes_to_table(const std::string& arguments) {
    const Outcome outcome = run_sconce("grade bake -o baked.cube " + arguments);
    ASSERT_EQ(outcome.code, 0) << outcome.err;
    Warnings warnings;
    const Lut baked = bake_grade(read_grade(scratch() / "baked.cube", {}, warnings));
    EXPECT_LT(largest_difference(baked.entries, bent_table(9).entries), 0.01);
}

TEST(GradeCopy, BakesOnTheCommandLineWhereverItsTableLies) {
    const std::string cube = format_cube(bent_table(9), "a");
    write_file("game/materials/correction/a.cube", cube);
    save_copy("game/maps/a.vmf", {}, "materials/correction/a.cube");
    expect_bakes_to_table("game/maps/grades/copy.grade");

    write_file("packed.vpk", vpk_bytes(2, {{"luts/b.cube", cube}}));
    save_copy("packed/a.vmf", {{scratch() / "packed.vpk"}}, "luts/b.cube");
    expect_bakes_to_table("packed/grades/copy.grade --content packed.vpk");

    write_file("downloads/luts/c.cube", cube);
    save_copy("own/a.vmf", {{scratch() / "downloads"}}, "luts/c.cube");
    expect_bakes_to_table("own/grades/copy.grade");

    // The level still finds it once that content folder has moved.
    fs::rename(scratch() / "downloads", scratch() / "moved");
    Project project(scratch() / "own/a.vmf", {{scratch() / "moved"}});
    EXPECT_LT(largest_difference(project.library().lut("grades/copy.grade")->entries, bent_table(9).entries), 0.01);
    EXPECT_THAT(project.warnings().take().at(0).text(), HasSubstr("moved/luts/c.cube is used"));
}

}  // namespace
}  // namespace sconce::test
