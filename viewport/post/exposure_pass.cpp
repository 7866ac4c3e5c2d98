#include "viewport/post/exposure_pass.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "viewport/bindings.h"

namespace sconce {
namespace {

constexpr glm::ivec2 groups(16, 9);  // Of 8 × 8 samples.
constexpr int max_settling_steps = 24;

}  // namespace

float ExposurePass::begin(const Frame& frame) {
    const FrameState& state = frame.state;
    tonemap_ = state.ambience.tonemap;
    const bool shows_light =
        needs_bake(state.view) && state.view != ViewMode::false_color && state.view < ViewMode::albedo;
    const std::optional<float> fixed = !shows_light ? 1 : state.exposure ? state.exposure : tonemap_.fixed;
    automatic_ = !fixed;
    if (fixed) {
        if (shows_light && *fixed > 0) adaptation_.jump_to(*fixed);
        for (Count& count : counts_) count.fence.reset();
        return *fixed;
    }
    collect();
    if (state.elapsed) adaptation_.advance(*state.elapsed, tonemap_.rate);
    return adaptation_.exposure();
}

void ExposurePass::start_count(const Frame& frame, const Texture& light, Count& count) const {
    count.exposure = adaptation_.exposure();
    glClearNamedBufferData(count.bins.name(), GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, nullptr);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, storage_block::histogram, count.bins.name());
    light.bind(0);
    frame.gpu.shaders.use({}, "post/histogram.comp").set("exposure", count.exposure);
    glDispatchCompute(groups.x, groups.y, 1);
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
}

ExposureTarget ExposurePass::read(const Count& count) {
    std::array<std::uint32_t, std::tuple_size_v<Histogram>> bins{};
    glGetNamedBufferSubData(count.bins.name(), 0, sizeof bins, bins.data());
    std::ranges::transform(bins, histogram_.begin(),
                           [](std::uint32_t bin) { return static_cast<float>(bin) / (groups.x * groups.y * 64); });
    const ExposureTarget target = target_exposure(histogram_, count.exposure, tonemap_);
    rule_ = target.rule;
    return target;
}

void ExposurePass::collect() {
    for (std::size_t i = 0; i < counts_.size(); ++i) {
        Count& count = counts_[(next_ + i) % counts_.size()];
        if (!count.fence || !count.fence->passed()) continue;
        count.fence.reset();
        adaptation_.aim_at(read(count).exposure);
    }
}

float ExposurePass::measure(const Frame& frame, const Texture& light) {
    if (!automatic_) return frame.exposure;
    float exposure = frame.exposure;
    Count& count = counts_[next_];
    if (!std::exchange(started_, true) || !frame.state.elapsed) {
        for (Count& own : counts_) own.fence.reset();
        for (int step = 0; step < max_settling_steps; ++step) {
            start_count(frame, light, count);
            adaptation_.jump_to(read(count).exposure);
            if (adaptation_.exposure() == count.exposure) break;
        }
        exposure = adaptation_.exposure();
    } else if (!count.fence) {
        start_count(frame, light, count);
        count.fence.emplace();
        next_ = (next_ + 1) % counts_.size();
    }
    frame.stats.histogram = histogram_;
    frame.stats.rule = rule_;
    return exposure;
}

bool ExposurePass::adapting() {
    collect();
    return automatic_ && !adaptation_.at_rest();
}

}  // namespace sconce
