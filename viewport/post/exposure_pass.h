#pragma once

#include <array>
#include <optional>

#include "viewport/frame.h"
#include "viewport/post/auto_exposure.h"

namespace sconce {

/// Chooses each frame's exposure from histograms of the frames before it, which it reads without waiting for the GPU.
class ExposurePass {
public:
    /// The exposure to draw with.
    float begin(const Frame& frame);
    /// Counts the picture. With no time to adapt in, it waits for the count and settles at once. Returns the exposure
    /// to show the picture with.
    float measure(const Frame& frame, const Texture& light);
    /// Whether a later frame of the same view would differ. It is sure only once the GPU has finished.
    bool adapting();

private:
    struct Count {
        Buffer bins{sizeof(Histogram)};
        std::optional<Fence> fence;
        float exposure = 1;
    };

    void start_count(const Frame& frame, const Texture& light, Count& count) const;
    ExposureTarget read(const Count& count);
    /// Takes in the counts that are ready.
    void collect();

    bool automatic_ = false;
    bool started_ = false;
    Tonemap tonemap_;
    Adaptation adaptation_;
    std::array<Count, 3> counts_;
    std::size_t next_ = 0;
    Histogram histogram_{};
    ExposureRule rule_ = ExposureRule::fixed;
};

}  // namespace sconce
