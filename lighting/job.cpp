#include "lighting/job.h"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_invoke.h>

#include <atomic>

namespace sconce {

void Job::for_each(std::string_view stage, std::size_t count, const std::function<void(std::size_t)>& work) const {
    // Items differ widely in cost, so they are handed out in small runs.
    const tbb::blocked_range<std::size_t> all(0, count, 1 + count / 1024);
    std::atomic<std::size_t> done = 0;
    const auto run = [&](const tbb::blocked_range<std::size_t>& range) {
        for (std::size_t i = range.begin(); i != range.end() && !stop.stop_requested(); ++i) work(i);
        if (progress) progress(stage, static_cast<float>(done += range.size()) / static_cast<float>(count));
    };
    tbb::parallel_for(all, run, tbb::simple_partitioner());
    if (stop.stop_requested()) throw Interrupted();
}

void Job::both(const std::function<void()>& first, const std::function<void()>& second) {
    tbb::parallel_invoke(first, second);
}

ThreadLimit::ThreadLimit(int threads) {
    if (threads > 0)
        control_ = std::make_shared<tbb::global_control>(tbb::global_control::max_allowed_parallelism, threads);
}

}  // namespace sconce
