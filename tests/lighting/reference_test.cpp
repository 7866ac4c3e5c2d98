#include <gtest/gtest.h>

#include "entities/edit/objects.h"
#include "entities/geometry/angles.h"
#include "tests/support/scoring.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

class Reference : public testing::TestWithParam<const char*> {
protected:
    static void expect_agreement(const glm::dmat4& moved) {
        const std::string name = GetParam();
        Project project(reference(name + ".vmf"), {});
        Transaction edit = project.document().begin("Move");
        transform_objects(edit, all_objects(project.level()), moved, {});
        edit.commit();
        bake_project(project, {.use_cache = false}, {});

        // The points of `leak` lie closer to a corner than a luxel can resolve.
        const Score result = score(project.scene(), name, moved);
        std::printf("%s: mean %.2f%%, 95th percentile %.2f%%\n", name.c_str(), 100 * result.mean,
                    100 * result.percentile95);
        EXPECT_LT(result.mean, name == "leak" ? 0.15 : 0.02);
        EXPECT_LT(result.percentile95, name == "leak" ? 0.4 : 0.06);
        EXPECT_LT(result.leak, 0.001);
    }
};

TEST_P(Reference, AgreesWithThePathTracer) {
    expect_agreement(glm::dmat4(1));
}

TEST_P(Reference, AgreesWhenTurnedOffTheAxesAndMovedFarAway) {
    expect_agreement(placement({8000, -8000, 8000}, {17, 37, -11}));
}

INSTANTIATE_TEST_SUITE_P(Levels, Reference, testing::Values("cornell", "lamps", "hall", "window", "leak"),
                         [](const auto& info) { return info.param; });

}  // namespace
}  // namespace sconce::test
