#include "entities/base/failure.h"

#include <sys/mman.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

namespace sconce {
namespace {

/// More than a graphics driver or a ray tracer maps as it starts.
constexpr std::size_t large_allocation = 256UL << 20;

}  // namespace

OutOfMemory::OutOfMemory(std::string_view file) noexcept {
    std::snprintf(text_.data(), text_.size(), "out of memory while reading %.*s", static_cast<int>(file.size()),
                  file.data());  // NOLINT(bugprone-suspicious-stringview-data-usage): the length is given.
}

bool is_out_of_memory(const std::exception& error) noexcept {
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) return true;
    if (const auto* system = dynamic_cast<const std::system_error*>(&error)) {
        return system->code() == std::errc::not_enough_memory ||
               system->code() == std::errc::resource_unavailable_try_again;
    }
    return std::string_view(error.what()).starts_with("pthread_create has failed");  // oneTBB has no type for it.
}

const char* describe_failure(const std::exception& error) noexcept {
    if (!is_out_of_memory(error) || dynamic_cast<const OutOfMemory*>(&error) != nullptr) return error.what();
    const bool allocation = dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
    return allocation ? "out of memory" : "out of memory, or of threads";
}

const char* describe_failure(const std::exception_ptr& failure) noexcept {
    try {
        std::rethrow_exception(failure);
    } catch (const std::exception& error) {
        return describe_failure(error);
    } catch (...) {
        return "an unknown failure";
    }
}

AllocationWatch::AllocationWatch() noexcept {
    errno = 0;
}

bool AllocationWatch::refused() const noexcept {
    return errno == ENOMEM;
}

bool memory_is_short() noexcept {
    void* block = mmap(nullptr, large_allocation, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (block == MAP_FAILED) return true;
    munmap(block, large_allocation);
    return false;
}

}  // namespace sconce
