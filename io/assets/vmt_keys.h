#pragma once

#include <glm/glm.hpp>

#include <string>
#include <string_view>
#include <vector>

#include "entities/base/diagnostics.h"
#include "entities/level/key_node.h"

namespace sconce {

/// The keys of a VMT. All calls throw InputError for what cannot be read.
class VmtKeys {
public:
    /// With none.
    VmtKeys() = default;
    /// With `warnings`, a value that cannot be read is one of those, and counts as absent.
    VmtKeys(std::string_view text, std::string file, Warnings* warnings = nullptr);

    /// `base` with what this patch inserts and replaces.
    VmtKeys applied_to(VmtKeys base) const;

    /// In lower case.
    std::string shader() const;
    bool has(std::string_view key) const { return !word(key).empty(); }
    /// In lower case, with forward slashes.
    std::string word(std::string_view key) const;
    /// Those in braces are divided by 255.
    std::vector<double> numbers(std::string_view key) const;
    /// One number stands for all three.
    glm::vec3 vector(std::string_view key, const glm::vec3& absent) const;
    float number(std::string_view key, float absent) const { return vector(key, glm::vec3(absent)).x; }
    bool flag(std::string_view key) const { return number(key, 0) != 0; }
    /// "center U V scale U V rotate DEGREES translate U V", from (u, v, 1).
    glm::mat3x2 transform(std::string_view key) const;

    const std::string& file() const { return file_; }
    int line(std::string_view key) const;

private:
    void fail(std::string_view key, const std::string& cause) const;

    KeyNode block_;
    std::string file_;
    Warnings* warnings_ = nullptr;
};

/// The text of a VMT with one key set or, with an empty value, removed. Throws InputError.
std::string with_vmt_key(std::string_view text, const std::string& file, std::string_view key,
                         const std::string& value);

}  // namespace sconce
