#pragma once

#include <filesystem>

#include "entities/scene/bake_result.h"
#include "lighting/input/bake_input.h"

namespace sconce {

/// The place of one bake in the user's cache folder. Its name is a hash of all that the bake depends on, the program
/// included, so it is never stale.
class CachedBake {
public:
    explicit CachedBake(const BakeInput& input);

    /// Null if there is none, or if it is damaged.
    std::shared_ptr<const BakedLight> load() const;
    /// Also drops the bakes that were used longest ago, beyond 2 GB. Throws InputError.
    void store(const BakedLight& light) const;

private:
    std::filesystem::path file_;
};

}  // namespace sconce
