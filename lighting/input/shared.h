#pragma once

#include <memory>
#include <utility>

namespace sconce {

/// An immutable value that is cheap to copy. It compares by content, which costs nothing for copies of one value.
template <typename Value>
class Shared {
public:
    /// Holds a default value, without allocating.
    Shared() = default;
    explicit Shared(Value value) : value_(std::make_shared<const Value>(std::move(value))) {}

    const Value& operator*() const {
        static const Value empty{};
        return value_ ? *value_ : empty;
    }
    const Value* operator->() const { return &**this; }

    bool operator==(const Shared& other) const { return value_ == other.value_ || **this == *other; }

private:
    std::shared_ptr<const Value> value_;
};

}  // namespace sconce
