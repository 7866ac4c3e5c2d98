#pragma once

#include <stdexcept>

namespace sconce {

/// What was asked for is not possible in the chosen format. The message says why.
struct UnfitOptions : std::runtime_error {
    using std::runtime_error::runtime_error;
};

}  // namespace sconce
