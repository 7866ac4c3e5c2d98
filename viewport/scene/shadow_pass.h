#pragma once

#include <map>
#include <span>
#include <utility>
#include <vector>

#include "viewport/gl/shader_inputs.h"
#include "viewport/scene/atlas_space.h"
#include "viewport/scene/visible_lights.h"

namespace sconce {

/// Keeps the shadow maps of dynamic lights in one atlas, and redraws only those that are in view and out of date.
class ShadowPass {
public:
    /// Gives the lights their `first_slot`.
    ShaderInputs update(const Frame& frame, std::span<VisibleLight> lights, std::span<const Frustum> frustums,
                        const GpuScene::Disturbances& disturbances);

private:
    /// One face of one light.
    struct Map {
        View view;  ///< Its size is the map's.
        float range = 0;
        LightShadow settings;

        bool may_hold(const Bounds& box) const;
        bool looks_like(const Map& other) const;
    };
    using Key = std::pair<int, int>;  ///< The light's id, and the face.
    struct Request {
        Key key;
        Map map;
        float importance;
        std::size_t index;  ///< In the shaders' list of slots.
    };
    struct Slot {
        glm::ivec2 corner;
        Map map;
        bool drawn = false;
        bool cached = false;   ///< `cache_` holds its fixed casters.
        int stale_frames = 1;  ///< 0 while it is up to date.
    };

    static std::vector<Request> requests_of(const Frame& frame, std::span<VisibleLight> lights,
                                            std::span<const Frustum> frustums, std::size_t& slot_count);
    void prepare(const Frame& frame);
    void fit(std::vector<Request>& requests, FrameStats& stats) const;
    void place(const std::vector<Request>& requests);
    void draw(const Frame& frame, Slot& slot);

    AtlasSpace space_;
    std::map<Key, Slot> slots_;
    Buffer slot_list_;
    Texture atlas_;
    Texture cache_;
    Texture tints_;
    Framebuffer atlas_target_;
    Framebuffer tint_target_;
};

}  // namespace sconce
