#pragma once

#include <array>
#include <exception>
#include <new>
#include <string_view>

// Telling a lack of memory from other failures. Nothing here allocates.
namespace sconce {

/// Memory ran out while a file was being read. It is no InputError, so that nothing goes on without the file.
class OutOfMemory : public std::bad_alloc {
public:
    explicit OutOfMemory(std::string_view file) noexcept;
    const char* what() const noexcept override { return text_.data(); }

private:
    std::array<char, 400> text_{};
};

/// Also true for a thread that could not be started, as there was no room for its stack.
bool is_out_of_memory(const std::exception& error) noexcept;

/// The cause, for the user. The text lasts as long as the exception.
const char* describe_failure(const std::exception& error) noexcept;
const char* describe_failure(const std::exception_ptr& failure) noexcept;

/// For a library that catches std::bad_alloc, or gets null from malloc, and reports that as it does a damaged file.
/// Make one before the call. A refused allocation sets `errno` on the calling thread, whatever the library then says.
class AllocationWatch {
public:
    AllocationWatch() noexcept;
    /// Ask only after the call has failed: an allocator may be refused once and then succeed in another way.
    bool refused() const noexcept;
};

/// Whether a large allocation would fail now. It explains the failure of a library that gives no cause at all.
bool memory_is_short() noexcept;

}  // namespace sconce
