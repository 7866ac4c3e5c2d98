#pragma once

#ifdef SCONCE_SANITIZE_THREADS
#include <sanitizer/tsan_interface.h>
#endif

// oneTBB hands tasks over inside its library, where ThreadSanitizer cannot see it. These tell the sanitizer of the two
// orders that it guarantees: a task begins after the fork, and ends before the join. In other builds they do nothing.
namespace sconce {

class HappensBefore {
public:
#ifdef SCONCE_SANITIZE_THREADS
    void release() { __tsan_release(this); }
    void acquire() { __tsan_acquire(this); }
#else
    void release() {}
    void acquire() {}
#endif
};

/// Lives for as long as its tasks are being run.
class ForkJoin {
public:
    ForkJoin() { forked_.release(); }
    ForkJoin(const ForkJoin&) = delete;
    ~ForkJoin() { joined_.acquire(); }

    template <typename Work>
    struct Task {
        ForkJoin* parent;
        const Work* work;

        template <typename... Arguments>
        void operator()(Arguments... arguments) const {
            const Running running(*parent);
            (*work)(arguments...);
        }
    };
    template <typename Work>
    Task<Work> task(const Work& work) {
        return {this, &work};
    }

private:
    class Running {
    public:
        explicit Running(ForkJoin& parent) : parent_(parent) { parent_.forked_.acquire(); }
        Running(const Running&) = delete;
        ~Running() { parent_.joined_.release(); }

    private:
        ForkJoin& parent_;
    };

    HappensBefore forked_;
    HappensBefore joined_;
};

}  // namespace sconce
