#pragma once

#include <memory>

#include "entities/scene/bake_result.h"
#include "lighting/input/bake_input.h"
#include "lighting/job.h"

namespace sconce {

class Layout;

/// Lights one fixed geometry, step by step. The preview and the final bake take the same steps:
///
///     Baker baker(input, job);
///     baker.set_lighting(input, job);
///     while (baker.advance(job)) { /* baker.light(job) is better than before */ }
///
/// The result does not depend on the number of threads. After an interruption of `advance` or `light` the baker can
/// go on; after one of `set_lighting`, or after any other exception, it is of no further use.
class Baker {
public:
    /// Cuts the level into charts and luxels. From the baker of the level `before` an edit, it copies all shadows and
    /// rays that the edit cannot have changed.
    Baker(const BakeInput& input, const Job& job, const Baker* before = nullptr);
    ~Baker();

    /// Works out direct light. Only lights that are new or have moved cost rays. It must suit `input`.
    void set_lighting(const BakeInput& input, const Job& job);

    /// After an edit, the first `advance` mends only new faces and those that `camera` may see.
    void look_from(const Camera& camera);
    /// Bounces the light. Each further call adds rays where there is noise; false once none are left to add.
    bool advance(const Job& job);

    /// Before the first `advance` it holds direct light alone.
    std::shared_ptr<const BakedLight> light(const Job& job);
    /// For `make_lit_geometry`. It never changes, and may be read while the baker works.
    const Layout& layout() const;

    /// Lights that would need more layers are baked in as they start.
    static constexpr std::size_t most_layers = 64;
    static bool has_too_many_layers(const Lighting& lighting);

    /// False if `input` needs a new baker: it differs in more than its light, or has other faces lit.
    bool suits(const BakeInput& input) const;

    struct Counts {
        std::size_t luxels = 0;
        std::size_t patches = 0;
        std::size_t rays = 0;
        double coarsening = 1;  ///< How many times wider than asked for the luxels are, to fit the budget.
    };
    Counts counts() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace sconce
