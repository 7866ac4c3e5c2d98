#include "io/map/map_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "entities/base/text.h"
#include "io/files/scanner.h"
#include "io/map/trenchbroom.h"
#include "io/vmf/block_reader.h"
#include "io/vmf/level_budget.h"

namespace sconce {
namespace {

constexpr unsigned quake2_sky = 4;
constexpr unsigned quake2_nodraw = 128;

SourceBlock source_at(int line, std::string name, std::vector<KeyNode> children = {}) {
    return std::make_shared<const KeyNode>(
        KeyNode{.line = line, .key = std::move(name), .children = std::move(children), .imported = true});
}

class MapParser {
public:
    MapParser(std::string_view text, const std::string& file, const TextureSizer& texture_size, Warnings& warnings)
        : in_(text, file), texture_size_(texture_size), warnings_(warnings), budget_(file) {}

    Level parse() {
        if (in_.at_end()) in_.fail("the file is empty");
        while (!in_.at_end()) parse_entity();
        if (!has_world_) in_.fail("there is no worldspawn entity: this is not a level, or it is cut off");
        adopt_layers_and_groups(level_);
        return std::move(level_);
    }

private:
    template <int Size>
    glm::vec<Size, double> numbers() {
        glm::vec<Size, double> result(0);
        for (int i = 0; i < Size; ++i) result[i] = in_.number();
        return result;
    }

    glm::dvec3 point() {
        in_.expect('(');
        const glm::dvec3 result = numbers<3>();
        in_.expect(')');
        return result;
    }

    std::string texture_name() { return std::string(in_.peek() == '"' ? in_.quoted() : in_.word("a texture name")); }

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
            if (in_.peek() != '"') in_.fail_expecting("a key, a brush or '}'");
            KeyNode& pair = pairs.emplace_back(KeyNode{.kind = KeyNode::Kind::pair, .line = in_.line()});
            pair.key = in_.quoted();
            if (in_.at_line_end()) in_.fail(fmt::format("the key '{}' has no value", pair.key.substr(0, 40)));
            pair.value = in_.quoted_value();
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
            solid.sides.push_back(parse_side(primitive));
        }
    }

    Solid parse_solid() {
        Solid solid{.file_id = level_.new_file_id(), .source = source_at(in_.line(), "solid")};
        if (in_.peek() == '(' || in_.peek() == '}') {
            parse_sides(solid, false);
            return solid;
        }
        const std::string_view kind = in_.word("a face", "{");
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

    Side parse_side(bool primitive) {
        if (in_.peek() != '(') in_.fail_expecting("a face or '}'");
        Side side{.file_id = level_.new_side_id(), .source = source_at(in_.line(), "side")};
        for (glm::dvec3& corner : side.points) corner = point();
        const glm::dvec3 normal = Plane::through(side.points).value_or(Plane()).normal;
        if (primitive) {
            parse_primitive_texture(side, normal);
        } else {
            side.material = texture_name();
            side.texture = in_.peek() == '[' ? parse_valve_axes() : parse_standard_axes(normal);
        }
        if (!in_.at_line_end() && in_.peek() != '(' && in_.peek() != '}') parse_surface_flags(side);
        return side;
    }

    TextureAxes parse_standard_axes(const glm::dvec3& normal) {
        const glm::dvec2 shift = numbers<2>();
        TextureAxes axes = world_aligned_axes(normal, in_.number());
        axes.u = {axes.u.direction, shift.x, in_.number()};
        axes.v = {axes.v.direction, shift.y, in_.number()};
        return axes;
    }

    TextureAxes parse_valve_axes() {
        TextureAxes axes;
        for (TextureAxis* axis : {&axes.u, &axes.v}) {
            in_.expect('[');
            axis->direction = numbers<3>();
            axis->shift = in_.number();
            in_.expect(']');
        }
        axes.rotation = in_.number();
        axes.u.scale = in_.number();
        axes.v.scale = in_.number();
        return axes;
    }

    void parse_primitive_texture(Side& side, glm::dvec3 normal) {
        in_.expect('(');
        const glm::dvec3 u_row = point();
        const glm::dvec3 v_row = point();
        in_.expect(')');
        side.material = texture_name();

        for (int i = 0; i < 3; ++i) normal[i] = std::abs(normal[i]) < 1e-6 ? 0 : normal[i];
        const double alpha = std::atan2(normal.y, normal.x);
        const double beta = -std::atan2(normal.z, std::hypot(normal.x, normal.y));
        const glm::dvec3 s(-std::sin(alpha), std::cos(alpha), 0);
        const glm::dvec3 t(-std::sin(beta) * std::cos(alpha), -std::sin(beta) * std::sin(alpha), -std::cos(beta));
        const auto axis = [&](const glm::dvec3& row) {
            const glm::dvec3 gradient = row.x * s + row.y * t;
            const double length = glm::length(gradient);
            if (!(length > 1e-9 && length < 1e9)) return TextureAxis{s, 0, 1};
            return TextureAxis{rounded(gradient / length, 12), row.z, rounded(1 / length, 12)};
        };
        const glm::dvec2 size = texture_size_(side.material);
        side.texture = {axis(u_row * size.x), axis(v_row * size.y)};
    }

    /// Contents, flags and value. They stay with the side, in keys of their own.
    void parse_surface_flags(Side& side) {
        const glm::dvec3 values = numbers<3>();
        if (values == glm::dvec3(0)) return;
        std::vector<KeyNode> pairs{KeyNode::pair("_quake_surface", format_vector(values))};
        const auto flags = static_cast<unsigned>(std::clamp(values.y, 0.0, 0x1p32 - 1));
        if ((flags & (quake2_sky | quake2_nodraw)) != 0) {
            pairs.push_back(KeyNode::pair("_quake_texture", side.material));
            side.material = (flags & quake2_sky) != 0 ? "tools/toolsskybox" : "tools/toolsnodraw";
        }
        side.source = source_at(side.source->line, "side", std::move(pairs));
    }

    BezierPatch parse_patch() {
        in_.expect('{');
        BezierPatch patch{.material = texture_name()};
        in_.expect('(');
        const glm::ivec2 size = glm::clamp(numbers<2>(), 0.0, 1000.0);
        numbers<3>();
        in_.expect(')');
        patch.rows = size.x;
        patch.columns = size.y;
        if (!BezierPatch::valid_size(patch.rows) || !BezierPatch::valid_size(patch.columns)) {
            in_.fail("each side of a patch needs an odd number of points, from 3 to 255");
        }
        in_.expect('(');
        for (int row = 0; row < patch.rows; ++row) {
            in_.expect('(');
            for (int column = 0; column < patch.columns; ++column) {
                in_.expect('(');
                patch.points.push_back({numbers<3>(), numbers<2>()});
                in_.expect(')');
            }
            in_.expect(')');
        }
        in_.expect(')');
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
