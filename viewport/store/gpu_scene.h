#pragma once

#include <list>

#include "entities/scene/frame_state.h"
#include "entities/scene/model_light.h"
#include "viewport/scene_update.h"
#include "viewport/store/batch.h"
#include "viewport/store/probe_layout.h"
#include "viewport/store/scene_traits.h"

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
        Prop prop;
        Bounds bounds;
        ModelLighter lighter;
        unsigned lit_at = 0;  ///< The `prop_light_epoch` of its light.
        Texture grid;         ///< Of a large prop.
        unsigned grid_version = 0;
    };

    /// Where casters have come or gone.
    struct Disturbances {
        std::vector<Bounds> fixed;
        std::vector<Bounds> moving;
    };

    void update(const SceneUpdate& update);
    /// Changes whenever a part or the bake does.
    unsigned version() const { return version_; }
    const SceneTraits& traits() const { return traits_; }
    const SwitchableEffects& switchable() const { return switchable_; }

    /// In the order in which the parts first use them.
    const std::list<MaterialBatch>& batches() const { return batches_; }
    /// Those that are not hidden.
    const std::vector<PlacedProp*>& props() const { return shown_props_; }
    const std::map<ObjectId, std::vector<PlacedProp>>& all_props() const { return props_; }
    const std::map<ObjectId, Part>& parts() const { return parts_; }
    /// Changes whenever a blended mesh does.
    unsigned blended_version() const { return blended_version_; }
    /// Since the last call.
    Disturbances take_disturbances() { return std::exchange(disturbances_, {}); }
    const BakedSpace& space() const { return space_; }
    /// A cube map, if the sky has a box.
    const Texture& sky_box() const { return sky_box_; }
    /// The edges of all brushes and curved faces, as lines. They are kept from the first call on.
    const Batch& edges();
    const Sky& sky() const { return sky_; }

    const IrradianceVolume* volume() const { return space_.volume.get(); }
    const std::vector<Probe>& probes() const { return probes_; }
    const ProbeLayout& probe_layout() const { return probe_layout_; }

    /// Brings the lightmaps to the levels that the frame's lights have, and lets the props' light expire.
    void light_for(const FrameState& state);
    /// Each prop is lit afresh when it is next drawn.
    void expire_prop_light() { ++prop_light_epoch_; }
    unsigned prop_light_epoch() const { return prop_light_epoch_; }
    /// Null before the first bake.
    const Lightmaps* lightmaps() const { return lightmaps_.get(); }
    /// Changes with every bake.
    unsigned bake_number() const { return bake_number_; }
    const Texture& flat_lightmap() const { return flat_; }
    /// An array of `Lightmaps::planes`.
    const Texture& lightmap_planes() const { return planes_; }

private:
    using BatchKey = std::pair<const Material*, MeshLayer>;

    void remove_part(ObjectId id, std::set<BatchKey>& touched);
    void add_part(ObjectId id, const Part& part, std::set<BatchKey>& touched);
    void note_change(const Part& part);
    void take_stock();
    void set_sky(const Sky& sky);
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
    BakedSpace space_;
    Texture sky_box_;
    std::vector<PlacedProp*> shown_props_;
    unsigned blended_version_ = 0;
    Disturbances disturbances_;
    std::vector<Probe> probes_;
    ProbeLayout probe_layout_;
    SceneTraits traits_;
    SwitchableEffects switchable_;
    unsigned version_ = 0;
    unsigned prop_light_epoch_ = 0;
};

}  // namespace sconce
