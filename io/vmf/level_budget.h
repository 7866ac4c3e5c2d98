#pragma once

#include <string>
#include <utility>

#include "entities/base/diagnostics.h"
#include "entities/level/objects.h"

namespace sconce {

/// A few bytes of a file can ask for much memory. This counts what a reader makes, and throws InputError once it is too
/// much.
class LevelBudget {
public:
    explicit LevelBudget(std::string file) : file_(std::move(file)) {}

    void count(const Solid& solid);
    /// An entity or a group.
    void count_object(int line);

private:
    std::string file_;
    std::size_t objects_ = 0;
    std::size_t sides_ = 0;
    std::size_t displaced_ = 0;
};

}  // namespace sconce
