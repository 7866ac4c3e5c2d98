#pragma once

// What stands behind the handles of sconce.h, and how calls fail.

#include <glm/gtc/type_ptr.hpp>

#include <memory>
#include <optional>
#include <stdexcept>
#include <string>

#include "entities/logic/walker.h"
#include "runtime/sconce.h"

struct sconce_level {
    std::shared_ptr<const sconce::Scene> scene;
};

struct sconce_world {
    std::shared_ptr<const sconce::Scene> level;
    sconce::Simulation simulation;
    std::optional<sconce::Walker> walker;
    std::string last_output;
};

namespace sconce {

class NotFound : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Keeps the exception that is being handled for `sconce_last_error`.
void note_failure() noexcept;

/// No exception may cross into C.
template <typename Call>
auto guarded(const Call& call) -> decltype(call()) {
    try {
        return call();
    } catch (...) {
        note_failure();
        return {};
    }
}

inline void require(bool condition, const char* message) {
    if (!condition) throw std::invalid_argument(message);
}

/// What a pointer argument points at.
template <typename Value>
Value& given(Value* pointer, const char* name) {
    if (pointer == nullptr) throw std::invalid_argument(std::string(name) + " is null");
    return *pointer;
}

glm::dvec3 given_vector(const double* numbers, const char* name);

void copy_ambient_cube(const Scene& scene, const double* position, std::optional<double> time, const Switched& switched,
                       float* cube);

}  // namespace sconce
