#include "io/assets/vmt_keys.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "entities/base/text.h"
#include "io/vmf/key_values.h"

namespace sconce {
namespace {

KeyNode& shader_block(KeyNode& root, const std::string& file) {
    const auto block = std::ranges::find(root.children, KeyNode::Kind::block, &KeyNode::kind);
    if (block == root.children.end()) throw InputError(file, 1, "expected the name of a shader and a block of keys");
    return *block;
}

/// Whether a game at its best settings meets a condition on a key ("hdr?$key") or a block (">=DX90").
bool holds_at_best(std::string_view condition) {
    const bool negated = condition.starts_with('!');
    const std::string text = to_lower(condition.substr(negated ? 1 : 0));
    return negated != (text == "hdr" || text == "srgb" || text.starts_with("gpu>") || text.starts_with(">"));
}

/// Lifts what holds at the best settings out of its conditions.
void resolve_conditions(KeyNode& shader) {
    std::vector<KeyNode> chosen;
    for (const KeyNode& child : shader.children) {
        const std::size_t mark = child.key.find('?');
        if (child.kind == KeyNode::Kind::block && (holds_at_best(child.key) || child.is_block(shader.key + "_dx9") ||
                                                   child.is_block(shader.key + "_hdr_dx9"))) {
            chosen.insert(chosen.end(), child.children.begin(), child.children.end());
        } else if (mark != std::string::npos && holds_at_best(std::string_view(child.key).substr(0, mark))) {
            chosen.emplace_back(child).key.erase(0, mark + 1);
        }
    }
    shader.children.insert(shader.children.end(), chosen.begin(), chosen.end());  // The last of a name counts.
}

}  // namespace

VmtKeys::VmtKeys(std::string_view text, std::string file, Warnings* warnings)
    : file_(std::move(file)), warnings_(warnings) {
    KeyNode root = parse_script(text, file_, warnings);
    block_ = std::move(shader_block(root, file_));
    resolve_conditions(block_);
}

VmtKeys VmtKeys::applied_to(VmtKeys base) const {
    base.file_ = file_;
    base.block_.line = line("include");
    for (KeyNode& child : base.block_.children) child.line = base.block_.line;
    for (const KeyNode& changes : block_.children) {
        for (const KeyNode& pair : changes.children) {
            if (changes.is_block("insert") ||
                (changes.is_block("replace") && base.block_.find_pair(pair.key) != nullptr))
                base.block_.children.push_back(pair);
        }
    }
    return base;
}

void VmtKeys::fail(std::string_view key, const std::string& cause) const {
    const Diagnostic fault{file_, line(key), fmt::format("{} {}, not '{}'", key, cause, word(key).substr(0, 60))};
    if (warnings_ == nullptr) throw InputError(fault.file, fault.line, fault.cause);
    warnings_->add(fault);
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
    if (!found) {
        fail(key, "must hold numbers");
        return {};
    }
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
    if (words != 4 || n.size() != 7) {
        fail(key, "must be like 'center .5 .5 scale 1 1 rotate 0 translate 0 0'");
        return glm::mat3x2(1);
    }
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
    KeyNode root = parse_script(text, file);
    KeyNode& block = shader_block(root, file);
    const bool patch = block.is_block("patch");
    if (key == "shader") {
        if (patch) throw InputError(file, block.line, "a patch has the shader of the material that it includes");
        block.key = value;
    } else if (patch) {
        if (block.find_block("replace") != nullptr) block.child_block("replace").erase(key);
        block.child_block("insert").set(key, value);
    } else {
        value.empty() ? block.erase(key) : block.set(key, value);
    }
    return format_key_values(root, text.find("\r\n") != std::string_view::npos);
}

}  // namespace sconce
