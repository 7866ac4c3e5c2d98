#include "io/assets/shader_script.h"

#include <algorithm>
#include <utility>

#include "entities/base/text.h"
#include "io/files/scanner.h"

namespace sconce {

namespace {

/// Keeps later sums finite.
constexpr double max_light = 1e9;

/// The numbers up to the end of the line, or up to what is no number.
std::vector<double> line_of_numbers(Scanner& in) {
    std::vector<double> numbers;
    constexpr std::string_view stops = "{}/";  // A comment may follow with no space between.
    while (!in.at_line_end() && stops.find(in.peek()) == std::string_view::npos) {
        const std::optional<double> number = parse_number(with_decimal_points(in.word("a number", stops)));
        if (!number) break;
        numbers.push_back(std::clamp(*number, -max_light, max_light));
    }
    return numbers;
}

/// "RED GREEN BLUE INTENSITY DEGREES ELEVATION", and for `q3map_sunExt` "DEVIANCE SAMPLES".
void parse_sun(Scanner& in, bool extended, QuakeShader& shader, Warnings& warnings) {
    const std::vector<double> n = line_of_numbers(in);
    if (n.size() < 6) {
        warnings.add({in.file(), in.line(),
                      "a sun needs red, green, blue, intensity, degrees and elevation as numbers; it is left out"});
        return;
    }
    shader.suns.push_back({glm::vec3(n[0], n[1], n[2]), n[3], n[4], n[5], extended && n.size() > 6 ? n[6] : 0});
    shader.is_sky = true;
}

void parse_surface_light(Scanner& in, QuakeShader& shader, Warnings& warnings) {
    const std::vector<double> numbers = line_of_numbers(in);
    if (numbers.empty()) return warnings.add({in.file(), in.line(), "a surface light needs a number; it is left out"});
    shader.surface_light = static_cast<float>(std::max(numbers[0], 0.0));
}

void parse_keyword(Scanner& in, QuakeShader& shader, Warnings& warnings) {
    const std::string word = to_lower(in.word("a keyword or '}'", "{}"));
    if (word == "q3map_sun" || word == "q3map_sunext") return parse_sun(in, word == "q3map_sunext", shader, warnings);
    if (word == "q3map_surfacelight") return parse_surface_light(in, shader, warnings);
    if (in.at_line_end()) return;
    if (word == "skyparms" || (word == "surfaceparm" && same_name(in.word("a property", "{}"), "sky"))) {
        shader.is_sky = true;
    } else if (word == "qer_editorimage" || (shader.image.empty() && (word == "map" || word == "diffusemap"))) {
        const std::string_view image = in.word("an image", "{}");
        if (!image.starts_with('$')) shader.image = asset_key(image);  // Not $lightmap.
    }
}

QuakeShader parse_body(Scanner& in, Warnings& warnings) {
    QuakeShader shader;
    in.expect('{');
    for (int depth = 1; depth > 0;) {
        if (in.accept('{')) {
            ++depth;
        } else if (in.accept('}')) {
            --depth;
        } else {
            parse_keyword(in, shader, warnings);
        }
    }
    return shader;
}

}  // namespace

void parse_shaders(std::string_view text, const std::string& file, QuakeShaders& shaders, Warnings& warnings) {
    constexpr std::string_view folder = "textures/";
    Scanner in(text, file, {.block = true});
    while (!in.at_end()) {
        const std::string name = asset_key(in.word("the name of a shader", "{}"));
        QuakeShader shader = parse_body(in, warnings);
        if (name.starts_with(folder)) shaders.try_emplace(name.substr(folder.size()), std::move(shader));
    }
}

}  // namespace sconce
