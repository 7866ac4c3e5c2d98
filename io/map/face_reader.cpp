#include "io/map/face_reader.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "entities/base/text.h"
#include "entities/level/quake_surface.h"

namespace sconce {
namespace {

/// A comment may follow a number with no space between.
constexpr std::string_view number_stops = "()[]{}/;";

/// How C libraries print a number that is not finite: "nan", "-inf", "-nan(ind)", "1.#IND".
bool is_non_finite(std::string_view word) {
    if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
    return has_prefix(word, "nan") || has_prefix(word, "inf") || word.starts_with("1.#");
}

/// The tool texture that Quake 2 means by a face's numbers, whatever texture it names; empty if none.
std::string_view tool_texture_of(const QuakeSurface& surface) {
    using enum QuakeSurface::Contents;
    using enum QuakeSurface::Flags;
    if (surface.has(sky)) return "tools/toolsskybox";
    if (surface.has(hint)) return "tools/toolshint";
    if (!surface.has(visible_contents)) {
        if (surface.has(player_clip)) return surface.has(monster_clip) ? "tools/toolsclip" : "tools/toolsplayerclip";
        if (surface.has(monster_clip)) return "tools/toolsnpcclip";
        if (surface.has(origin)) return "tools/toolsorigin";
        if (surface.has(area_portal)) return "tools/toolsareaportal";
    }
    return surface.has(nodraw) || surface.has(skip) ? "tools/toolsnodraw" : "";
}

/// QuArK lays a texture by a face's three points: the first is its corner, and the edges to the others span 128 texels
/// across it and up it. The axes are the dual basis of those edges. Nothing if the points are on a line.
std::optional<TextureAxes> three_point_axes(const glm::dvec3& corner, const glm::dvec3& across, const glm::dvec3& up) {
    constexpr double texels = 128;
    const glm::dvec3 normal = glm::cross(across - corner, up - corner);
    const double factor = texels / glm::dot(normal, normal);
    if (!std::isnormal(factor)) return std::nullopt;
    const auto axis = [&](const glm::dvec3& gradient) {
        const double length = glm::length(gradient);
        return TextureAxis{rounded(gradient / length, 12), rounded(-glm::dot(gradient, corner), 9),
                           rounded(1 / length, 12)};
    };
    return TextureAxes{axis(glm::cross(up - corner, normal) * factor),
                       axis(glm::cross(across - corner, normal) * factor)};
}

class FaceParser {
public:
    FaceParser(Scanner& in, const TextureSizer& texture_size, Warnings& warnings)
        : in_(in), texture_size_(texture_size), warnings_(warnings) {}

    Side parse(bool primitive) {
        if (in_.peek() != '(') in_.fail_expecting("a face or '}'");
        line_ = in_.line();
        Side side;
        for (glm::dvec3& corner : side.points) corner = point();
        const glm::dvec3 normal = Plane::through(side.points).value_or(Plane()).normal;
        if (primitive) {
            parse_primitive_texture(side, normal);
        } else {
            side.material = parse_texture_name(in_);
            side.texture = in_.peek() == '[' ? parse_valve_axes() : parse_standard_axes(normal);
        }
        if (!texture_is_finite_) {
            warn("the face's texture has a number that is not finite; it is aligned to the world");
            side.texture = world_aligned_axes(normal);
            side.texture.u.scale = 1;
            side.texture.v.scale = 1;
        }
        std::vector<KeyNode> pairs = use_extra_values(parse_line_end(side), side);
        side.source = std::make_shared<const KeyNode>(
            KeyNode{.line = line_, .key = "side", .children = std::move(pairs), .imported = true});
        return side;
    }

private:
    void warn(std::string cause) const { warnings_.add({in_.file(), line_, std::move(cause)}); }

    glm::dvec3 point() {
        in_.expect('(');
        const glm::dvec3 result{in_.number(), in_.number(), in_.number()};
        in_.expect(')');
        return result;
    }

    /// An editor that divides by zero writes what it got, which spoils the texture but not the brush.
    double texture_number() {
        const std::string_view word = in_.word("a number", number_stops);
        if (const std::optional<double> number = parse_number(with_decimal_points(word))) return *number;
        if (!is_non_finite(word)) in_.fail(fmt::format("expected a number, found '{}'", word.substr(0, 40)));
        if (!in_.at_line_end() && in_.next_is("(ind)")) in_.until(')');
        texture_is_finite_ = false;
        return 0;
    }

    glm::dvec3 texture_row() {
        in_.expect('(');
        const glm::dvec3 row{texture_number(), texture_number(), texture_number()};
        in_.expect(')');
        return row;
    }

    TextureAxes parse_standard_axes(const glm::dvec3& normal) {
        const glm::dvec2 shift{texture_number(), texture_number()};
        TextureAxes axes = world_aligned_axes(normal, texture_number());
        axes.u = {axes.u.direction, shift.x, texture_number()};
        axes.v = {axes.v.direction, shift.y, texture_number()};
        return axes;
    }

    TextureAxes parse_valve_axes() {
        TextureAxes axes;
        for (TextureAxis* axis : {&axes.u, &axes.v}) {
            in_.expect('[');
            axis->direction = {texture_number(), texture_number(), texture_number()};
            axis->shift = texture_number();
            in_.expect(']');
        }
        axes.rotation = texture_number();
        axes.u.scale = texture_number();
        axes.v.scale = texture_number();
        return axes;
    }

    void parse_primitive_texture(Side& side, glm::dvec3 normal) {
        in_.expect('(');
        const glm::dvec3 u_row = texture_row();
        const glm::dvec3 v_row = texture_row();
        in_.expect(')');
        side.material = parse_texture_name(in_);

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

    /// QuArK's comment `TX1` or `TX2` at the end of a face says that its points lay the texture, and in which order.
    void take_comment(Side& side) {
        const int line = in_.line();
        const std::string_view comment = in_.comment().value_or("");
        if (in_.line() != line || !(comment.starts_with("TX1") || comment.starts_with("TX2"))) return;
        const auto& [corner, second, third] = side.points;
        const auto axes =
            comment[2] == '1' ? three_point_axes(corner, third, second) : three_point_axes(corner, second, third);
        side.texture = axes.value_or(side.texture);
    }

    /// The words between the texture's scale and the next face. Only numbers may go on past the end of the line, or
    /// a missing brace would hide here.
    std::vector<std::string_view> parse_line_end(Side& side) {
        std::vector<std::string_view> words;
        while (true) {
            const bool wraps = in_.at_line_end();
            if (wraps) take_comment(side);
            const char next = in_.peek();
            if (next == 0 || next == '(' || next == '{' || next == '}') break;
            if (wraps && next != '-' && (next < '0' || next > '9')) break;
            words.push_back(in_.word("a value", next == '/' ? "(){}" : "(){}/;"));
        }
        return words;
    }

    /// One value is Hexen 2's, and means nothing. Two or three are Quake 2's contents, flags and value, to which
    /// Daikatana adds a colour. Returns the keys in which they stay with the side.
    std::vector<KeyNode> use_extra_values(const std::vector<std::string_view>& words, Side& side) const {
        glm::dvec3 numbers(0);
        std::size_t used = 0;
        for (; words.size() > 1 && used < std::min<std::size_t>(words.size(), 3); ++used) {
            const std::optional<double> number = parse_number(with_decimal_points(words[used]));
            if (!number) break;
            numbers[static_cast<int>(used)] = *number;
        }
        std::vector<KeyNode> pairs;
        if (numbers != glm::dvec3(0))
            pairs.push_back(KeyNode::pair(std::string(QuakeSurface::key), format_vector(numbers)));
        if (const std::string_view tool = tool_texture_of(QuakeSurface::of(numbers)); !tool.empty())
            pairs.push_back(KeyNode::pair("_quake_texture", std::exchange(side.material, tool)));
        if (used == words.size()) return pairs;

        const std::string rest = fmt::format("{}", fmt::join(words.begin() + used, words.end(), " "));
        pairs.push_back(KeyNode::pair("_quake_extra", rest));
        if (words.size() != 1 && !(words.size() == 6 && used == 3)) {
            warnings_.add_once(in_.file() + " has extra face values",
                               {in_.file(), line_,
                                fmt::format("a face ends in '{}', which is kept but not used; so are any like it",
                                            rest.substr(0, 40))});
        }
        return pairs;
    }

    Scanner& in_;
    const TextureSizer& texture_size_;
    Warnings& warnings_;
    int line_ = 0;
    bool texture_is_finite_ = true;
};

}  // namespace

Side parse_face(Scanner& in, bool primitive, const TextureSizer& texture_size, Warnings& warnings) {
    return FaceParser(in, texture_size, warnings).parse(primitive);
}

std::string parse_texture_name(Scanner& in) {
    if (in.peek() != '"') return std::string(in.word("a texture name"));
    const std::string name = with_plain_quotes(in.quoted_with_escapes("[("));
    return name.empty() ? "__TB_empty" : name;
}

}  // namespace sconce
