#pragma once

#include <map>
#include <memory>
#include <vector>

#include "entities/scene/scene.h"
#include "lighting/input/bake_input.h"

// The one place where anything of a Scene passes to the baker.
namespace sconce {

using SceneShapes = std::map<ObjectId, ShapePtr>;

/// False for triggers, clips and their like, which a bake leaves out.
bool takes_part_in_light(const Shape& shape);
/// Those that do take part.
SceneShapes shapes_to_bake(const Scene& scene);

BakeInput bake_input_of(const Scene& scene, BakeQuality quality);
/// All of that but the shapes. It costs in proportion to the number of lights.
BakeInput bake_input_without_shapes(const Scene& scene, BakeQuality quality);

/// Turns a scene's shapes into the baker's. A model or a texture that many share is converted once.
class ShapeConverter {
public:
    /// `shapes` with the `changed` ones put in or, where those are null, taken out.
    Shared<BakeShapes> updated(const Shared<BakeShapes>& shapes, const SceneShapes& changed);

private:
    /// Results by their sources, which are not kept alive.
    template <typename Source, typename Result>
    using Converted = std::map<std::weak_ptr<const Source>, Result, std::owner_less<>>;

    BakeShape convert(const Shape& shape);
    BakeMesh convert(const Mesh& mesh);
    Shared<BakeMeshes> meshes_of(const ModelPtr& model);
    Shared<AlphaMask> mask_of(const Material& material);

    Converted<Model, Shared<BakeMeshes>> models_;
    std::map<float, Converted<Image, Shared<AlphaMask>>> masks_;  ///< By cutoff.
};

}  // namespace sconce
