#include "lighting/job.h"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_invoke.h>

#include <atomic>
#include <exception>

#include "lighting/fork_join.h"

namespace sconce {
namespace {

/// When a task throws, oneTBB cancels the tasks beside it and every loop inside those, and a cancelled loop returns
/// as if it had finished. A loop with a context of this kind is cancelled by nothing but its own failure.
constexpr auto uncancellable = tbb::task_group_context::isolated;

/// How one branch of `Job::both` ended.
struct Outcome {
    std::exception_ptr failure;
    bool interrupted = false;
};

Outcome outcome_of(const std::function<void()>& work) noexcept {
    try {
        work();
        return {};
    } catch (const Interrupted&) {
        return {.interrupted = true};
    } catch (...) {
        return {.failure = std::current_exception()};
    }
}

}  // namespace

void Job::for_each(std::string_view stage, std::size_t count, const std::function<void(std::size_t)>& work) const {
    // Items differ widely in cost, so they are handed out in small runs.
    const tbb::blocked_range<std::size_t> all(0, count, 1 + count / 1024);
    std::atomic<std::size_t> done = 0;
    const auto run = [&](const tbb::blocked_range<std::size_t>& range) {
        for (std::size_t i = range.begin(); i != range.end() && !stop.stop_requested(); ++i) work(i);
        if (progress) progress(stage, static_cast<float>(done += range.size()) / static_cast<float>(count));
    };
    tbb::task_group_context context(uncancellable);
    ForkJoin tasks;
    tbb::parallel_for(all, tasks.task(run), tbb::simple_partitioner(), context);
    if (stop.stop_requested()) throw Interrupted();
}

void Job::both(const std::function<void()>& first, const std::function<void()>& second) {
    Outcome one;
    Outcome other;
    {
        const auto run_first = [&] { one = outcome_of(first); };
        const auto run_second = [&] { other = outcome_of(second); };
        tbb::task_group_context context(uncancellable);
        ForkJoin tasks;
        tbb::parallel_invoke(tasks.task(run_first), tasks.task(run_second), context);
    }
    // An interruption must not hide a failure.
    if (one.failure || other.failure) std::rethrow_exception(one.failure ? one.failure : other.failure);
    if (one.interrupted || other.interrupted) throw Interrupted();
}

ThreadLimit::ThreadLimit(int threads) {
    if (threads > 0)
        control_ = std::make_shared<tbb::global_control>(tbb::global_control::max_allowed_parallelism, threads);
}

}  // namespace sconce
