#pragma once

// Turns what schema.h describes into JSON and back.

#include <memory>
#include <optional>
#include <ranges>
#include <string>
#include <variant>
#include <vector>

#include "io/package/conventions.h"
#include "io/package/schema.h"

namespace sconce::package {

struct IgnoreFields {
    void operator()(const auto&...) const {}
};

template <typename Value>
concept HasFields = requires(Value& value, IgnoreFields visit) { fields(value, visit); };

template <typename Value, template <typename...> typename Template>
constexpr bool is_a = false;
template <template <typename...> typename Template, typename... Arguments>
constexpr bool is_a<Template<Arguments...>, Template> = true;

/// Calls `each(name, field)` for the pairs that `fields` lists.
template <typename Each>
struct FieldVisitor {
    Each each;

    void operator()(const char* name, auto& field, auto&&... rest) const {
        each(name, field);
        if constexpr (sizeof...(rest) > 0) (*this)(rest...);
    }
};

/// Shared data goes to `assets.store`, which gives what is to stand for it. Null stands for nothing.
template <typename Value>
Json pack(const Value& value, auto& assets) {
    Json json;
    if constexpr (HasFields<Value>) {
        const FieldVisitor visit{[&](const char* name, const auto& field) {
            if (Json own = pack(field, assets); !own.is_null()) json[name] = std::move(own);
        }};
        fields(value, visit);
    } else if constexpr (is_a<Value, std::shared_ptr>) {
        if (value) json = assets.store(*value);
    } else if constexpr (is_a<Value, std::optional>) {
        if (value) json = pack(*value, assets);
    } else if constexpr (is_a<Value, std::variant>) {
        json = std::visit([&](const auto& own) { return pack(own, assets); }, value);
        json["type"] = value.index();
    } else if constexpr (std::same_as<Value, std::string>) {
        if (!value.empty()) json = as_utf8(value);
    } else if constexpr (std::ranges::range<Value>) {
        for (const auto& item : value) json.push_back(pack(item, assets));
    } else {
        json = value;
    }
    return json;
}

/// Shared data comes from `assets.fetch`. Throws std::out_of_range or a JSON error for whatever does not fit.
template <typename Value>
void unpack(const Json& json, Value& value, auto& assets) {
    if constexpr (HasFields<Value>) {
        const FieldVisitor visit{[&](const char* name, auto& field) {
            if (const auto found = json.find(name); found != json.end()) unpack(*found, field, assets);
        }};
        fields(value, visit);
    } else if constexpr (is_a<Value, std::shared_ptr>) {
        assets.fetch(json, value);
    } else if constexpr (is_a<Value, std::optional>) {
        unpack(json, value.emplace(), assets);
    } else if constexpr (is_a<Value, std::variant>) {
        [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            value = std::array{Value(std::in_place_index<Index>)...}.at(json.at("type").get<std::size_t>());
        }(std::make_index_sequence<std::variant_size_v<Value>>());
        std::visit([&](auto& own) { unpack(json, own, assets); }, value);
    } else if constexpr (std::ranges::range<Value> && !std::same_as<Value, std::string>) {
        if constexpr (is_a<Value, std::vector>) value.resize(json.size());
        for (std::size_t i = 0; i < value.size(); ++i) unpack(json.at(i), value[i], assets);
    } else {
        json.get_to(value);
    }
}

}  // namespace sconce::package
