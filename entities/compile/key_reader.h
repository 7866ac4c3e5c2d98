#pragma once

#include <fmt/format.h>

#include <algorithm>

#include "entities/base/text.h"
#include "entities/compile/compile_context.h"

namespace sconce {

/// Parses an entity's keys. A key that is absent or empty has the default that the FGD gives it. One that cannot be
/// read gets a warning and the default too.
class KeyReader {
public:
    KeyReader(const Entity& entity, const CompileContext& context);

    const Entity& entity() const { return entity_; }
    const CompileContext& context() const { return context_; }

    bool has(std::string_view key) const;
    std::string text(std::string_view key) const;
    /// Empty if there is neither a value nor a default.
    std::vector<double> numbers(std::string_view key) const;
    double number(std::string_view key) const;
    /// For a key whose absence means something other than its default, as in Source's compilers.
    double number_or(std::string_view key, double absent) const { return has(key) ? number(key) : absent; }
    glm::dvec3 vector(std::string_view key) const;
    float real(std::string_view key, double least = -1e9, double most = 1e9) const {
        return static_cast<float>(std::clamp(number(key), least, most));
    }
    /// The first three numbers, however many follow.
    glm::vec3 triple(std::string_view key) const;
    /// "r g b" from 0 to 255 as a linear colour.
    glm::vec3 color(std::string_view key) const {
        return glm::pow(glm::clamp(triple(key) / 255.0F, 0.0F, 100.0F), glm::vec3(2.2F));
    }
    /// A value of an enumeration that counts from 0 to `last`.
    template <typename Enum>
    Enum choice(std::string_view key, Enum last) const {
        return static_cast<Enum>(static_cast<int>(real(key, 0, static_cast<int>(last))));
    }
    bool flag(std::string_view key) const { return number(key) != 0; }
    bool spawn_flag(unsigned bit) const;

    /// Local to world, or nothing for an entity that stands outside the world.
    std::optional<glm::dmat4> placement(double scale = 1) const;
    /// Where the entity stands that a key names.
    std::optional<glm::dvec3> origin_of(std::string_view key) const;
    /// The direction from the entity to the one that its `target` names.
    std::optional<glm::dvec3> target_direction() const;

    /// The line of the key, or else of the entity.
    int line(std::string_view key) const;
    void warn(std::string_view key, const std::string& cause) const;

private:
    std::string_view default_of(std::string_view key) const;

    const Entity& entity_;
    const CompileContext& context_;
    const EntityClass* class_;
};

/// Fetches the asset that a key names, or warns and gives null.
template <typename Fetch>
auto fetch_asset(const KeyReader& keys, std::string_view key, const Fetch& fetch) -> decltype(fetch(std::string())) {
    const std::string name = keys.text(key);
    try {
        if (name.empty()) return nullptr;
        if (auto asset = fetch(name)) return asset;
        keys.context().warnings.add_once(
            asset_key(name), {keys.context().file, keys.line(key), fmt::format("the file '{}' was not found", name)});
    } catch (const InputError& error) {
        keys.context().warnings.add(error.diagnostic());
    }
    return nullptr;
}

}  // namespace sconce
