#pragma once

#include <filesystem>
#include <string>

namespace sconce::test {

namespace fs = std::filesystem;

/// A folder that lasts as long as the process. The cache and the settings go there too.
const fs::path& scratch();
/// Writes a file under `scratch()`.
fs::path write_file(const std::string& name, std::string_view text);

fs::path reference(const std::string& name);
/// Other people's files: $SCONCE_CORPUS, or shared/corpus beside the project.
fs::path corpus(const std::string& name = {});

#define SKIP_WITHOUT_CORPUS() \
    if (!std::filesystem::exists(sconce::test::corpus())) GTEST_SKIP() << "no corpus at " << sconce::test::corpus()

struct Outcome {
    int code;
    std::string out;
    std::string err;
};
/// Runs the real program, in `scratch()`. `environment` goes before it, as a shell would take it.
Outcome run_sconce(const std::string& arguments, const std::string& environment = {});

}  // namespace sconce::test
