#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <functional>
#include <memory>
#include <random>
#include <set>
#include <string>
#include <utility>

#include "app/project/autosave.h"
#include "entities/edit/faces.h"
#include "entities/edit/objects.h"
#include "entities/edit/organise.h"
#include "io/files/read_file.h"
#include "io/files/write_file.h"
#include "io/vmf/vmf_writer.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {

namespace {

void set_world_key(Project& project, const std::string& value) {
    Transaction edit = project.document().begin("");
    set_key(edit, {ObjectId::world}, "step", value);
    edit.commit();
}

void draft(Project& project, const std::string& name, const std::string& text) {
    Transaction edit = project.document().begin("");
    set_draft(edit, name, text);
    edit.commit();
    project.compile();
}

std::string step_in(const fs::path& file) {
    return std::string(Project(file, {}).level().world().value("step"));
}

std::set<std::string> names_in(const fs::path& folder) {
    std::set<std::string> names;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder)) names.insert(entry.path().filename());
    return names;
}

TEST(Saving, KeepsTheVersionBeforeOfLevelsAndMaterials) {
    const fs::path material = write_file("kept/materials/m.vmt", "old {}");
    Project project(write_file("kept/a.vmf", "world { step 1 }"), {});
    set_world_key(project, "2");
    draft(project, "materials/m.vmt", "new {}");
    for (int twice = 0; twice < 2; ++twice) project.save(project.file());
    EXPECT_FALSE(project.modified());
    EXPECT_EQ(step_in(project.file()), "2");
    EXPECT_EQ(read_text(scratch() / "kept/a.vmf.bak"), "world { step 1 }");
    EXPECT_EQ(read_text(material) + read_text(material.string() + ".bak"), "new {}old {}");
}

TEST(Saving, ClearsAwayWhatAKilledSaveLeftLongAgo) {
    const fs::path old = write_file("litter/.sconce-1-1.tmp", "");
    write_file("litter/.sconce-1-2.tmp", "");
    fs::last_write_time(old, fs::last_write_time(old) - std::chrono::hours(48));
    write_file("litter/a.vmf", "");
    EXPECT_THAT(names_in(old.parent_path()), testing::ElementsAre(".sconce-1-2.tmp", "a.vmf"));
}

TEST(Saving, NoticesWhatAnotherProgramChanged) {
    const fs::path material = write_file("shared/materials/m.vmt", "a {}");
    const fs::path file = write_file("shared/a.vmf", "world { step 1 }");
    Project project(file, {});
    draft(project, "materials/m.vmt", "b {}");
    write_atomically(file, "world { step 1 }");
    EXPECT_THAT(project.changed_on_disk(file), testing::IsEmpty());
    write_atomically(file, "world { step 2 }");
    write_atomically(material, "c {}");
    EXPECT_THAT(project.changed_on_disk(file), testing::ElementsAre(file, material));
    project.save(file);
    EXPECT_THAT(project.changed_on_disk(file), testing::IsEmpty());
}

/// Saves in a process of its own that `hinder` has prepared, and expects that to fail with `cause` and lose nothing.
void expect_failed_save(const std::string& folder, const std::function<bool()>& hinder, const std::string& cause) {
    const fs::path file = write_file(folder + "/a.vmf", "world { step 1 }");
    Project project(file, {});
    set_world_key(project, std::string(5000, 'x'));
    const pid_t child = fork();
    if (child == 0) {
        const bool said = hinder() && error_of([&] { project.save(file); }).ends_with(cause);
        _exit(said && project.modified() ? 0 : 1);
    }
    int status = -1;
    waitpid(child, &status, 0);
    fs::permissions(file.parent_path(), fs::perms::owner_all);
    EXPECT_EQ(status, 0);
    EXPECT_EQ(read_text(file), "world { step 1 }");
    EXPECT_THAT(names_in(file.parent_path()), testing::ElementsAre("a.vmf"));
}

TEST(Saving, RunningOutOfRoomHalfWayLosesNothing) {
    const auto hinder = [] {
        const rlimit room{1000, 1000};
        return std::signal(SIGXFSZ, SIG_IGN) != SIG_ERR && setrlimit(RLIMIT_FSIZE, &room) == 0;
    };
    expect_failed_save("full", hinder, "File too large");
}

TEST(Saving, AReadOnlyFolderLosesNothing) {
    const auto hinder = [] {
        constexpr uid_t nobody = 65534;  // Root may write anywhere.
        fs::permissions(scratch(), fs::perms::others_exec, fs::perm_options::add);
        fs::permissions(scratch() / "locked/a.vmf", static_cast<fs::perms>(0666));
        fs::permissions(scratch() / "locked", static_cast<fs::perms>(0555));
        return geteuid() != 0 || setuid(nobody) == 0;
    };
    expect_failed_save("locked", hinder, "Permission denied");
}

TEST(Autosave, GivesBackAnUnnamedLevelWithItsDraftsOnlyOnceItsEditorIsGone) {
    Project project(field_of_brushes(3), {}, {{scratch() / "100% \"odd\"\n}\n"}});
    draft(project, "grades/a.grade", "{\n\"caf\xE9\": \"%41\"\n}\n");
    auto place = std::make_unique<Autosave>();
    place->write(Snapshot(project));
    EXPECT_THAT(Autosave::abandoned(), testing::IsEmpty());
    place.reset();

    place = std::move(Autosave::abandoned().at(0));
    const std::unique_ptr<Project> recovered = place->recover();
    recovered->compile();
    EXPECT_TRUE(recovered->modified() && recovered->file().empty());
    EXPECT_EQ(format_vmf(recovered->level()), format_vmf(project.level()));
    EXPECT_EQ(recovered->unsaved_drafts(), project.unsaved_drafts());
    EXPECT_EQ(recovered->content(), project.content());
    place->discard();
    EXPECT_THAT(Autosave::abandoned(), testing::IsEmpty());
}

/// Edits, autosaves and saves for ever. Tells `pipe` each step that it has autosaved.
[[noreturn]] void work_until_killed(Project& project, int pipe) noexcept {
    Autosave place;
    for (int step = 1;; ++step) {
        set_world_key(project, std::to_string(step));
        place.write(Snapshot(project));
        if (write(pipe, &step, sizeof step) < 0) _exit(1);
        project.save(project.file());
    }
}

TEST(Autosave, AHundredKillsLeaveAReadableLevelAndTheLastAutosave) {
    std::mt19937 random(1);
    const std::string start = format_vmf(field_of_brushes(100));
    const fs::path file = write_file("killed/a.vmf", start);
    Project project(file, {});
    for (int round = 0; round < 100; ++round) {
        write_atomically(file, start);
        std::array<int, 2> ends{};
        ASSERT_EQ(pipe(ends.data()), 0);
        const pid_t child = fork();
        if (child == 0) work_until_killed(project, ends[1]);
        close(ends[1]);
        int told = 0;
        ASSERT_GT(read(ends[0], &told, sizeof told), 0);
        usleep(random() % 20'000);
        kill(child, SIGKILL);
        waitpid(child, nullptr, 0);
        while (read(ends[0], &told, sizeof told) > 0) continue;
        close(ends[0]);

        EXPECT_EQ(count_objects(Project(file, {}).level()).brushes, 100);
        const std::unique_ptr<Autosave> place = std::move(Autosave::abandoned().at(0));
        const int step = std::stoi(std::string(place->recover()->level().world().value("step")));
        EXPECT_TRUE(step == told || step == told + 1) << step << " after " << told;
        place->discard();
    }
}

TEST(TypedText, IsRefusedAtOnceOrReopensAsItWas) {
    using namespace std::string_literals;
    int refused = 0;
    for (const std::string& text :
         {"say \"hi\" there"s, "a\nb"s, "a\0b"s, "C:\\new\\"s, "} // {"s, " <b>é</b>\t"s, "[$X360]"s}) {
        TestLevel made;
        const ObjectId box = made.box({{0, 0, 0}, {8, 8, 8}});
        const std::array<Workspace::Change, 4> edits{
            [&](Transaction& edit) { set_key(edit, {ObjectId::world}, "message", text); },
            [&](Transaction& edit) { set_key(edit, {ObjectId::world}, text, "1"); },
            [&](Transaction& edit) { add_visgroup(edit, text); },
            [&](Transaction& edit) { replace_material(edit, {box}, "dev/grid_grey", text); }};
        const auto done =
            std::ranges::count_if(edits, [&](const auto& change) { return made.workspace.edit("", change); });
        refused += done == 0;
        if (done == 0) continue;
        const Project again(made.save("typed.vmf"), {});
        EXPECT_EQ(again.level().world().value("message"), text);
        EXPECT_EQ(again.level().world().value(text), "1");
        EXPECT_EQ(again.level().settings().visgroups.at(0).name, text);
        EXPECT_EQ(again.level().find<Solid>(*again.level().solids_of(ObjectId::world).begin())->sides[0].material,
                  text);
    }
    EXPECT_EQ(refused, 3);
}

}  // namespace

}  // namespace sconce::test
