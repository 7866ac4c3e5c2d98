#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QMessageBox>
#include <QTreeWidget>

#include "app/ui/qt_support.h"
#include "io/vmf/vmf_writer.h"
#include "lighting/meter.h"
#include "tests/gui/window_test.h"

namespace sconce::test {
namespace {

class BuildingInTheWindow : public WindowTest {
protected:
    void SetUp() override { open_new(); }
    Bounds selected() const { return editor().workspace().selection_bounds(); }

    /// Draws the plan in the top view and drags the top in the side view.
    void draw_block(const Bounds& box) {
        press("Shift+B");
        const Bounds depth = editor().workspace().work_box();
        drag(at(top, box.min), at(top, box.max));
        const QPoint outwards(0, 7);
        const auto on_side = [&](double z) { return at(side, {box.center().x, 0, z}); };
        drag(on_side(depth.max.z) - outwards, on_side(box.max.z) - outwards);
        if (depth.min.z != box.min.z) drag(on_side(depth.min.z) + outwards, on_side(box.min.z) + outwards);
        press("Return");
        ASSERT_EQ(selected(), box);
    }
};

TEST_F(BuildingInTheWindow, TwoRoomsAndADoorwayFromAnEmptyFile) {
    press("Ctrl+Alt+N");
    ASSERT_EQ(count_objects(level()).brushes, 0);
    draw_block({{-320, -192, 0}, {0, 192, 192}});
    answer("Ctrl+Shift+H", "16");
    press("Shift+S");
    drag(at(top, {-160, 64, 0}), at(top, {160, 64, 0}), Qt::ShiftModifier);
    press("M");
    fill_in("Find a material", "sample/brick");
    click(at(top, {100, 0, 0}), Qt::MiddleButton);
    press("Shift+T");

    draw_block({{-32, -48, 16}, {32, 48, 128}});
    press("Ctrl+Shift+C");
    press("Del");
    press("Shift+E");
    click(at(top, {-160, 0, 0}));
    fill_in("Find an entity", "player");
    click(at(top, {256, 0, 0}));
    press("Home");

    const QString file = to_qt((scratch() / "rooms.vmf").string());
    answer("Ctrl+S", file);
    const std::string saved = format_vmf(level());
    press("Ctrl+N");
    answer("Ctrl+O", file);
    EXPECT_EQ(format_vmf(level()), saved);
    EXPECT_THAT(editor().project().check(), testing::IsEmpty());

    double volume = 0;
    std::set<std::string> materials;
    level().for_each<Solid>([&](ObjectId, const Solid& solid) {
        volume += solid.polyhedron().volume();
        materials.insert(solid.sides[0].material);
    });
    EXPECT_EQ(volume, 2 * (320 * 384 * 192 - 288 * 352 * 160) - 32 * 96 * 112);
    EXPECT_THAT(materials, testing::ElementsAre("dev/grid_grey", "sample/brick"));
    // The lamp in one room shines through the doorway onto the floor of the other, and not beside it.
    EXPECT_GT(brightness(), 10);
    const LightMeter meter(editor().project().scene());
    EXPECT_GT(meter.read({64, 0, 16}, {0, 0, 1})->r, 4 * meter.read({64, 150, 16}, {0, 0, 1})->r);
}

TEST_F(BuildingInTheWindow, CopyAndPasteCrossWindowsAsText) {
    draw_block({{-64, -64, 0}, {64, 0, 96}});
    press("Ctrl+C");
    EXPECT_TRUE(QApplication::clipboard()->text().contains("\"plane\""));
    const std::unique_ptr<MainWindow> first = std::move(window);
    open(std::make_unique<Project>(Level(), fs::path(), ContentOptions()));
    answer("Ctrl+Shift+V", "3");
    EXPECT_EQ(count_objects(level()).brushes, 3);
    EXPECT_EQ(selected(), first->editor().workspace().selection_bounds());

    QApplication::clipboard()->setText("not a { level");
    press("Ctrl+V");
    EXPECT_THAT(find<QLabel>("status")->text().toStdString(), HasSubstr("clipboard"));
    EXPECT_EQ(count_objects(level()).brushes, 3);
}

TEST_F(BuildingInTheWindow, EditingManyEntitiesWritesOnlyTheChangedKey) {
    press("Shift+E");
    click(at(top, {-128, 128, 0}));
    press("Shift+S");
    click(at(top, {64, 0, 0}), Qt::LeftButton, Qt::ControlModifier);
    fill_in("targetname", "pair");
    std::set<std::string> colors;
    level().for_each<Entity>([&](ObjectId, const Entity& entity) {
        if (entity.name() == "pair") colors.emplace(entity.value("_light"));
    });
    EXPECT_EQ(colors.size(), 2U);
}

TEST_F(BuildingInTheWindow, AProblemLeadsToItsObject) {
    click(at(top, {64, 0, 0}));
    fill_in("origin", "64 0 200");
    press("Ctrl+Shift+I");
    press("Alt+P");
    const QTreeWidget* problems = find<QTreeWidget>("problems");
    ASSERT_TRUE(QTest::qWaitFor([&] { return problems->topLevelItem(0)->text(0).contains("inside a solid"); }, 20'000));
    click(at(problems->viewport(), {40, 8}));
    EXPECT_EQ(selected().center(), glm::dvec3(64, 0, 200));
    EXPECT_EQ(window->views().views()[top]->projection.camera.position, glm::dvec3(64, 0, 200));
}

TEST_F(BuildingInTheWindow, ThePaletteRunsACommandAndUnsavedWorkIsAskedAbout) {
    press("Ctrl+A");
    answer("Ctrl+P", "move onto grid");
    answer("Ctrl+P", "delete");
    ASSERT_EQ(count_objects(level()).brushes, 0);
    deferred(window.get(), 100, [] {
        qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->reject();
    })->start();
    EXPECT_FALSE(window->close());
}

TEST_F(BuildingInTheWindow, TheMouseAndKeysFlyPanAndMaximise) {
    const Camera& camera = window->views().views()[scene]->projection.camera;
    const Camera before = camera;
    const QPoint middle = at(scene, camera.position + camera.forward() * 100.0);
    drag(middle, middle - QPoint(100, 0), {}, Qt::RightButton);
    EXPECT_GT(camera.angles.y, before.angles.y + 10);
    QTest::keyPress(window->windowHandle(), Qt::Key_W);
    QTest::qWait(100);
    QTest::keyRelease(window->windowHandle(), Qt::Key_W);
    EXPECT_THAT(glm::normalize(camera.position - before.position), near(camera.forward(), 1e-6));

    const QPoint origin = at(top, {0, 0, 0});
    drag(origin, origin + QPoint(30, 20), {}, Qt::MiddleButton);
    EXPECT_EQ(at(top, {0, 0, 0}), origin + QPoint(30, 20));
    press("Shift+Z");
    EXPECT_EQ(window->views().views()[top]->widget().size(), window->views().size());
    press("Tab");
    EXPECT_EQ(window->views().views()[top]->projection.axis, 0);
}

}  // namespace
}  // namespace sconce::test
