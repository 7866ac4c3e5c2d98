#include <fmt/format.h>

#include <atomic>
#include <cstdlib>
#include <new>
#include <semaphore>
#include <thread>

#include "entities/base/failure.h"
#include "entities/edit/objects.h"
#include "io/files/image_file.h"
#include "io/vmf/vmf_writer.h"
#include "lighting/live_baker.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

// A sanitizer brings its own operator new, and needs more address space than any limit would leave.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SKIP_UNDER_A_SANITIZER() GTEST_SKIP() << "a sanitizer owns the memory"
#else
#define SKIP_UNDER_A_SANITIZER() static_cast<void>(0)
#define SCONCE_FAILING_NEW
#endif

namespace {

/// The allocation of this thread that brings it to 0 fails.
thread_local long allocations_left = -1;

}  // namespace

#ifdef SCONCE_FAILING_NEW
void* operator new(std::size_t size) {
    const bool injected = allocations_left == 1;
    if (allocations_left > 0) --allocations_left;
    void* block = injected ? nullptr : std::malloc(size > 0 ? size : 1);
    if (block == nullptr) throw std::bad_alloc();
    return block;
}
void operator delete(void* block) noexcept {
    std::free(block);
}
void operator delete(void* block, std::size_t /*size*/) noexcept {
    std::free(block);
}
#endif

namespace sconce::test {
namespace {

enum class Ending : std::uint8_t { never_failed, threw, went_on };

Ending with_failing_allocation(long number, const std::function<void()>& work) {
    allocations_left = number;
    try {
        work();
    } catch (const std::bad_alloc&) {
        allocations_left = -1;
        return Ending::threw;
    }
    return std::exchange(allocations_left, -1) > 0 ? Ending::never_failed : Ending::went_on;
}

/// The scene, the index and what the listener was told, against a project that is compiled from nothing.
void expect_in_step(TestLevel& made, const SceneShapes& heard) {
    TestLevel fresh(made.level());
    const Scene& scene = made.workspace.project().scene();
    const Scene& expected = fresh.workspace.project().scene();
    EXPECT_TRUE(bake_input_of(scene, {}) == bake_input_of(expected, {}));
    EXPECT_EQ(scene.actors.size(), expected.actors.size());
    EXPECT_EQ(heard, shapes_to_bake(scene));
    const Bounds everywhere{glm::dvec3(-1000), glm::dvec3(1000)};
    EXPECT_THAT(made.workspace.index().overlapping(everywhere),
                testing::UnorderedElementsAreArray(fresh.workspace.index().overlapping(everywhere)));
}

TEST(OutOfMemory, AnEditOrAnUndoHappensWhollyOrNotAtAll) {
    SKIP_UNDER_A_SANITIZER();
    TestLevel made;
    const ObjectId doomed = made.box({{0, 0, 0}, {32, 32, 32}});
    const ObjectIds copied{made.box({{64, 0, 0}, {96, 32, 32}}), made.entity("light", {0, 0, 100})};
    Workspace& workspace = made.workspace;
    const Scene& scene = workspace.project().scene();
    const Document& document = workspace.project().document();
    SceneShapes heard = shapes_to_bake(scene);
    workspace.on_news = [&](const Workspace::News& news) {
        for (const ObjectId id : news.changes.parts) {
            heard.erase(id);
            if (scene.parts.contains(id)) heard[id] = scene.parts.at(id).shape;
        }
    };
    const Workspace::Change change = [&](Transaction& edit) {
        edit.erase(doomed);
        workspace.select(copy_objects(edit, edit.level(), copied));
    };
    const std::size_t start = document.position();
    const std::string before = format_vmf(made.level());
    int failures = 0;
    for (long number = 1; !HasFailure(); number += 1 + number / 200) {
        SCOPED_TRACE(number);
        const Ending ending = with_failing_allocation(number, [&] {
            workspace.edit("Copy", change);
            workspace.travel_to(start);
        });
        if (ending == Ending::never_failed) break;
        ++failures;
        ASSERT_FALSE(workspace.editing());
        const LevelCounts counts = count_objects(made.level());
        const bool done = document.position() > start;
        EXPECT_EQ(made.level().object(doomed) == nullptr, done);
        EXPECT_EQ(counts.brushes, 2);
        EXPECT_EQ(counts.lights, done ? 2 : 1);
        EXPECT_EQ(made.level().solids_of(ObjectId::world).size(), 2U);
        expect_in_step(made, heard);
        workspace.travel_to(start);
        EXPECT_EQ(format_vmf(made.level()), before);
    }
    EXPECT_GT(failures, 100);
}

TEST(OutOfMemory, ABakeThrowsOrIsRight) {
    SKIP_UNDER_A_SANITIZER();
    TestLevel made;
    made.room({{-32, -32, 0}, {32, 32, 64}});
    made.entity("light", {0, 0, 40});
    const Lightmaps right = *made.bake(BakeQuality::draft).lightmaps;
    for (long number = 1;; number += 1 + number / 3) {
        const Ending ending = with_failing_allocation(number, [&] { made.bake(BakeQuality::draft); });
        if (ending == Ending::threw) continue;
        EXPECT_TRUE(*made.workspace.project().scene().lightmaps == right) << number;
        if (ending == Ending::never_failed) break;
    }
}

TEST(Job, AFailureInOneBranchLetsTheOtherFinish) {
    for (const bool first_fails : {false, true}) {
        std::atomic<bool> failing = false;
        std::atomic<int> done = 0;
        const std::function<void()> fail = [&] {
            failing = true;
            throw std::bad_alloc();
        };
        const std::function<void()> count = [&] {
            Job().for_each("", 2000, [&](std::size_t) {
                if (!failing) std::this_thread::yield();
                ++done;
            });
        };
        EXPECT_THROW(Job::both(first_fails ? fail : count, first_fails ? count : fail), std::bad_alloc);
        EXPECT_EQ(done, 2000);
    }
    EXPECT_THROW(Job::both([] { throw Interrupted(); }, [] { throw std::bad_alloc(); }), std::bad_alloc);
}

TEST(OutOfMemory, TheLiveBakerSaysSoAndTriesAgain) {
    TestLevel made;
    made.box({{-64, -64, -16}, {64, 64, 0}});
    made.entity("light", {0, 0, 100});
    const Scene& scene = made.workspace.project().scene();
    std::counting_semaphore<> news(0);
    std::atomic<bool> short_of_memory = true;
    const auto load = [&](const BakeInput&) -> std::shared_ptr<const BakedLight> {
        if (short_of_memory.exchange(false)) throw std::bad_alloc();
        return nullptr;
    };
    LiveBaker baker(BakeQuality::draft, [&] { news.release(); }, {.load = load});
    baker.update(scene, all_parts(scene));
    while (!baker.status().settled) news.acquire();
    EXPECT_EQ(baker.status().error, "out of memory");
    EXPECT_TRUE(baker.take_failure());
    EXPECT_FALSE(baker.take_result());

    baker.update(scene, {});
    while (!baker.status().settled) news.acquire();
    EXPECT_EQ(baker.status().error, "");
    EXPECT_TRUE(baker.take_result().value().light->lightmaps == *made.bake(BakeQuality::draft).lightmaps);
}

/// From a limit at which the program barely loads up to one that is enough.
void expect_right_or_out_of_memory(const std::string& arguments) {
    const Outcome right = run_sconce(arguments);
    ASSERT_EQ(right.code, 0) << right.err;
    int failures = 0;
    for (long megabytes = 200; megabytes < 8000; megabytes += megabytes / 8) {
        const std::string limit = fmt::format("prlimit --as={}", megabytes << 20);
        if (run_sconce("--version", limit).code != 0) continue;
        const Outcome outcome = run_sconce(arguments, limit);
        if (outcome.code == 0) {
            EXPECT_EQ(outcome.out, right.out) << megabytes;
            EXPECT_EQ(outcome.err, right.err) << megabytes;
            break;
        }
        ++failures;
        EXPECT_EQ(outcome.code, 1) << megabytes;
        EXPECT_THAT(outcome.err, HasSubstr("out of memory")) << megabytes;
    }
    EXPECT_GT(failures, 0);
}

TEST(OutOfMemory, ACommandNeverGoesOnWithoutATextureOrAModel) {
    SKIP_UNDER_A_SANITIZER();
    TestLevel made;
    made.room({{-64, -64, 0}, {64, 64, 128}}, "huge");
    made.entity("light", {0, 0, 120});
    made.entity("prop_static", {0, 0, 60}, {{"model", "models/sheet.obj"}});
    made.save("huge.vmf");
    // A run-length coded TGA of 4096 × 4096 red texels.
    std::string texture("\0\0\x0A\0\0\0\0\0\0\0\0\0\0\x10\0\x10\x18\0", 18);
    for (int run = 0; run < 4096 * 4096 / 128; ++run) texture.append("\xFF\0\0\xC8", 4);
    write_file("materials/huge.tga", texture);
    constexpr int side = 300;
    std::string sheet;
    for (int i = 0; i < side * side; ++i) {
        const int row = i / side;
        sheet += fmt::format("v {} 0 {}\n", i % side * 0.2 - 30, row * 0.2 - 30);
    }
    for (int i = 1; i < side * (side - 1); ++i) {
        if (i % side > 0) sheet += fmt::format("f {} {} {} {}\n", i, i + side, i + side + 1, i + 1);
    }
    write_file("models/sheet.obj", sheet);
    write_file("floor.points", "0 0 0 0 0 1\n");
    expect_right_or_out_of_memory("meter huge.vmf --points floor.points --quality draft --no-cache");
}

TEST(OutOfMemory, IsToldFromOtherFailures) {
    EXPECT_STREQ(describe_failure(std::bad_alloc()), "out of memory");
    EXPECT_STREQ(describe_failure(OutOfMemory("a.png")), "out of memory while reading a.png");
    EXPECT_TRUE(is_out_of_memory(std::system_error(std::make_error_code(std::errc::resource_unavailable_try_again))));
    EXPECT_FALSE(is_out_of_memory(InputError("out of memory.vmf", 1, "bad_alloc")));
    errno = ENOMEM;
    EXPECT_THROW(decode_image("no picture", "a.png"), InputError);
}

}  // namespace
}  // namespace sconce::test
