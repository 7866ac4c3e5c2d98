#pragma once

#include <cstddef>
#include <tuple>
#include <type_traits>

// The fields of any plain struct, with no list of their names. C++20 has no reflection, but it can tell how many
// initialisers a struct accepts, and a structured binding then names that many. A wrong count does not compile.
namespace sconce {

struct AnyField {
    template <typename Field>
    operator Field() const;
};

template <typename Struct, typename... Fields>
constexpr std::size_t field_count() {
    if constexpr (requires { Struct{Fields{}..., AnyField{}}; }) {
        return field_count<Struct, Fields..., AnyField>();
    } else {
        return sizeof...(Fields);
    }
}

/// A tuple of references, in the order of declaration.
template <typename Struct>
    requires std::is_aggregate_v<Struct>
auto fields_of(const Struct& value) {
    constexpr std::size_t count = field_count<Struct>();
    static_assert(count >= 1 && count <= 14, "add a case for this number of fields");
    if constexpr (count == 1) {
        const auto& [a] = value;
        return std::tie(a);
    } else if constexpr (count == 2) {
        const auto& [a, b] = value;
        return std::tie(a, b);
    } else if constexpr (count == 3) {
        const auto& [a, b, c] = value;
        return std::tie(a, b, c);
    } else if constexpr (count == 4) {
        const auto& [a, b, c, d] = value;
        return std::tie(a, b, c, d);
    } else if constexpr (count == 5) {
        const auto& [a, b, c, d, e] = value;
        return std::tie(a, b, c, d, e);
    } else if constexpr (count == 6) {
        const auto& [a, b, c, d, e, f] = value;
        return std::tie(a, b, c, d, e, f);
    } else if constexpr (count == 7) {
        const auto& [a, b, c, d, e, f, g] = value;
        return std::tie(a, b, c, d, e, f, g);
    } else if constexpr (count == 8) {
        const auto& [a, b, c, d, e, f, g, h] = value;
        return std::tie(a, b, c, d, e, f, g, h);
    } else if constexpr (count == 9) {
        const auto& [a, b, c, d, e, f, g, h, i] = value;
        return std::tie(a, b, c, d, e, f, g, h, i);
    } else if constexpr (count == 10) {
        const auto& [a, b, c, d, e, f, g, h, i, j] = value;
        return std::tie(a, b, c, d, e, f, g, h, i, j);
    } else if constexpr (count == 11) {
        const auto& [a, b, c, d, e, f, g, h, i, j, k] = value;
        return std::tie(a, b, c, d, e, f, g, h, i, j, k);
    } else if constexpr (count == 12) {
        const auto& [a, b, c, d, e, f, g, h, i, j, k, l] = value;
        return std::tie(a, b, c, d, e, f, g, h, i, j, k, l);
    } else if constexpr (count == 13) {
        const auto& [a, b, c, d, e, f, g, h, i, j, k, l, m] = value;
        return std::tie(a, b, c, d, e, f, g, h, i, j, k, l, m);
    } else {
        const auto& [a, b, c, d, e, f, g, h, i, j, k, l, m, n] = value;
        return std::tie(a, b, c, d, e, f, g, h, i, j, k, l, m, n);
    }
}

}  // namespace sconce
