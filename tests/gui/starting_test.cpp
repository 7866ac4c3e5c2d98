#include <QSettings>
#include <future>

#include "app/ui/qt_support.h"
#include "tests/gui/window_test.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

class Starting : public WindowTest {
protected:
    void SetUp() override {
        TestLevel made;
        made.room({{-256, -256, 0}, {256, 256, 256}});
        made.entity("light", {0, 0, 128});
        made.entity("newLight_Point", {200, 0, 128}, {{"Range", "40"}});
        made.entity("info_player_start", {0, 0, 0}, {{"angles", "0 180 0"}});
        QSettings().clear();
        open(std::make_unique<Project>(made.save("start.vmf"), ContentOptions()));
    }
    SceneView& view() const { return window->views().scene_view(); }
};

TEST_F(Starting, APreviewComesFirstAndThenTurningRoundCompilesNothing) {
    ASSERT_TRUE(QTest::qWaitFor([&] { return view().frames_drawn() > 0; }, 200'000));
    EXPECT_GT(brightness(), 10);
    EXPECT_GT(view().previews_drawn(), 0);
    EXPECT_LT(view().previews_drawn(), view().frames_drawn());
    EXPECT_EQ(view().stats().lights_drawn, 0);

    const int programs = view().stats().shaders_compiled;
    view().view().projection.camera.angles = {0, 0, 0};
    view().redraw();
    brightness();
    EXPECT_EQ(view().stats().lights_drawn, 1);
    EXPECT_EQ(view().stats().shaders_compiled, programs);
}

TEST_F(Starting, QtCanReadTheIcons) {
    EXPECT_FALSE(icon("warning").pixmap(16).isNull()) << "its SVG plug-in is missing";
}

TEST_F(Starting, TheWindowAnswersWhileTheDriverIsBusy) {
    std::promise<void> release;
    view().render_thread().post([busy = release.get_future()](Renderer&) { busy.wait(); });
    const std::size_t before = editor().project().scene().parts.size();
    click(at(top, {128, 128, 0}));
    press("Ctrl+A");
    press("Delete");
    EXPECT_LT(editor().project().scene().parts.size(), before);
    press("Ctrl+Z");
    EXPECT_FALSE(view().at_rest());
    release.set_value();
    EXPECT_GT(brightness(), 10);
}

}  // namespace
}  // namespace sconce::test
