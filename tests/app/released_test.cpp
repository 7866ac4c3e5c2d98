// What release 0.3.0 offered. That release made the files in tests/released: never make them again.

#include <fmt/format.h>

#include <cstdlib>
#include <map>
#include <set>
#include <string>

#include "app/project/resources.h"
#include "entities/base/text.h"
#include "io/files/image_file.h"
#include "io/files/read_file.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

namespace sconce::test {
namespace {

std::string released(const std::string& name) {
    return reference("../released/" + name).lexically_normal();
}

// A library that was built with a sanitizer loads only into a program that was too.
#if defined(__SANITIZE_ADDRESS__)
constexpr const char* program_flags = "-fsanitize=address,undefined";
#elif defined(__SANITIZE_THREAD__)
constexpr const char* program_flags = "-fsanitize=thread";
#else
constexpr const char* program_flags = "";
#endif

TEST(Released, ItsCProgramRunsOnItsPackageAndOnANewExport) {
    const Outcome exported = run_sconce(fmt::format("export '{}' -o new.glb", released("released.vmf")));
    ASSERT_EQ(exported.code, 0) << exported.err;
    const std::string script = fmt::format(
        R"sh(cd '{0}' && (set -e
           cmake --install '{1}' --prefix "$PWD/installed"
           libs=$(dirname "$(find "$PWD/installed" -name libsconce_runtime.so)")
           cc {2} -std=c99 -Wall -Wextra '{3}' -o released \
               $(PKG_CONFIG_PATH="$libs/pkgconfig" pkg-config --cflags --libs sconce egl) -lm
           LD_LIBRARY_PATH="$libs" ./released '{4}' >old.txt
           LD_LIBRARY_PATH="$libs" ./released new.glb >new.txt) >log 2>&1)sh",
        scratch().string(), resource_folder().parent_path().parent_path().string(), program_flags,
        released("released.c"), released("released.glb"));
    ASSERT_EQ(std::system(script.c_str()), 0) << read_text(scratch() / "log");
    for (const char* output : {"old.txt", "new.txt"})
        EXPECT_THAT(read_text(scratch() / output), testing::StartsWith("ok ")) << output;
}

TEST(Released, ItsPackageAndItsLevelRenderAsTheyDid) {
    const Image expected = decode_image(read_bytes(released("released.png")), "released.png");
    for (const char* file : {"released.glb", "released.vmf"}) {
        const Outcome outcome = run_sconce(fmt::format(
            "render '{}' -o now.png --size 160x90 --exposure 1 --without dither,grain --camera '130 -60 64 10 30 0'",
            released(file)));
        ASSERT_EQ(outcome.code, 0) << outcome.err;
        const Image now = decode_image(read_bytes(scratch() / "now.png"), "now.png");
        ASSERT_EQ(now.pixels.size(), expected.pixels.size());
        double error = 0;
        for (std::size_t i = 0; i < now.pixels.size(); ++i)
            error +=
                glm::dot(glm::abs(glm::dvec3(now.pixels[i]) - glm::dvec3(expected.pixels[i])), glm::dvec3(1.0 / 3));
        EXPECT_LE(error / now.pixels.size(), 3) << file;
    }
}

/// All numbers on the lines of a `.cube` that hold nothing else.
std::vector<double> entries_of(const fs::path& cube) {
    const std::string text = read_text(cube);
    std::vector<double> entries;
    for (const std::string_view line : split(text, '\n')) {
        if (const auto numbers = parse_numbers(line)) entries.insert(entries.end(), numbers->begin(), numbers->end());
    }
    return entries;
}

TEST(Released, ItsGradeBakesToTheSameTable) {
    const Outcome outcome = run_sconce(fmt::format("grade bake '{}' --size 9 -o now.cube", released("released.grade")));
    ASSERT_EQ(outcome.code, 0) << outcome.err;
    const std::vector<double> expected = entries_of(released("released.baked.cube"));
    ASSERT_EQ(expected.size(), 9U * 9 * 9 * 3);
    // Another compiler may round the last digits differently.
    EXPECT_THAT(entries_of(scratch() / "now.cube"), testing::Pointwise(testing::DoubleNear(1e-4), expected));
}

TEST(Released, EverySubcommandStillHasItsFlags) {
    const std::string table = read_text(released("flags.tsv"));
    std::map<std::string_view, std::vector<std::string_view>> flags;
    for (const std::string_view line : split(trim(table), '\n')) {
        const std::vector<std::string_view> fields = split(line, '\t');
        flags[fields.at(0)].push_back(fields.at(1));
    }
    ASSERT_EQ(flags.size(), 11U);
    for (const auto& [command, own_flags] : flags) {
        const Outcome help = run_sconce(fmt::format("{} --help", command));
        ASSERT_EQ(help.code, 0) << command;
        // The help is made from what the parser accepts. A flag starts its line there, or follows another spelling.
        for (const std::string_view flag : own_flags)
            EXPECT_THAT(help.out, testing::ContainsRegex(fmt::format("(\n +|, *){}[ ,{{\n]", flag))) << command;
    }
}

/// "CLASS", "CLASS key KEY", "CLASS Inputs INPUT" and "CLASS Outputs OUTPUT" for all that an entity reference lists.
std::set<std::string> listed_in(const std::string& page) {
    std::set<std::string> items;
    std::string_view entity_class;
    for (const std::string_view line : split(page, '\n')) {
        const std::vector<std::string_view> parts = split(line, '`');  // Every second one is a name.
        if (line.starts_with("## ")) {
            entity_class = line.substr(3);
            items.emplace(entity_class);
        } else if (line.starts_with("| `")) {
            items.insert(fmt::format("{} key {}", entity_class, parts[1]));
        } else if (line.starts_with("Inputs: ") || line.starts_with("Outputs: ")) {
            for (std::size_t i = 1; i < parts.size(); i += 2)
                items.insert(fmt::format("{} {} {}", entity_class, line.substr(0, line.find(':')), parts[i]));
        }
    }
    return items;
}

TEST(Released, EveryClassKeyInputAndOutputIsStillListed) {
    const std::set<std::string> then = listed_in(read_text(released("entities.md")));
    for (const char* known : {"light key _light", "color_correction Inputs Toggle", "logic_relay Outputs OnTrigger"})
        ASSERT_TRUE(then.contains(known)) << known;
    const std::set<std::string> now = listed_in(run_sconce("classes").out);
    for (const std::string& item : then) EXPECT_TRUE(now.contains(item)) << item;
}

}  // namespace
}  // namespace sconce::test
