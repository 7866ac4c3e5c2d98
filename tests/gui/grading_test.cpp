#include <QAbstractButton>
#include <QAction>
#include <QCheckBox>
#include <QColor>
#include <QKeySequence>
#include <QList>
#include <QListWidget>
#include <QListWidgetItem>
#include <QMenu>
#include <QPoint>
#include <QPushButton>
#include <QString>
#include <QTest>
#include <QTreeWidget>
#include <QWidget>
#include <algorithm>

#include "app/ui/grading/controls.h"
#include "app/ui/grading/curve_editor.h"
#include "app/ui/qt_support.h"
#include "colorgrade/hue.h"
#include "io/files/read_file.h"
#include "io/grade/grade_store.h"
#include "io/grade/grade_text.h"
#include "io/grade/picture.h"
#include "tests/gui/window_test.h"
#include "tests/support/grades.h"

namespace sconce::test {

namespace {

class GradingInTheWindow : public WindowTest {
protected:
    static constexpr const char* name = "grades/volume.grade";

    /// A volume round the starter room, with a new grade that is open.
    void SetUp() override {
        fs::remove_all(scratch() / "grades");
        open_new();
        click(at(find<QCheckBox>("Auto exposure"), {8, 8}));
        press("Ctrl+A");
        press("Ctrl+Alt+V");
        editor().workspace().select({});
        editor().settings.tool_brushes = false;
    }

    SceneView& view() const { return window->views().scene_view(); }
    Grade stack() const { return editor().project().library().grades().stack(name).value(); }
    template <typename Kind>
    Kind top_layer() const {
        return std::get<Kind>(stack().layers.back().adjustment);
    }
    std::size_t steps() const { return editor().project().document().position(); }

    template <typename Control>
    Control& control(const QString& object) const {
        return dynamic_cast<Control&>(*find<QWidget>(object));
    }
    void push(const QString& button) const { click(at(find<QAbstractButton>(button), {8, 8})); }
    void add_layer(const QString& kind) const {
        const QList<QAction*> kinds = find<QPushButton>("Add layer")->menu()->actions();
        (*std::ranges::find(kinds, kind, &QAction::text))->trigger();
    }
    /// Gives a command a key, so that `answer` can run it.
    QString key_for(const QString& command) const {
        window->findChild<QAction*>(command)->setShortcut(QKeySequence("Ctrl+F11"));
        return "Ctrl+F11";
    }
    glm::vec3 shown_at(const QPoint& place) const {
        brightness();
        const QColor color = view().grabFramebuffer().pixelColor(place);
        return {color.red(), color.green(), color.blue()};
    }
    QPoint on_floor() const { return view().mapFrom(window.get(), at(scene, {90, 40, 0})); }
};

TEST_F(GradingInTheWindow, DragACurvePointSeeTheViewChangeSaveAndReopen) {
    const double before = brightness();
    const int shaders = view().stats().shaders_compiled;
    const std::size_t steps_before = steps();
    const auto& curve = control<CurveEditor>("curve");
    const auto place = [&](const glm::vec2& point) { return at(&curve, curve.place_of(point).toPoint()); };
    QTest::mousePress(window->windowHandle(), Qt::LeftButton, {}, place({0.4F, 0.4F}));
    QTest::mouseMove(window->windowHandle(), place({0.4F, 0.55F}));
    const double midway = brightness();
    EXPECT_GT(midway, before * 1.1);
    QTest::mouseMove(window->windowHandle(), place({0.4F, 0.7F}));
    QTest::mouseRelease(window->windowHandle(), Qt::LeftButton, {}, place({0.4F, 0.7F}));
    const double after = brightness();
    EXPECT_GT(after, midway * 1.1);
    EXPECT_EQ(view().stats().shaders_compiled, shaders);
    EXPECT_EQ(steps(), steps_before + 1);
    EXPECT_THAT(top_layer<CurvesLayer>().channels[0].points.at(1), near(glm::vec2(0.4, 0.7), 0.01));

    press("Ctrl+Z");
    EXPECT_NEAR(brightness(), before, 0.1);
    press("Ctrl+Y");
    const Grade edited = stack();
    const QString file = to_qt((scratch() / "dragged.vmf").string());
    answer("Ctrl+S", file);
    EXPECT_EQ(parse_grade(read_text(scratch() / name), name), edited);
    answer("Ctrl+O", file);
    EXPECT_TRUE(editor().project().library().drafts.empty());
    EXPECT_EQ(stack(), edited);
    EXPECT_NEAR(brightness(), after, 2);

    const QTreeWidget* weights = find<QTreeWidget>("weights");
    EXPECT_EQ(weights->topLevelItem(0)->text(2), "100%");
    click(at(weights->viewport(), {20, 8}));
    EXPECT_EQ(find<QListWidget>("layers")->count(), 1);

    editor().workspace().select({});
    write_file(name, format_grade(one_layer(WheelsLayer{.gain = glm::vec3(0)})));
    EXPECT_TRUE(QTest::qWaitFor([&] { return brightness() < before / 10; }, 20'000));
}

TEST_F(GradingInTheWindow, HandlesWheelsAndTheStackEditTheGrade) {
    add_layer("Levels");
    const auto& input = control<HandleBar>("input");
    drag(at(&input, input.place_of(1)), at(&input, input.place_of(2)));
    EXPECT_NEAR(top_layer<LevelsLayer>().channels[0].in_white, 0.5, 0.01);

    add_layer("Lift, gamma, gain");
    const QWidget* gain = find<QWidget>("Gain");
    drag(at(gain, gain->rect().center()), at(gain, gain->rect().center() + QPoint(20, 0)));
    EXPECT_GT(top_layer<WheelsLayer>().gain.b, 1.1);
    EXPECT_NEAR(luma_of(top_layer<WheelsLayer>().gain), 1, 0.002);

    push("▼");
    EXPECT_EQ(stack().layers.at(1).name, "Lift, gamma, gain");
    const QListWidget* layers = find<QListWidget>("layers");
    click(at(layers->viewport(), {9, 8}));
    EXPECT_TRUE(stack().layers.at(2).bypass);
    QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {}, at(layers->viewport(), {80, 8}));
    type("Lifted");
    press("Return");
    EXPECT_EQ(stack().layers.at(2).name, "Lifted");
    push("Delete");
    EXPECT_EQ(stack().layers.size(), 2U);
}

TEST_F(GradingInTheWindow, APickerSeesTheColourThatEntersItsLayerAndTheWipeHidesTheGrade) {
    const glm::vec3 plain = shown_at(on_floor());
    add_layer("White balance");
    const auto& temperature = control<HandleBar>("Temperature");
    drag(at(&temperature, temperature.place_of(0)), at(&temperature, temperature.place_of(0) + QPoint(40, 0)));
    const glm::vec3 warm = shown_at(on_floor());
    EXPECT_GT(warm.r - warm.b, plain.r - plain.b + 8);

    press("\\");
    const QWidget* wipe = find<QWidget>("wipe");
    drag(at(wipe, {8, 50}), at(&view(), {view().width() - 2, 50}));
    EXPECT_THAT(shown_at(on_floor()), near(plain, 1));
    press("\\");

    add_layer("Levels");
    push("Pick grey");
    click(at(&view(), on_floor()));
    EXPECT_LE(chroma_of(shown_at(on_floor())), 2);
}

TEST_F(GradingInTheWindow, AScreenshotGradedElsewhereComesBackAsALayer) {
    const glm::vec3 plain = shown_at(on_floor());
    const fs::path file = scratch() / "elsewhere.png";
    answer(key_for("Save a screenshot with a neutral strip"), to_qt(file.string()));
    window->findChild<QAction*>("Save a screenshot with a neutral strip")->setShortcut({});
    Picture shot = decode_picture(read_bytes(file), file);
    grade_picture(one_layer(WheelsLayer{.gain = {0.5F, 1, 1}}), shot);
    write_file("elsewhere.png", encode_picture(shot, ".png"));
    answer(key_for("Import a grade"), to_qt(file.string()));
    EXPECT_EQ(top_layer<TableLayer>().choice, "screenshot");
    EXPECT_THAT(shown_at(on_floor()), near(plain * glm::vec3(0.5, 1, 1), 2));
}

TEST_F(GradingInTheWindow, TheGalleryPreviewsAPresetAndTheLevelKeepsItsOwn) {
    const glm::vec3 plain = shown_at(on_floor());
    auto* gallery = find<QListWidget>("gallery");
    ASSERT_TRUE(QTest::qWaitFor([&] { return gallery->count() > 5; }));
    const QListWidgetItem* night = gallery->findItems("day for night", Qt::MatchExactly).at(0);
    gallery->scrollToItem(night);
    click(at(gallery->viewport(), gallery->visualItemRect(night).center()));
    EXPECT_LT(shown_at(on_floor()).r, plain.r * 0.7);
    push("alone");
    EXPECT_EQ(shown_at(on_floor()), plain);
}

TEST_F(GradingInTheWindow, RenamingTakesTheVolumeAlongAndLeavesOneFile) {
    answer("Ctrl+S", to_qt((scratch() / "renamed.vmf").string()));
    answer(key_for("Rename the grade"), "Dusk");
    press("Ctrl+S");
    EXPECT_EQ(editor().project().scene().grades.at(0).file, "grades/dusk.grade");
    EXPECT_TRUE(fs::exists(scratch() / "grades/dusk.grade"));
    EXPECT_FALSE(fs::exists(scratch() / name));
    press("Ctrl+Z");
    press("Ctrl+S");
    EXPECT_TRUE(fs::exists(scratch() / name));
    EXPECT_FALSE(fs::exists(scratch() / "grades/dusk.grade"));
}

}  // namespace

}  // namespace sconce::test
