#pragma once

#include <span>
#include <string>
#include <string_view>

namespace sconce::test {

/// Feeds bytes to one parser and uses what comes out. An InputError is a proper answer; any other way out is a bug.
struct FuzzTarget {
    std::string_view name;  ///< Also of its folder under `inputs/`.
    void (*feed)(const std::string& bytes);

    /// Returns whether the bytes were accepted.
    bool run(const std::string& bytes) const;
};

std::span<const FuzzTarget> fuzz_targets();

}  // namespace sconce::test
