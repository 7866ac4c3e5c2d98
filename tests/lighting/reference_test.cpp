#include <gtest/gtest.h>

#include "tests/support/scoring.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

class Reference : public testing::TestWithParam<const char*> {};

TEST_P(Reference, AgreesWithThePathTracer) {
    const std::string name = GetParam();
    Project project(reference(name + ".vmf"), {});
    bake_project(project, {.use_cache = false}, {});
    const Score result = score(project.scene(), name);
    EXPECT_LT(result.mean, 0.04);
    EXPECT_LT(result.leak, 0.001);
}

INSTANTIATE_TEST_SUITE_P(Levels, Reference, testing::Values("cornell", "lamps", "hall", "window", "leak"),
                         [](const auto& info) { return info.param; });

}  // namespace
}  // namespace sconce::test
