#pragma once

#include <list>

#include "entities/scene/frame_state.h"
#include "viewport/store/batch.h"

namespace sconce {

/// A scene's copy on the GPU.
class GpuScene {
public:
    struct MaterialBatch {
        MaterialPtr material;
        MeshLayer layer;
        Batch batch;
    };
    struct GpuModel {
        ModelPtr model;
        std::vector<Batch> meshes;  ///< One per mesh of the model.
    };
    struct PlacedProp {
        std::shared_ptr<const GpuModel> model;
        glm::mat4 transform;
        std::optional<AmbientCube> light;
    };

    void update(const Scene& scene, const SceneChanges& changes);

    /// In the order in which the parts first use them.
    const std::list<MaterialBatch>& batches() const { return batches_; }
    const std::map<ObjectId, std::vector<PlacedProp>>& props() const { return props_; }
    /// The edges of all brushes and curved faces, as lines. They are kept from the first call on.
    const Batch& edges();
    const Sky& sky() const { return sky_; }

    const IrradianceVolume* volume() const { return volume_.get(); }
    const std::vector<Probe>& probes() const { return probes_; }

    /// Brings the lightmaps to the levels that the frame's lights have.
    void light_for(const FrameState& state);
    bool has_lightmaps() const { return lightmaps_ != nullptr; }
    /// Changes with every bake.
    unsigned bake_number() const { return bake_number_; }
    const Texture& flat_lightmap() const { return flat_; }
    /// An array of `Lightmaps::planes`.
    const Texture& lightmap_planes() const { return planes_; }

private:
    using BatchKey = std::pair<const Material*, MeshLayer>;

    void remove_part(ObjectId id, std::set<BatchKey>& touched);
    void add_part(ObjectId id, const Part& part, std::set<BatchKey>& touched);
    std::shared_ptr<const GpuModel> upload(const ModelPtr& model);

    std::map<ObjectId, Part> parts_;
    std::list<MaterialBatch> batches_;
    std::map<BatchKey, std::list<MaterialBatch>::iterator> batch_index_;
    std::map<ObjectId, std::vector<PlacedProp>> props_;
    std::map<const Model*, std::weak_ptr<const GpuModel>> models_;
    std::optional<Batch> edges_;
    std::map<ObjectId, Mesh> edge_meshes_;
    Sky sky_;
    std::shared_ptr<const Lightmaps> lightmaps_;
    Texture flat_;
    Texture planes_;
    std::optional<LayerMixer> mixer_;  ///< Nothing until the lightmaps are uploaded.
    unsigned bake_number_ = 0;
    std::shared_ptr<const IrradianceVolume> volume_;
    std::vector<Probe> probes_;
};

}  // namespace sconce
