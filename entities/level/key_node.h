#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "entities/base/object_id.h"

namespace sconce {

/// A piece of a key-value file, as it was written.
struct KeyNode {
    enum class Kind : std::uint8_t {
        pair,     ///< `key` and `value`.
        block,    ///< `key` and `children`.
        comment,  ///< `value` is the text after the slashes.
        slot,     ///< Marks where the block named `key` stood that `object` was read from.
    };

    Kind kind = Kind::block;
    ObjectId object{};
    int line = 0;
    std::string key;
    std::string value;
    std::vector<KeyNode> children;
    bool imported = false;  ///< The block stands for an object of another format: it has its line, not its values.

    static KeyNode pair(std::string key, std::string value);
    static KeyNode block(std::string key, std::vector<KeyNode> children = {});

    // Names ignore letter case.
    bool is_pair(std::string_view name) const;
    bool is_block(std::string_view name) const;

    /// The last child pair of that name, which is the one that counts; or null.
    const KeyNode* find_pair(std::string_view name) const;
    /// The first child block of that name, or null.
    const KeyNode* find_block(std::string_view name) const;

    /// Changes the pair that `find_pair` finds, or adds one after the other pairs.
    void set(std::string_view name, std::string new_value);
    /// The block that `find_block` finds, added at the end if there is none.
    KeyNode& child_block(std::string_view name);
    /// Removes every child of that name.
    void erase(std::string_view name);
};

/// The block that an object was read from; null for one made in the editor. Saving starts from it and rewrites only
/// what has changed, which is how unknown keys, their order and the spelling of numbers survive.
using SourceBlock = std::shared_ptr<const KeyNode>;

/// The line on which `source` starts, or 0.
inline int line_of(const SourceBlock& source) {
    return source ? source->line : 0;
}

}  // namespace sconce
