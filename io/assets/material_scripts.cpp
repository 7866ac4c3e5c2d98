#include "io/assets/material_scripts.h"

#include <fmt/format.h>

#include "entities/base/text.h"
#include "entities/compile/light_color.h"
#include "io/vmf/key_values.h"

namespace sconce {

MaterialScript parse_vmt(std::string_view text, const std::string& file) {
    const KeyNode root = parse_key_values(text, file);
    const auto shader = std::ranges::find(root.children, KeyNode::Kind::block, &KeyNode::kind);
    if (shader == root.children.end()) throw InputError(file, 1, "expected the name of a shader and a block of keys");

    const auto word = [&](std::string_view key) {
        return shader->find_pair(key) != nullptr ? asset_key(shader->find_pair(key)->value) : "";
    };
    const auto numbers = [&](std::string_view key) {
        std::string value = word(key);
        const double unit = value.starts_with('{') ? 255 : 1;
        std::erase_if(value, [](char letter) { return letter == '{' || letter == '}'; });
        std::optional<std::vector<double>> found = parse_numbers(value);
        if (!found) throw InputError(file, shader->find_pair(key)->line, fmt::format("{} must hold numbers", key));
        for (double& number : *found) number /= unit;
        return *found;
    };
    const auto color = [&](std::string_view key) -> std::optional<glm::vec3> {
        const std::vector<double> n = numbers(key);
        if (n.empty()) return std::nullopt;
        return glm::clamp(n.size() >= 3 ? glm::vec3(n[0], n[1], n[2]) : glm::vec3(static_cast<float>(n[0])), 0.0F,
                          1e6F);
    };
    const auto flag = [&](std::string_view key) { return color(key).value_or(glm::vec3(0)).x != 0; };

    return {.base_texture = word("$basetexture"),
            .bump_map = word("$bumpmap"),
            .ssbump = flag("$ssbump"),
            .alpha_test = flag("$alphatest"),
            .reflectivity = color("$reflectivity"),
            .emission = light_color(numbers("$emitlight")).value_or(glm::dvec3(0)),
            .reflection = word("$envmap").empty() ? glm::vec3(0) : color("$envmaptint").value_or(glm::vec3(1)),
            .fresnel = color("$fresnelreflection").value_or(glm::vec3(1)).x};
}

void parse_rad(std::string_view text, const std::string& file, Emissions& emissions, Warnings& warnings) {
    int line = 0;
    for (const std::string_view whole : split(text, text.find('\n') != std::string_view::npos ? '\n' : '\r')) {
        ++line;
        std::string_view rest = trim(whole.substr(0, whole.find("//")));
        if (has_prefix(rest, "hdr:")) rest = trim(rest.substr(4));
        if (rest.empty() || has_prefix(rest, "ldr:") || has_prefix(rest, "noshadow") ||
            has_prefix(rest, "forcetextureshadow"))
            continue;
        const std::string_view name = rest.substr(0, rest.find_first_of(" \t"));
        if (const auto color = light_color(parse_numbers(rest.substr(name.size())).value_or(std::vector<double>()))) {
            emissions[asset_key(name)] = *color;
        } else {
            warnings.add(
                {file, line, "expected a material and then 'red green blue brightness'; the line is left out"});
        }
    }
}

}  // namespace sconce
