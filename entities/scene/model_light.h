#pragma once

#include <map>
#include <memory>
#include <vector>

#include "entities/scene/frame_state.h"
#include "entities/scene/obstacles.h"

namespace sconce {

/// The baked light on one prop in one frame.
struct ModelLight {
    static constexpr std::size_t most_lamps = 2;

    /// The strongest that see it, with their shadows and styles in their colours. All have a `SourceFalloff`.
    std::vector<Light> lamps;
    glm::vec3 sun_color{0};
    float sun_share = 0;  ///< Of the prop that the level lets the sun reach.
    /// Indirect light and all other lamps: one cube, or for a large prop a grid from corner to corner of its bounds.
    std::vector<AmbientCube> cubes;
    glm::ivec3 grid{1};
    unsigned version = 0;  ///< Changes whenever `cubes` does.
};

/// What props are lit from.
struct BakedSpace {
    std::shared_ptr<const Lighting> lighting;
    std::shared_ptr<const IrradianceVolume> volume;
    Obstacles obstacles;

    /// The first, or null.
    const Light* sun() const;
};

/// The `ModelLight::grid` of a prop whose bounds have that size: one point, unless it spans more than a cell of the
/// volume.
glm::ivec3 light_grid_size(const Prop& prop, const glm::dvec3& size, const BakedSpace& space);

/// The linear light that `light` alone gives a surface that faces it, where it arrives with that strength.
glm::vec3 head_on(const Light& light, float strength, const Lighting& lighting);

/// Follows one prop. When it moves, its light takes a moment to follow, so that it does not pop.
class ModelLighter {
public:
    /// `space` has lighting.
    const ModelLight& update(const Prop& prop, const BakedSpace& space, const FrameState& state);
    const ModelLight& light() const { return light_; }
    bool settled() const { return lag_ == 0; }

private:
    /// The share of the prop that each light sees, by its place among the baked ones.
    using Sightings = std::map<std::size_t, float>;

    Sightings look_for_lights(const BakedSpace& space) const;
    Sightings averaged_sightings() const;
    /// `cube` is the volume's there, if that is known.
    AmbientCube indirect_at(const glm::vec3& point, std::optional<AmbientCube> cube, const BakedSpace& space,
                            const FrameState& state) const;
    void compose(const Prop& prop, const BakedSpace& space, const FrameState& state);

    // What the light was last worked out for.
    Bounds box_;  ///< Where the prop counts as being.
    std::shared_ptr<const Lighting> lighting_;
    std::vector<float> levels_;
    bool boosted_ = false;

    Sightings sightings_;
    AmbientCube indirect_{};  ///< At its middle, averaged.
    // From before the last move, and the share that they still have.
    Sightings old_sightings_;
    AmbientCube old_indirect_{};
    float lag_ = 0;
    ModelLight light_;
};

}  // namespace sconce
