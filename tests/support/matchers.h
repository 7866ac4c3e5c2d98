#pragma once

#include <glm/glm.hpp>
#include <gmock/gmock.h>

#include <ostream>

#include "entities/base/diagnostics.h"

namespace glm {

template <length_t Length, typename Number>
void PrintTo(const vec<Length, Number>& vector, std::ostream* out) {
    for (length_t i = 0; i < Length; ++i) *out << (i == 0 ? "(" : ", ") << +vector[i] << (i + 1 == Length ? ")" : "");
}

}  // namespace glm

namespace sconce::test {

using testing::HasSubstr;

/// A vector whose every component is within `tolerance` of that of `expected`.
template <typename Vector>
auto near(const Vector& expected, double tolerance = 1e-9) {
    const auto error = [expected](const Vector& actual) {
        double most = 0;
        for (int i = 0; i < Vector::length(); ++i)
            most = std::max(std::abs(static_cast<double>(actual[i]) - expected[i]), most);
        return most;
    };
    return testing::ResultOf("distance from " + testing::PrintToString(expected), error, testing::Le(tolerance));
}

/// The message of what `work` throws; empty if it does not.
template <typename Error = InputError, typename Work>
std::string error_of(const Work& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

}  // namespace sconce::test
