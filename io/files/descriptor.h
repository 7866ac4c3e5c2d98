#pragma once

#include <unistd.h>

namespace sconce {

/// Closes a POSIX file descriptor in the end. A negative one is that of a failed `open`.
class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() {
        if (number_ >= 0) close(number_);
    }
    int get() const { return number_; }

private:
    int number_;
};

}  // namespace sconce
