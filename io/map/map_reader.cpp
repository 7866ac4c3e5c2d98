#include "io/map/map_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "entities/base/text.h"
#include "entities/level/file_ids.h"
#include "io/files/scanner.h"
#include "io/map/face_reader.h"
#include "io/map/trenchbroom.h"
#include "io/vmf/block_reader.h"
#include "io/vmf/level_budget.h"

namespace sconce {
namespace {

/// QuArK writes Heretic 2's comments with a semicolon, and Quake 3's tools allow those of C.
constexpr CommentStyles map_comments{.block = true, .semicolon = true};
constexpr std::string_view word_stops = "{}\"";
constexpr int max_patch_side = 255;

SourceBlock source_at(int line, std::string name, std::vector<KeyNode> children = {}) {
    return std::make_shared<const KeyNode>(
        KeyNode{.line = line, .key = std::move(name), .children = std::move(children), .imported = true});
}

class MapParser {
public:
    MapParser(std::string_view text, const std::string& file, const TextureSizer& texture_size, Warnings& warnings)
        : in_(text, file, map_comments), texture_size_(texture_size), warnings_(warnings), budget_(file) {}

    Level parse() {
        if (in_.at_end()) in_.fail("the file is empty");
        while (!in_.at_end()) parse_entity();
        if (!has_world_) add_empty_world();
        avoid_large_file_ids(level_);
        adopt_layers_and_groups(level_);
        return std::move(level_);
    }

private:
    /// A prefab may have none.
    void add_empty_world() {
        warnings_.add({in_.file(), 1, "there is no worldspawn entity; the level gets an empty one"});
        Entity world = level_.world();
        world.set(dialect_key, std::string(quake_dialect_value));
        level_.put(ObjectId::world, std::move(world));
    }

    /// Quotes are needed only round white space, and the value may be on a later line.
    KeyNode parse_pair() {
        if (in_.at_end() || in_.peek() == '(') in_.fail_expecting("a key, a brush or '}'");
        KeyNode pair{.kind = KeyNode::Kind::pair, .line = in_.line()};
        pair.key = trim(in_.peek() == '"' ? with_plain_quotes(in_.quoted_with_escapes(word_stops))
                                          : std::string(in_.word("a key", word_stops)));
        const auto no_value = [&] {
            return InputError(in_.file(), pair.line, fmt::format("the key '{}' has no value", pair.key.substr(0, 40)));
        };
        const bool wraps = in_.at_line_end();
        if (in_.at_end() || in_.peek() == '{' || in_.peek() == '}') throw no_value();
        pair.value =
            in_.peek() == '"' ? with_plain_quotes(in_.quoted_value()) : std::string(in_.word("a value", word_stops));
        if (wraps && !in_.at_line_end() && in_.peek() == '"') throw no_value();  // That was the next key.
        return pair;
    }

    void parse_entity() {
        in_.expect('{');
        const int line = in_.line();
        budget_.count_object(line);
        Entity entity;
        std::vector<KeyNode> pairs;
        std::vector<Solid> solids;
        while (!in_.accept('}')) {
            if (in_.accept('{')) {
                budget_.count(solids.emplace_back(parse_or_keep_solid()));
                continue;
            }
            const KeyNode& pair = pairs.emplace_back(parse_pair());
            entity.keys.push_back({pair.key, pair.value});
        }

        const bool is_world = same_name(entity.classname(), "worldspawn") && !std::exchange(has_world_, true);
        const ObjectId id = is_world ? ObjectId::world : level_.new_id();
        if (!entity.find("id"))
            entity.keys.insert(entity.keys.begin(), {"id", std::to_string(is_world ? 1 : level_.new_file_id())});
        if (is_world) entity.set(dialect_key, std::string(quake_dialect_value));
        entity.source = source_at(line, is_world ? "world" : "entity", std::move(pairs));
        level_.put(id, std::move(entity));
        for (Solid& solid : solids) {
            solid.owner = id;
            level_.add(std::move(solid));
        }
    }

    /// A brush that cannot be read becomes a solid with no sides, which holds its text as comments.
    Solid parse_or_keep_solid() {
        const Scanner start = in_;
        try {
            return parse_solid();
        } catch (const InputError& error) {
            in_ = start;
            std::optional<std::vector<KeyNode>> lines = skip_solid();
            if (!lines) throw;
            Diagnostic warning = error.diagnostic();
            warning.cause += "; the brush is left out, and saved as comments";
            warnings_.add(warning);
            return {.file_id = level_.new_file_id(), .source = source_at(start.line(), "solid", std::move(*lines))};
        }
    }

    /// The lines up to the brace that closes a brush. Nothing if the braces are what is wrong.
    std::optional<std::vector<KeyNode>> skip_solid() {
        std::vector<KeyNode> lines;
        const bool nests = in_.peek() != '(';
        for (int depth = 1; !in_.at_end();) {
            const std::string_view word = in_.word("a word");
            depth += word == "{" ? 1 : word == "}" ? -1 : 0;
            if (depth == 0) return lines;
            if (depth > (nests ? 2 : 1) || word == "\"classname\"") break;
            if (lines.empty() || lines.back().line != in_.line())
                lines.push_back({.kind = KeyNode::Kind::comment, .line = in_.line()});
            lines.back().value.append(" ").append(word);
        }
        return std::nullopt;
    }

    void parse_sides(Solid& solid, bool primitive) {
        while (!in_.accept('}')) {
            if (std::ssize(solid.sides) == most_sides)
                in_.fail(fmt::format("a brush may have {} faces at most", most_sides));
            Side side = parse_face(in_, primitive, texture_size_, warnings_);
            if (!Plane::through(side.points)) {  // Quake's compilers drop it too, and the brush is often whole without.
                warnings_.add({in_.file(), line_of(side.source), "the face's points make no plane; it is left out"});
                continue;
            }
            side.file_id = level_.new_side_id();
            solid.sides.push_back(std::move(side));
        }
    }

    Solid parse_solid() {
        Solid solid{.file_id = level_.new_file_id(), .source = source_at(in_.line(), "solid")};
        if (in_.peek() == '(' || in_.peek() == '}') {
            parse_sides(solid, false);
            return solid;
        }
        const std::string_view kind = in_.peek() == '{' ? "brushDef" : in_.word("a face", "{");  // It may be left out.
        if (same_name(kind, "brushDef")) {
            in_.expect('{');
            parse_sides(solid, true);
        } else if (same_name(kind, "patchDef2")) {
            solid.patch = parse_patch();
        } else {
            in_.fail(fmt::format("expected a face, brushDef or patchDef2, found '{}'", kind.substr(0, 40)));
        }
        in_.expect('}');
        return solid;
    }

    /// Adds one row of control points, and returns their number.
    int parse_patch_row(BezierPatch& patch) {
        int count = 0;
        for (in_.expect('('); count <= max_patch_side && !in_.accept(')'); ++count) {
            in_.expect('(');
            patch.points.push_back({{in_.number(), in_.number(), in_.number()}, {in_.number(), in_.number()}});
            in_.expect(')');
        }
        return count;
    }

    /// The points themselves give its size, since some files state it wrongly.
    BezierPatch parse_patch() {
        in_.expect('{');
        BezierPatch patch{.material = parse_texture_name(in_), .rows = 0, .columns = 0};
        for (in_.expect('('); !in_.accept(')');) in_.number();
        for (in_.expect('('); patch.rows <= max_patch_side && !in_.accept(')'); ++patch.rows) {
            const int count = parse_patch_row(patch);
            if (patch.rows > 0 && count != patch.columns) in_.fail("the rows of a patch must have the same length");
            patch.columns = count;
            if (!BezierPatch::valid_size(count)) break;
        }
        if (!BezierPatch::valid_size(patch.rows) || !BezierPatch::valid_size(patch.columns))
            in_.fail(fmt::format("each side of a patch needs an odd number of points, from 3 to {}", max_patch_side));
        in_.expect('}');
        return patch;
    }

    Scanner in_;
    const TextureSizer& texture_size_;
    Warnings& warnings_;
    LevelBudget budget_;
    Level level_;
    bool has_world_ = false;
};

}  // namespace

Level parse_map(std::string_view text, const std::string& file, const TextureSizer& texture_size, Warnings& warnings) {
    return MapParser(text, file, texture_size, warnings).parse();
}

}  // namespace sconce
