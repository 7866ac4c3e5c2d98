#include "io/assets/vmt_keys.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "entities/base/diagnostics.h"
#include "entities/base/text.h"
#include "io/vmf/key_values.h"

namespace sconce {
namespace {

KeyNode& shader_block(KeyNode& root, const std::string& file) {
    const auto block = std::ranges::find(root.children, KeyNode::Kind::block, &KeyNode::kind);
    if (block == root.children.end()) throw InputError(file, 1, "expected the name of a shader and a block of keys");
    return *block;
}

}  // namespace

VmtKeys::VmtKeys(std::string_view text, std::string file) : file_(std::move(file)) {
    KeyNode root = parse_key_values(text, file_);
    block_ = std::move(shader_block(root, file_));
}

std::string VmtKeys::shader() const {
    return to_lower(block_.key);
}

std::string VmtKeys::word(std::string_view key) const {
    const KeyNode* pair = block_.find_pair(key);
    return pair != nullptr ? asset_key(trim(pair->value)) : "";
}

int VmtKeys::line(std::string_view key) const {
    const KeyNode* pair = block_.find_pair(key);
    return pair != nullptr ? pair->line : block_.line;
}

std::vector<double> VmtKeys::numbers(std::string_view key) const {
    std::string value = word(key);
    const double unit = value.starts_with('{') ? 255 : 1;
    std::erase_if(value, [](char letter) { return letter == '{' || letter == '}'; });
    std::optional<std::vector<double>> found = parse_numbers(value);
    if (!found) throw InputError(file_, line(key), fmt::format("{} must hold numbers", key));
    for (double& number : *found) number = std::clamp(number / unit, -1e6, 1e6);
    return *found;
}

glm::vec3 VmtKeys::vector(std::string_view key, const glm::vec3& absent) const {
    const std::vector<double> n = numbers(key);
    return n.empty() ? absent : glm::vec3(n[0], n[n.size() > 1 ? 1 : 0], n[n.size() > 2 ? 2 : 0]);
}

glm::mat3x2 VmtKeys::transform(std::string_view key) const {
    if (!has(key)) return glm::mat3x2(1);
    std::string value = word(key);
    std::size_t words = 0;
    for (const std::string_view name : {"center", "scale", "rotate", "translate"}) {
        if (const std::size_t at = value.find(name); at != std::string::npos)
            words += !value.replace(at, name.size(), " ").empty();
    }
    const std::vector<double> n = parse_numbers(value).value_or(std::vector<double>());
    if (words != 4 || n.size() != 7)
        throw InputError(file_, line(key),
                         fmt::format("{} must be like 'center .5 .5 scale 1 1 rotate 0 translate 0 0'", key));
    const double turn = glm::radians(n[4]);
    const glm::mat2 linear =
        glm::mat2(std::cos(turn), std::sin(turn), -std::sin(turn), std::cos(turn)) * glm::mat2(n[2], 0, 0, n[3]);
    const glm::vec2 center(n[0], n[1]);
    return {linear[0], linear[1], center - linear * center + glm::vec2(n[5], n[6])};
}

std::string with_vmt_key(std::string_view text, const std::string& file, std::string_view key,
                         const std::string& value) {
    if (value.find_first_of("\"\r\n") != std::string::npos)
        throw InputError(file, 0, "a VMT cannot hold a double quote or a line break in a value");
    KeyNode root = parse_key_values(text, file);
    KeyNode& block = shader_block(root, file);
    if (key == "shader") {
        block.key = value;
    } else {
        value.empty() ? block.erase(key) : block.set(key, value);
    }
    return format_key_values(root, text.find("\r\n") != std::string_view::npos);
}

}  // namespace sconce
