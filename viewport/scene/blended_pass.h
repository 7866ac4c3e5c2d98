#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "viewport/frame.h"
#include "viewport/gbuffer.h"
#include "viewport/scene/surfaces.h"

namespace sconce {

/// Draws water, then translucent and additive surfaces from back to front, each lit as it is drawn.
class BlendedPass {
public:
    /// Catches up with the scene.
    void update(const GpuScene& scene);
    /// The plane of the water that takes most of the view, if any is in it.
    std::optional<Plane> mirror_plane(const View& view) const;

    void draw(const Frame& frame, const ShadingInputs& inputs, GBuffer& buffer);
    /// Writes the depth, normals and opacity of the surfaces that ask for it. Returns whether there are any.
    bool draw_key_surfaces(const Frame& frame, const ShadingInputs& inputs, GBuffer& buffer);

private:
    /// A triangle of a face, or a mesh of a prop.
    struct Item {
        const MaterialPtr* material;
        Bounds bounds;
        glm::vec3 middle;
        Plane plane;
        std::uint32_t first = 0;  ///< Its first vertex, or the number of the mesh.
        GpuScene::PlacedProp* prop = nullptr;
    };

    /// In the order in which they are drawn.
    std::vector<Item> visible_items(const Frame& frame, bool only_key_surfaces) const;
    void draw_items(const Frame& frame, const SurfaceDrawing& drawing, std::span<const Item> items);

    std::optional<unsigned> version_;
    std::vector<Item> triangles_;
    std::vector<std::shared_ptr<const Meshes>> meshes_;  ///< That the triangles point into.
    Buffer vertices_;
    Buffer indices_;
};

}  // namespace sconce
