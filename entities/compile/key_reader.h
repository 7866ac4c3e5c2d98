#pragma once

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
    bool flag(std::string_view key) const { return number(key) != 0; }
    bool spawn_flag(unsigned bit) const;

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

}  // namespace sconce
