#include <gtest/gtest.h>

#include <string>

#include "io/files/read_file.h"
#include "tests/fuzz/targets.h"
#include "tests/support/files.h"

namespace sconce::test {

namespace {

/// The seeds, which must be accepted, and what the fuzzers found, which must be survived.
TEST(Fuzz, ReplaysEveryInput) {
    const fs::path inputs = reference("").parent_path().parent_path() / "fuzz/inputs";
    for (const FuzzTarget& target : fuzz_targets()) {
        for (const fs::directory_entry& entry : fs::directory_iterator(inputs / target.name)) {
            SCOPED_TRACE(entry.path().string());
            const std::string bytes = read_bytes(entry.path());
            bool accepted = false;
            EXPECT_NO_THROW(accepted = target.run(bytes));
            EXPECT_TRUE(accepted || entry.path().filename().string().starts_with("found-"));
            for (std::size_t eighths = 0; eighths < 8; ++eighths)
                EXPECT_NO_THROW(target.run(bytes.substr(0, bytes.size() * eighths / 8)));
        }
    }
}

}  // namespace

}  // namespace sconce::test
