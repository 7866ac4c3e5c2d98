#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QTreeWidget>

#include "app/ui/qt_support.h"
#include "io/files/read_file.h"
#include "tests/gui/window_test.h"

namespace sconce::test {
namespace {

class LightingInTheWindow : public WindowTest {
protected:
    void SetUp() override {
        open_new();
        click(at(find<QCheckBox>("Auto exposure"), {8, 8}));
    }
    const Entity& selected() const { return *level().find<Entity>(editor().workspace().lone_entity().value()); }
};

TEST_F(LightingInTheWindow, PlaceALightUndoRedoSaveAndReopen) {
    const double before = brightness();
    press("Shift+E");
    click(at(scene, {96, -96, 0}));
    EXPECT_EQ(selected().origin(), glm::dvec3(96, -96, 32));
    press("Esc");
    const double after = brightness();
    EXPECT_GT(after, before * 1.1);

    press("Ctrl+Z");
    EXPECT_EQ(count_objects(level()).lights, 1);
    EXPECT_NEAR(brightness(), before, 0.5);
    press("Ctrl+Y");
    press("Esc");
    EXPECT_NEAR(brightness(), after, 0.5);

    const QString file = to_qt((scratch() / "lit.vmf").string());
    answer("Ctrl+S", file);
    EXPECT_FALSE(window->isWindowModified());
    press("Ctrl+N");
    EXPECT_EQ(count_objects(level()).lights, 1);
    answer("Ctrl+O", file);
    EXPECT_EQ(count_objects(level()).lights, 2);
    EXPECT_NEAR(brightness(), after, 0.5);
}

TEST_F(LightingInTheWindow, TheGizmoAndTheSliderAreOneStepEach) {
    click(at(scene, {64, 0, 128}));
    const QPoint lamp = at(scene, {64, 0, 128});
    drag(lamp - QPoint(0, 50), lamp + QPoint(0, 15));
    EXPECT_EQ(selected().origin(), glm::dvec3(64, 0, 64));

    const double before = brightness();
    const QSlider* slider = find<QSlider>("_light");
    const QPoint knob =
        at(slider, {7 + (slider->width() - 14) * slider->value() / slider->maximum(), slider->height() / 2});
    drag(knob, knob + QPoint(40, 0));
    EXPECT_GT(brightness(), before * 1.2);
    EXPECT_EQ(editor().project().document().history().size(), 2U);
}

TEST_F(LightingInTheWindow, AGradeShowsAtOnceAndTheExportEqualsThatOfTheCommandLine) {
    const double before = brightness();
    const fs::path black = write_file("black.cube", "LUT_1D_SIZE 2\n0 0 0\n0 0 0\n");
    press("Shift+E");
    fill_in("Find an entity", "color_corr");
    click(at(top, {-192, 64, 0}));
    fill_in("filename", to_qt(black.string()));
    fill_in("minfalloff", "-1");
    EXPECT_LT(brightness(), before / 10);

    answer("Ctrl+S", to_qt((scratch() / "graded.vmf").string()));
    answer("F10", to_qt((scratch() / "window.glb").string()));
    ASSERT_EQ(run_sconce("export graded.vmf --no-cache -o line.glb").code, 0);
    EXPECT_TRUE(read_bytes(scratch() / "window.glb") == read_bytes(scratch() / "line.glb"));
}

TEST_F(LightingInTheWindow, TheMixerMutesWithoutEditingAndTheMeterReadsUnderThePointer) {
    const double before = brightness();
    QTest::mouseMove(window->windowHandle(), at(scene, {64, 0, 0}));
    EXPECT_GT(find<QLabel>("meter")->text().section(' ', 1).toDouble(), 400 / 255.0 * 1e4 / (128 * 128) * 0.85);
    press("L");
    const QTreeWidget* lights = find<QTreeWidget>("lights");
    click(at(lights->viewport(), {lights->columnViewportPosition(3) + 10, 9}));
    EXPECT_LT(brightness(), before / 10);
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(LightingInTheWindow, ReopeningTakesTheBakeFromTheCache) {
    const std::string file = reference("cornell.vmf");
    fs::remove_all(scratch() / "sconce");
    answer("Ctrl+O", to_qt(file));
    brightness();
    const Lightmaps baked = *editor().project().scene().lightmaps;
    answer("Ctrl+O", to_qt(file));
    brightness();
    EXPECT_TRUE(*editor().project().scene().lightmaps == baked);
    EXPECT_THAT(editor().baker().status().stage, testing::AnyOf("Placing luxels", "Welding"));
}

TEST_F(LightingInTheWindow, NothingRedrawsWhileNothingChanges) {
    brightness();
    const int frames = window->views().scene_view().frames_drawn();
    for (int i = 0; i < 20; ++i) QTest::mouseMove(window->windowHandle(), at(scene, {200, i * 4, 50}), 30);
    EXPECT_EQ(window->views().scene_view().frames_drawn(), frames);
}

TEST_F(LightingInTheWindow, ASpotIsFoundByItsPurposeAndMovedToTheView) {
    press("Shift+E");
    fill_in("Find an entity", "window light");
    click(at(scene, {96, -96, 0}));
    press("Ctrl+Alt+L");
    const Camera& camera = window->views().scene_view().view().projection.camera;
    EXPECT_EQ(selected().origin(), camera.position);
    EXPECT_THAT(editor().project().scene().ambience.lights.at(0).angles, near(camera.angles, 0.01));

    EXPECT_THROW(find<QWidget>("texName"), std::out_of_range);
    fill_in("Find a key", "cookie");
    EXPECT_NO_THROW(find<QWidget>("texName"));
}

TEST_F(LightingInTheWindow, AReadyMadeSunBringsItsSky) {
    press("Shift+E");
    fill_in("Find an entity", "moonlight");
    click(at(scene, {96, -96, 0}));
    const glm::vec3 sky = editor().project().scene().lighting.sky_light;
    EXPECT_NEAR(sky.b, std::pow(220 / 255.0, 2.2) * 10 / 255, 1e-4);
}

TEST_F(LightingInTheWindow, ABlockDrawnAfterALampWasSelectedStandsOnTheFloor) {
    click(at(scene, {64, 0, 128}));
    press("Shift+B");
    drag(at(top, {-128, 128, 0}), at(top, {-64, 64, 0}));
    press("Return");
    EXPECT_EQ(editor().workspace().selection_bounds().min.z, 0);
}

}  // namespace
}  // namespace sconce::test
