#include "io/assets/shader_script.h"

#include <algorithm>
#include <utility>

#include "entities/base/text.h"
#include "io/files/scanner.h"

namespace sconce {

namespace {

void skip_block_comments(Scanner& in) {
    while (in.next_is("/*")) {
        in.expect('/');
        while (!in.until('/').ends_with('*')) continue;
    }
}

QuakeShader parse_body(Scanner& in) {
    QuakeShader shader;
    in.expect('{');
    for (int depth = 1; depth > 0;) {
        skip_block_comments(in);
        if (in.accept('{')) {
            ++depth;
        } else if (in.accept('}')) {
            --depth;
        } else if (const std::string word = to_lower(in.word("a keyword or '}'", "{}")); !in.at_line_end()) {
            if (word == "q3map_surfacelight") {
                shader.surface_light = static_cast<float>(std::clamp(in.number(), 0.0, 1e9));
            } else if (word == "qer_editorimage" || (shader.image.empty() && (word == "map" || word == "diffusemap"))) {
                const std::string_view image = in.word("an image", "{}");
                if (!image.starts_with('$')) shader.image = asset_key(image);  // Not $lightmap.
            }
        }
    }
    return shader;
}

}  // namespace

void parse_shaders(std::string_view text, const std::string& file, QuakeShaders& shaders) {
    constexpr std::string_view folder = "textures/";
    Scanner in(text, file);
    for (skip_block_comments(in); !in.at_end(); skip_block_comments(in)) {
        const std::string name = asset_key(in.word("the name of a shader", "{}"));
        QuakeShader shader = parse_body(in);
        if (name.starts_with(folder)) shaders.try_emplace(name.substr(folder.size()), std::move(shader));
    }
}

}  // namespace sconce
