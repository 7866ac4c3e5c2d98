#pragma once

#include <optional>
#include <string>
#include <vector>

#include "entities/base/diagnostics.h"
#include "entities/level/objects.h"

namespace sconce {

/// Of one solid. Finding its faces takes time by the square of this.
constexpr int most_sides = 4096;

/// Turns the blocks of a VMF into objects, without their members. A value that cannot be read gets a warning and a
/// default; it stays in the object's source, so saving loses nothing.
class BlockReader {
public:
    /// One that gives no warnings.
    BlockReader() = default;
    BlockReader(std::string file, Warnings& warnings) : file_(std::move(file)), warnings_(&warnings) {}

    Side side(const SourceBlock& block) const;
    Solid solid(const SourceBlock& block) const;
    Entity entity(const SourceBlock& block) const;
    Group group(const SourceBlock& block) const;
    Visgroup visgroup(const SourceBlock& block) const;
    LevelSettings settings(const SourceBlock& root) const;

    std::optional<Connection> connection(const KeyNode& pair) const;
    std::optional<Displacement> displacement(const KeyNode& block) const;
    std::optional<BezierPatch> patch(const KeyNode& block) const;
    /// From the `editor` block of `owner`; what that lacks is as in `info`.
    EditorInfo editor_info(const KeyNode& owner, EditorInfo info = {}) const;

private:
    /// Nothing if the key is absent, or does not hold `count` numbers.
    std::optional<std::vector<double>> numbers(const KeyNode& block, std::string_view key, std::size_t count) const;
    double number(const KeyNode& block, std::string_view key, double fallback) const;
    int integer(const KeyNode& block, std::string_view key, int fallback) const;
    /// 0 if the key is absent.
    int file_id(const KeyNode& block, std::string_view key) const;
    glm::dvec3 vector(const KeyNode& block, std::string_view key, const glm::dvec3& fallback) const;
    glm::ivec3 color(const KeyNode& block, const glm::ivec3& fallback) const;
    void warn(const KeyNode& node, std::string cause) const;

    std::string file_;
    Warnings* warnings_ = nullptr;
};

}  // namespace sconce
