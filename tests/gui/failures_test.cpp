#include "app/ui/failures.h"

#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QTimer>
#include <QTreeWidget>
#include <thread>

#include "io/files/read_file.h"
#include "tests/gui/window_test.h"

namespace sconce::test {
namespace {

class FailuresTest : public WindowTest {
protected:
    /// The text of the bar, once it shows.
    std::string shown_failure() const {
        if (!QTest::qWaitFor([&] { return window->findChild<QLabel*>("failure") != nullptr; }, 20'000)) return {};
        return find<QLabel>("failure")->text().toStdString();
    }

    static std::string autosaved_text() {
        std::string text;
        for (const fs::directory_entry& entry : fs::directory_iterator(scratch() / "sconce/recovery")) {
            if (entry.path().extension() == ".vmf") text += read_bytes(entry.path());
        }
        return text;
    }
};

TEST_F(FailuresTest, AnEditThatThrowsIsTakenBackShownAndAutosaved) {
    QSettings().setValue("autosave/seconds", 3600);
    open(new_project({}));
    editor().edit("", [](Transaction& edit) { set_key(edit, {ObjectId::world}, "message", "precious"); });
    QTimer::singleShot(0, window.get(), [&] {
        editor().edit("", [](Transaction& edit) {
            set_key(edit, {ObjectId::world}, "message", "half done");
            throw std::bad_alloc();
        });
    });
    EXPECT_THAT(shown_failure(), testing::AllOf(HasSubstr("out of memory"), HasSubstr("is autosaved")));
    EXPECT_EQ(level().world().value("message"), "precious");
    EXPECT_THAT(autosaved_text(), HasSubstr("precious"));

    click(at(find<QPushButton>("Dismiss"), {8, 8}));
    EXPECT_TRUE(QTest::qWaitFor([&] { return window->findChild<QLabel*>("failure") == nullptr; }));
    press("Ctrl+Z");
    EXPECT_EQ(level().world().value("message"), "");
}

TEST_F(FailuresTest, AFailureOnAnotherThreadIsShown) {
    open_new();
    std::thread([] { reporting_failure([] { throw std::runtime_error("the disk caught fire"); }); }).join();
    EXPECT_THAT(shown_failure(), HasSubstr("the disk caught fire"));
}

TEST_F(FailuresTest, ProblemsSaysWhenTheBakeIsAlmostBlack) {
    open_new();
    editor().set_bake_quality(BakeQuality::draft);
    editor().edit("", [](Transaction& edit) {
        ObjectIds lights;
        edit.level().for_each<Entity>([&](ObjectId id, const Entity& entity) {
            if (entity.is_light()) lights.insert(id);
        });
        for (const char* key : {"_light", "_ambient"}) set_key(edit, lights, key, "255 255 255 0.01");
    });
    const auto* problems = window->findChild<QTreeWidget*>("problems");
    EXPECT_TRUE(
        QTest::qWaitFor([&] { return !problems->findItems("almost black", Qt::MatchContains).empty(); }, 200'000));
}

}  // namespace
}  // namespace sconce::test
