#include "entities/edit/transform.h"
#include "io/files/read_file.h"
#include "io/files/write_file.h"
#include "io/vmf/vmf_reader.h"
#include "io/vmf/vmf_writer.h"
#include "tests/support/matchers.h"
#include "tests/support/test_level.h"

namespace sconce::test {
namespace {

constexpr std::string_view odd_level = R"(mystery
{
	"a" "1.500"
}
world
{
	"id" "1"
	"classname" "worldspawn"
}
hidden
{
	entity
	{
		"id" "7"
		"classname" "logic_relay"
		"origin" "1.000 2.50 3"
		"Unknown" "kept"
		connections
		{
			"OnTrigger" "lamp,TurnOn,,0.50,-1"
		}
	}
}
)";

Level parse(std::string_view text) {
    Warnings warnings;
    return parse_vmf(text, "a.vmf", warnings);
}

TEST(Vmf, KeepsWhatItDoesNotKnowByteForByte) {
    EXPECT_EQ(format_vmf(parse(odd_level)), odd_level);
}

TEST(Vmf, AnEditRewritesOnlyItsOwnKey) {
    Level level = parse(odd_level);
    const ObjectId id = level.objects().rbegin()->first;
    Entity relay = *level.find<Entity>(id);
    EXPECT_TRUE(relay.hidden);
    EXPECT_THAT(relay.connections, testing::ElementsAre(Connection{"OnTrigger", "lamp", "TurnOn", "", 0.5}));
    relay.set("unknown", "changed");
    level.put(id, relay);
    std::string expected(odd_level);
    EXPECT_EQ(format_vmf(level), expected.replace(expected.find("kept"), 4, "changed"));
}

TEST(Vmf, NamesTheLineOfEveryCut) {
    TestLevel made;
    made.box({{0, 0, 0}, {64, 64, 64}});
    const std::string text = format_vmf(made.level());
    for (std::size_t length = text.find("world"); length < text.find("\n}", text.find("solid")); length += 7) {
        EXPECT_THAT(error_of([&] { parse(text.substr(0, length)); }), testing::ContainsRegex("^a.vmf:[0-9]+: "))
            << length;
    }
}

TEST(Vmf, TurnedBrushesDisplacementsAndTheCordonReadBackExactly) {
    TestLevel made;
    const ObjectId id = made.box({{0, 0, 0}, {128, 64, 32}});
    made.edit([&](Transaction& edit) {
        create_displacements(edit, {{id, 0}}, 2);
        sculpt(edit, {{id, 0}}, {.radius = 200});
        transform_objects(edit, {id}, about({1, 2, 3}, rotation_about(2, 33)), {});
        edit.modify<LevelSettings>(ObjectId::settings,
                                   [](LevelSettings& settings) { settings.cordon = {{{1, 2, 3}, {4, 5, 6}}, true}; });
    });
    const Level read = parse(format_vmf(made.level()));
    std::vector<Side> sides = read.find<Solid>(*read.solids_of(ObjectId::world).begin())->sides;
    for (Side& side : sides) side.source.reset();
    EXPECT_EQ(sides, made.solid(id).sides);
    EXPECT_EQ(read.settings().cordon, made.level().settings().cordon);
}

TEST(Vmf, EveryCorpusFileComesOutAsItWentIn) {
    SKIP_WITHOUT_CORPUS();
    int count = 0;
    for (const fs::path& file : fs::recursive_directory_iterator(corpus("vmf"))) {
        if (file.extension() != ".vmf") continue;
        ASSERT_EQ(run_sconce("convert '" + file.string() + "' -o copy.vmf").code, 0) << file;
        EXPECT_TRUE(read_bytes(scratch() / "copy.vmf") == read_bytes(file)) << file;
        ++count;
    }
    EXPECT_GT(count, 0);
}

TEST(Files, AFailedWriteLeavesNothingBehindAndALinkIsFollowed) {
    const fs::path target = write_file("atomic/level.vmf", "old");
    fs::create_symlink(target, scratch() / "atomic/link.vmf");
    write_atomically(scratch() / "atomic/link.vmf", "new");
    EXPECT_EQ(read_bytes(target), "new");
    fs::create_directory(scratch() / "atomic/folder.vmf");
    EXPECT_THROW(write_atomically(scratch() / "atomic/folder.vmf", "text"), InputError);
    EXPECT_EQ(std::distance(fs::directory_iterator(scratch() / "atomic"), {}), 3);
}

}  // namespace
}  // namespace sconce::test
