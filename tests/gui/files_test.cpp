
#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QMessageBox>
#include <QObject>
#include <QPushButton>
#include <QSettings>
#include <QString>
#include <QTest>
#include <QTimer>
#include <memory>
#include <string>
#include <vector>

#include "io/files/read_file.h"
#include "io/files/write_file.h"
#include "tests/gui/window_test.h"
#include "tests/support/game_files.h"

namespace sconce::test {

namespace {

class FilesTest : public WindowTest {
protected:
    void set_message(const std::string& text) const {
        editor().edit("", [&](Transaction& edit) { set_key(edit, {ObjectId::world}, "message", text); });
    }

    /// Presses Ctrl+S, then that button of the message that must follow, and gives its text.
    static QString save_and_answer(const QString& button) {
        QString text;
        QTimer watch;
        QObject::connect(&watch, &QTimer::timeout, [&] {
            auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            if (box == nullptr) return;
            text = box->text();
            for (QAbstractButton* own : box->buttons()) {
                if (own->text().remove('&') == button) own->click();
            }
        });
        watch.start(20);
        press("Ctrl+S");
        return text;
    }

    static std::vector<fs::path> autosaves() {
        std::vector<fs::path> files;
        std::error_code none;
        for (const fs::directory_entry& entry : fs::directory_iterator(scratch() / "sconce/recovery", none)) {
            if (entry.path().extension() == ".vmf") files.push_back(entry.path());
        }
        return files;
    }
};

TEST_F(FilesTest, AnUntitledLevelIsAutosavedAndRecovered) {
    QSettings().setValue("autosave/seconds", 0.05);
    open(new_project({}));
    set_message("precious");
    ASSERT_TRUE(QTest::qWaitFor([] { return !autosaves().empty(); }, 20'000));
    const std::string left_behind = read_bytes(autosaves()[0]);
    window.reset();
    EXPECT_THAT(autosaves(), testing::IsEmpty());

    write_file("sconce/recovery/dead.vmf", left_behind);
    open_new();
    window->files().offer_recovery();
    click(at(find<QPushButton>("Recover"), {8, 8}));
    EXPECT_EQ(level().world().value("message"), "precious");
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_THAT(autosaves(), testing::SizeIs(1));
}

TEST_F(FilesTest, AFileChangedOnDiskIsOverwrittenOnlyWhenAsked) {
    const fs::path file = write_file("theirs/a.vmf", "world {}");
    open(std::make_unique<Project>(file, ContentOptions()));
    set_message("mine");
    write_atomically(file, "world { message theirs }");
    EXPECT_TRUE(save_and_answer("Cancel").contains("Another program"));
    EXPECT_TRUE(window->isWindowModified());
    window->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
    save_and_answer("Overwrite");
    EXPECT_THAT(read_text(file), HasSubstr("mine"));
    EXPECT_THAT(read_text(file.string() + ".bak"), HasSubstr("theirs"));
}

TEST_F(FilesTest, AFailedSaveSaysSoAndLeavesTheLevelUnsaved) {
    open(std::make_unique<Project>(write_file("gone/a.vmf", "world {}"), ContentOptions()));
    set_message("mine");
    fs::remove_all(scratch() / "gone");
    EXPECT_TRUE(save_and_answer("OK").contains("cannot be written"));
    EXPECT_TRUE(window->isWindowModified());
}

TEST_F(FilesTest, ContentIsRememberedForEachLevel) {
    const fs::path vpk = write_file("game/a.vpk", vpk_bytes(2, {{"materials/packed.vtf", plain_vtf(1, 2, 3)}}));
    const fs::path file = write_file("levels/with.vmf", "world {}");
    open(std::make_unique<Project>(file, ContentOptions{{vpk}}));
    window->files().open(write_file("levels/without.vmf", "world {}"));
    EXPECT_EQ(editor().project().library().texture("packed"), nullptr);
    window->files().open(file);
    EXPECT_NE(editor().project().library().texture("packed"), nullptr);
}

TEST_F(FilesTest, NoLabelReadsANameAsRichText) {
    open_new();
    Q_EMIT editor().message("<b>name</b>");
    for (const QLabel* label : window->findChildren<QLabel*>()) {
        if (!label->isVisible()) continue;
        EXPECT_NE(label->textFormat(), Qt::AutoText) << label->text().toStdString();
        EXPECT_FALSE(label->toolTip().contains("<b>name"));
    }
}

}  // namespace

}  // namespace sconce::test
