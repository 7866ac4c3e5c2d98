#pragma once

namespace sconce {

/// What helps to judge a grade.
struct GradeAids {
    float wipe = 0;         ///< This share of the picture, from the left, is not graded.
    bool clipping = false;  ///< Red where a channel is at 1, and blue where all are at 0.
};

}  // namespace sconce
