#pragma once

#include <map>
#include <memory>
#include <optional>
#include <span>

#include "entities/scene/light.h"

namespace sconce {

struct Lightmaps;

/// Less than this cannot move a dark texel by one step of an 8-bit picture.
constexpr float noticeable_light = 0.001F;

/// What has been done to a light since the level started.
struct LightSwitch {
    bool on = true;
    std::optional<std::string> pattern;  ///< Takes the place of its own.
};

/// By lower-case name.
using Switched = std::map<std::string, LightSwitch>;

/// How bright lights are at `time`: 1 as baked. With no time, patterns stand still at that.
float level_of(const Switching& switching, std::optional<double> time, const Switched& switched);

/// All light of some lamps that switch or flicker together, bounces included, in the tiles of the atlas where it shows.
struct LightLayer {
    static constexpr int tile_size = 16;
    static constexpr int tile_texels = tile_size * tile_size;

    Switching switching;
    std::vector<std::uint32_t> tiles;  ///< Numbered row by row.
    /// RGB9E5. For each tile in turn: its flat light, then its part of each of the atlas's `planes`.
    std::vector<std::uint32_t> texels;

    glm::vec3 flat_at(const glm::ivec2& texel, int atlas_width) const;

    /// Keeps the tiles of `maps` in which the light is noticeable.
    static LightLayer cut_from(const Lightmaps& maps, Switching switching);

    bool operator==(const LightLayer&) const = default;
};

/// A level's lightmaps with its layers added at their present levels.
class LayerMixer {
public:
    explicit LayerMixer(std::shared_ptr<const Lightmaps> baked);

    /// Mixes again the tiles of the layers whose level has changed. Returns whether there were any.
    bool set_levels(std::optional<double> time, const Switched& switched = {});
    const Lightmaps& maps() const;

private:
    std::shared_ptr<const Lightmaps> baked_;
    std::shared_ptr<Lightmaps> mixed_;  ///< Null if there are no layers.
    std::vector<float> levels_;
};

}  // namespace sconce
