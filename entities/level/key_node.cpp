#include "entities/level/key_node.h"

#include <algorithm>

#include "entities/base/text.h"

namespace sconce {

KeyNode KeyNode::pair(std::string key, std::string value) {
    return {.kind = Kind::pair, .key = std::move(key), .value = std::move(value)};
}

KeyNode KeyNode::block(std::string key, std::vector<KeyNode> children) {
    return {.kind = Kind::block, .key = std::move(key), .children = std::move(children)};
}

bool KeyNode::is_pair(std::string_view name) const {
    return kind == Kind::pair && same_name(key, name);
}

bool KeyNode::is_block(std::string_view name) const {
    return kind == Kind::block && same_name(key, name);
}

const KeyNode* KeyNode::find_pair(std::string_view name) const {
    const auto found =
        std::find_if(children.rbegin(), children.rend(), [&](const KeyNode& child) { return child.is_pair(name); });
    return found == children.rend() ? nullptr : &*found;
}

const KeyNode* KeyNode::find_block(std::string_view name) const {
    const auto found = std::ranges::find_if(children, [&](const KeyNode& child) { return child.is_block(name); });
    return found == children.end() ? nullptr : &*found;
}

void KeyNode::set(std::string_view name, std::string new_value) {
    if (const KeyNode* found = find_pair(name)) {
        children[found - children.data()].value = std::move(new_value);
        return;
    }
    const auto last_pair =
        std::find_if(children.rbegin(), children.rend(), [](const KeyNode& child) { return child.kind == Kind::pair; });
    children.insert(last_pair.base(), pair(std::string(name), std::move(new_value)));
}

KeyNode& KeyNode::child_block(std::string_view name) {
    if (const KeyNode* found = find_block(name)) return children[found - children.data()];
    return children.emplace_back(block(std::string(name)));
}

void KeyNode::erase(std::string_view name) {
    std::erase_if(children, [&](const KeyNode& child) { return same_name(child.key, name); });
}

}  // namespace sconce
