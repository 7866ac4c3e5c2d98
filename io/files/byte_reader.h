#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "entities/base/diagnostics.h"

namespace sconce {

/// Reads a little-endian binary format. Going past the end throws an InputError.
class ByteReader {
public:
    /// `bytes` must outlive the reader and all that it returns.
    ByteReader(std::string_view bytes, std::string file) : bytes_(bytes), file_(std::move(file)) {}

    std::size_t left() const { return bytes_.size() - at_; }

    ByteReader& seek(std::uint64_t offset) {
        at_ = 0;
        take(offset);
        return *this;
    }

    std::string_view take(std::uint64_t count) {
        if (count > left()) fail("the file ends too early; it may be cut off");
        at_ += count;
        return bytes_.substr(at_ - count, count);
    }

    template <typename Number>
    Number read() {
        static_assert(std::endian::native == std::endian::little);
        Number number{};
        take(sizeof number).copy(reinterpret_cast<char*>(&number), sizeof number);
        return number;
    }

    /// Up to a zero byte, which is taken too.
    std::string_view text() {
        const std::string_view found = take(bytes_.substr(at_).find('\0'));
        take(1);
        return found;
    }

    /// Text in a field of `size` bytes, which a zero may end sooner.
    std::string_view padded_text(std::size_t size) {
        const std::string_view field = take(size);
        return field.substr(0, field.find('\0'));
    }

    [[noreturn]] void fail(const std::string& cause) const { throw InputError(file_, 0, cause); }

private:
    std::string_view bytes_;
    std::size_t at_ = 0;
    std::string file_;
};

}  // namespace sconce
