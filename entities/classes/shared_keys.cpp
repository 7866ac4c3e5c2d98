#include "entities/classes/shared_keys.h"

#include <algorithm>

#include "entities/base/text.h"

namespace sconce {
namespace {

/// Drops the flags and choices of `key` that `other` lacks.
void narrow(KeyDefinition& key, const KeyDefinition& other) {
    const bool flags = key.type == KeyType::flags;
    if (!flags && other.type != KeyType::choices) return;  // The other takes any value.
    std::erase_if(key.choices, [&](const KeyDefinition::Choice& choice) {
        return std::ranges::none_of(other.choices, [&](const KeyDefinition::Choice& theirs) {
            return theirs.value == choice.value && (!flags || same_name(theirs.label, choice.label));
        });
    });
}

}  // namespace

std::vector<KeyDefinition> shared_keys(std::span<const EntityClass* const> classes) {
    if (classes.empty() || std::ranges::count(classes, nullptr) > 0) return {};
    std::vector<KeyDefinition> shared;
    for (KeyDefinition key : classes.front()->keys) {
        bool everywhere = true;
        for (const EntityClass* other : classes.subspan(1)) {
            const KeyDefinition* theirs = other->find_key(key.name);
            everywhere =
                everywhere && theirs != nullptr && (theirs->type == KeyType::flags) == (key.type == KeyType::flags);
            if (everywhere) narrow(key, *theirs);
        }
        const bool listed = key.type == KeyType::flags || key.type == KeyType::choices;
        if (everywhere && !(listed && key.choices.empty())) shared.push_back(std::move(key));
    }
    return shared;
}

}  // namespace sconce
