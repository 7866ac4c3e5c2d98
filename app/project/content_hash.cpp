#include "app/project/content_hash.h"

#include <fmt/format.h>
#include <xxhash.h>

#include <map>
#include <memory>
#include <new>
#include <ranges>
#include <variant>

#include "app/project/fields.h"
#include "entities/base/platform.h"

namespace sconce {
namespace {

/// Numbers, and glm's vectors and matrices of them. They have no padding, which would make equal values differ.
template <typename Value>
concept Plain = std::is_arithmetic_v<Value> || std::is_enum_v<Value> || requires {
    typename Value::length_type;
    Value::length();
};

/// Hashes a value by walking its type. A type that it cannot see through, such as a pointer, does not compile.
class Hasher {
public:
    /// Of the shared values that have been hashed, by their addresses.
    using Digests = std::map<const void*, XXH128_hash_t>;

    explicit Hasher(Digests& digests) : digests_(digests) {
        if (!state_) throw std::bad_alloc();
        XXH3_128bits_reset(state_.get());
    }

    XXH128_hash_t digest() const { return XXH3_128bits_digest(state_.get()); }

    template <typename Value>
    void add(const Value& value) {
        if constexpr (Plain<Value>) {
            XXH3_128bits_update(state_.get(), &value, sizeof value);
        } else if constexpr (std::ranges::range<Value>) {
            add_range(value);
        } else {
            std::apply([this](const auto&... fields) { (this->add(fields), ...); }, fields_of(value));
        }
    }
    void add(ObjectId /*name*/) {}
    template <typename First, typename Second>
    void add(const std::pair<First, Second>& pair) {
        add(pair.first);
        add(pair.second);
    }
    template <typename Value>
    void add(const std::optional<Value>& value) {
        add(value.has_value());
        if (value) add(*value);
    }
    template <typename... Kinds>
    void add(const std::variant<Kinds...>& value) {
        add(value.index());
        std::visit([this](const auto& held) { this->add(held); }, value);
    }
    /// By its own digest, so that a model costs the same however many props use it.
    template <typename Value>
    void add(const Shared<Value>& value) {
        const auto [known, is_new] = digests_.try_emplace(&*value);
        if (is_new) {
            Hasher inner(digests_);
            inner.add(*value);
            known->second = inner.digest();
        }
        add(known->second);
    }

private:
    template <typename Range>
    void add_range(const Range& items) {
        add(items.size());
        if constexpr (std::ranges::contiguous_range<Range> && Plain<typename Range::value_type>) {
            XXH3_128bits_update(state_.get(), items.data(), items.size() * sizeof(typename Range::value_type));
        } else {
            for (const auto& item : items) add(item);
        }
    }

    std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)> state_{XXH3_createState(), XXH3_freeState};
    Digests& digests_;
};

}  // namespace

std::string content_hash(const BakeInput& input) {
    Hasher::Digests digests;
    Hasher hasher(digests);
    hasher.add(std::filesystem::file_size(program_file()));
    hasher.add(std::filesystem::last_write_time(program_file()).time_since_epoch().count());
    hasher.add(input);
    const XXH128_hash_t hash = hasher.digest();
    return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

}  // namespace sconce
