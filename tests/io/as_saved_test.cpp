#include <string>
#include <string_view>

#include "entities/base/text.h"
#include "io/files/points_file.h"
#include "io/files/read_file.h"
#include "io/files/text_encoding.h"
#include "io/vmf/vmf_writer.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {

namespace {

std::string as_utf16(std::string_view ascii, bool big_endian) {
    std::string bytes;
    for (const char letter : ascii) bytes += big_endian ? std::string{0, letter} : std::string{letter, 0};
    return bytes;
}

TEST(AsSaved, EveryUnicodeFormIsTheSameText) {
    const std::string text = "world {}";
    for (const std::string& bytes : {"\xEF\xBB\xBF" + text, "\xFF\xFE" + as_utf16(text, false),
                                     "\xFE\xFF" + as_utf16(text, true), as_utf16(text, false), as_utf16(text, true)})
        EXPECT_EQ(decode_text(bytes), text);
}

TEST(AsSaved, ACodePagesBytesSurviveAnEditAndASave) {
    Project project(write_file("Mes cartes é/a.vmf", "WORLD\r\n{\r\n\t\"message\" \"caf\xE9 \x80\"\r\n}\r\n"), {});
    Transaction edit = project.document().begin("");
    set_key(edit, {ObjectId::world}, "a", "b");
    edit.commit();
    project.save(project.file());
    EXPECT_EQ(read_bytes(project.file()), "WORLD\r\n{\r\n\t\"message\" \"caf\xE9 \x80\"\r\n\t\"a\" \"b\"\r\n}\r\n");
}

TEST(AsSaved, ADecimalCommaIsReadUnlessItCouldPartThousands) {
    EXPECT_EQ(parse_vector("0,125 -1,5 1024,250"), glm::dvec3(0.125, -1.5, 1024.25));
    for (const char* text : {"1,500", "-12,000", "1,2,3", "1.5,2", "1,", ",5"})
        EXPECT_EQ(parse_number(text), std::nullopt) << text;
    EXPECT_EQ(parse_points("1,5 2 3 0 0 1\r\n", "a").at(0).position.x, 1.5);
    EXPECT_THAT(error_of([] { parse_points("\n1,500 2 3 0 0 1", "a"); }), HasSubstr("a:2: "));

    // No editor parts the thousands of a brush.
    const Project project(write_file("comma.vmf", R"(world { solid { side { uaxis "[1 0 0 12,125] 0,25" } } })"), {});
    project.level().for_each<Solid>(
        [](ObjectId, const Solid& solid) { EXPECT_EQ(solid.sides.at(0).texture.u.shift, 12.125); });
}

TEST(Limits, RefuseAHugeFileDeepNestingAndASolidOfTooManySides) {
    const fs::path huge = write_file("huge.vmf", "");
    fs::resize_file(huge, largest_text_file + 1);
    EXPECT_THAT(error_of([&] { Project(huge, {}); }), HasSubstr("the limit is 256 MB"));

    std::string deep;
    std::string sides;
    for (int i = 0; i < 5000; ++i) {
        deep += "a {";
        sides += "side {}\n";
    }
    EXPECT_THAT(error_of([&] { Project(write_file("deep.vmf", deep), {}); }), HasSubstr("the limit is 64"));
    std::string entities = "world {}";
    for (int i = 0; i < 500'000; ++i) entities += "entity{}";
    EXPECT_THAT(error_of([&] { Project(write_file("many.vmf", entities), {}); }), HasSubstr("the limit is 500000"));
    Project project(write_file("sides.vmf", "world { solid {" + sides + "} }"), {});
    EXPECT_THAT(project.warnings().take().at(0).cause, HasSubstr("more than 4096 sides"));
    EXPECT_GT(format_vmf(project.level()).size(), sides.size());
}

}  // namespace

}  // namespace sconce::test
