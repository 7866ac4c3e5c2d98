#include <gmock/gmock.h>

#include <QImage>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTest>
#include <vector>

#include "app/editing/walk.h"
#include "app/ui/views/scene_view.h"
#include "app/ui/views/view_grid.h"
#include "entities/edit/entities.h"
#include "entities/edit/primitives.h"
#include "io/files/read_file.h"
#include "tests/gui/window_test.h"
#include "tests/support/files.h"

namespace sconce::test {

namespace {

class PlayingInTheWindow : public WindowTest {
protected:
    void SetUp() override {
        open_new();
        editor().look.preset = Preset::potato;
        editor().look.exposure = 1;
    }

    const Camera& camera() const { return window->views().scene_view().view().projection.camera; }
};

TEST_F(PlayingInTheWindow, AWireMadeInTheTableFiresInAWalkAndLeavesTheDocumentAlone) {
    ObjectId trigger{};
    editor().edit("Prepare", [&](Transaction& edit) {
        level().for_each<Entity>(
            [&](ObjectId id, const Entity& entity) { trigger = entity.is_light() ? id : trigger; });
        set_key(edit, {trigger}, "targetname", "lamp");
        trigger = tie_to_entity(edit, add_primitive(edit, {}, {{96, -256, 0}, {256, 256, 32}}, "tools/toolstrigger"),
                                *editor().project().classes().find("trigger_once"));
        editor().workspace().select(editor().workspace().picked_with({trigger}));
    });
    press("O");
    click(at(find<QPushButton>("Add a wire"), {8, 8}));
    type("la");
    press("Tab");
    type("TurnOf");
    press("Return");
    ASSERT_EQ(level().find<Entity>(trigger)->connections, std::vector{(Connection{"OnTrigger", "lamp", "TurnOff"})});

    const double lit = brightness();
    const std::size_t steps = editor().project().document().position();
    const Camera before = window->views().scene_view().view().projection.camera = {{0, 0, 120}, {0, 0, 0}};
    press("F4");
    EXPECT_TRUE(QTest::qWaitFor([&] { return camera().position.z < 65; }, 20'000));
    QTest::keyPress(window->windowHandle(), Qt::Key_W);
    EXPECT_TRUE(QTest::qWaitFor(
        [&] { return window->findChild<QPlainTextEdit*>("log")->toPlainText().contains("lamp gets TurnOff"); },
        20'000));
    QTest::keyRelease(window->windowHandle(), Qt::Key_W);
    const auto is_dark = [&] {
        const QImage picture = window->views().scene_view().grabFramebuffer();
        return qGray(picture.pixel(picture.rect().center())) < 3;
    };
    EXPECT_TRUE(QTest::qWaitFor(is_dark, 60'000));

    press("Esc");
    EXPECT_EQ(editor().walk(), nullptr);
    EXPECT_EQ(camera(), before);
    EXPECT_EQ(editor().project().document().position(), steps);
    EXPECT_GT(brightness(), lit / 2);
}

TEST_F(PlayingInTheWindow, AMaterialEditedInItsPanelShowsAtOnceAndIsUndoneAndSaved) {
    const double before = brightness();
    press("Shift+M");
    fill_in("$color", "0.3 0.3 0.3");
    const double darker = brightness();
    EXPECT_LT(darker, before * 0.9);
    editor().workspace().travel_to(0);
    EXPECT_NEAR(brightness(), before, 1);
    editor().workspace().travel_to(1);
    editor().project().save(write_file("shaded/a.vmf", ""));
    EXPECT_THAT(read_text(scratch() / "shaded/materials/dev/grid_grey.vmt"), testing::HasSubstr("0.3 0.3 0.3"));
}

TEST_F(PlayingInTheWindow, AClickSetsTheFocusToThatSurface) {
    press("Shift+F");
    click(at(scene, {64, 0, 0}));
    EXPECT_NEAR(editor().project().scene().ambience.focus.distance,
                glm::dot(glm::dvec3(64, 0, 0) - camera().position, camera().forward()), 3);
}

}  // namespace

}  // namespace sconce::test
