#include "viewport/store/gpu_scene.h"

namespace sconce {
namespace {

Mesh edge_mesh(const Shape& shape) {
    Mesh mesh;
    shape.for_each_edge([&](const glm::dvec3& from, const glm::dvec3& to) {
        for (const glm::dvec3& end : {from, to}) {
            mesh.indices.push_back(mesh.vertices.size());
            mesh.vertices.push_back({.position = end});
        }
    });
    return mesh;
}

}  // namespace

void GpuScene::update(const SceneUpdate& update) {
    // Traits only grow until all is replaced, so that logic which hides the last prop of a kind changes no shader.
    const auto is_replaced = [&](const auto& entry) { return update.parts.contains(entry.first); };
    if (std::ranges::all_of(parts_, is_replaced)) traits_ = {};

    decltype(props_) old_props;  // Keeps their models on the GPU meanwhile.
    std::set<BatchKey> touched;
    for (const auto& [id, part] : update.parts) {
        old_props.insert(props_.extract(id));
        remove_part(id, touched);
        if (part) add_part(id, *part, touched);
        space_.obstacles.set(id, part ? part->shape : nullptr);
        // A prop that has only moved keeps its light, to follow from there.
        const auto now = props_.find(id);
        const auto was = old_props.find(id);
        if (now == props_.end() || was == old_props.end() || now->second.size() != was->second.size()) continue;
        for (std::size_t i = 0; i < now->second.size(); ++i) now->second[i].lighter = std::move(was->second[i].lighter);
    }
    for (const BatchKey& key : touched) {
        const auto batch = batch_index_.at(key);
        batch->batch.flush();
        if (!batch->batch.empty()) continue;
        batches_.erase(batch);
        batch_index_.erase(key);
    }
    if (edges_) edges_->flush();

    if (!update.parts.empty()) take_stock();
    set_sky(update.sky);
    switchable_ = update.switchable;

    if (lightmaps_ == update.lightmaps) return;
    lightmaps_ = update.lightmaps;
    mixer_.reset();
    ++bake_number_;
    ++version_;
    space_.volume = update.volume;
    space_.lighting = update.baked_lighting;
    probes_ = update.captured_probes;
    probe_layout_ = ProbeLayout::of(probes_);
}

void GpuScene::take_stock() {
    ++version_;
    const auto count = [&](const Material& material, MeshLayer layer) {
        traits_.terms.add(material);
        traits_.reflections |= material.reflects();
        traits_.translucent_casters |= layer == MeshLayer::game && material.blending == Blending::translucent;
    };
    for (const MaterialBatch& group : batches_) count(*group.material, group.layer);
    shown_props_.clear();
    for (auto& [id, props] : props_) {
        for (PlacedProp& placed : props) {
            if (!placed.prop.hidden) shown_props_.push_back(&placed);
            traits_.props = true;
            traits_.moving_props |= placed.prop.moves;
            for (const Mesh& mesh : placed.prop.model->meshes) count(*mesh.material, mesh.layer);
        }
    }
}

void GpuScene::set_sky(const Sky& sky) {
    if (std::exchange(sky_, sky).box == sky.box || !sky.box) return;
    const int size = sky.box->width;
    sky_box_ = Texture(GL_TEXTURE_CUBE_MAP, GL_RGB9_E5, {size, size, 6});
    for (int face = 0; face < 6; ++face)
        sky_box_.write(GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV, &sky.box->at(0, face * size), face);
}

void GpuScene::note_change(const Part& part) {
    const Shape& shape = *part.shape;
    const bool moves = shape.brushes.empty() && shape.curved.empty() && std::ranges::all_of(shape.props, &Prop::moves);
    std::vector<Bounds>& boxes = moves ? disturbances_.moving : disturbances_.fixed;
    // Each box is tested against each shadow map, so a long list grows its last one.
    boxes.size() < 64 ? boxes.push_back(shape.bounds()) : boxes.back().add(shape.bounds());
    blended_version_ += std::ranges::any_of(*part.meshes, [](const Mesh& mesh) { return mesh.material->blended(); });
}

const Batch& GpuScene::edges() {
    if (!edges_) {
        edges_.emplace();
        for (const auto& [id, part] : parts_) edges_->add(id, edge_meshes_[id] = edge_mesh(*part.shape));
        edges_->flush();
    }
    return *edges_;
}

void GpuScene::remove_part(ObjectId id, std::set<BatchKey>& touched) {
    const auto old = parts_.extract(id);
    if (!old) return;
    note_change(old.mapped());
    for (const Mesh& mesh : *old.mapped().meshes) {
        const BatchKey key(mesh.material.get(), mesh.layer);
        batch_index_.at(key)->batch.remove(id);
        touched.insert(key);
    }
    if (edges_) edges_->remove(id);
    edge_meshes_.erase(id);
}

void GpuScene::add_part(ObjectId id, const Part& part, std::set<BatchKey>& touched) {
    parts_[id] = part;
    note_change(part);
    for (const Mesh& mesh : *part.meshes) {
        const BatchKey key(mesh.material.get(), mesh.layer);
        const auto [found, is_new] = batch_index_.try_emplace(key);
        if (is_new) found->second = batches_.insert(batches_.end(), {mesh.material, mesh.layer, {}});
        found->second->batch.add(id, mesh);
        touched.insert(key);
    }
    for (const Prop& prop : part.shape->props) props_[id].push_back({upload(prop.model), prop, prop.bounds()});
    if (edges_) edges_->add(id, edge_meshes_[id] = edge_mesh(*part.shape));
}

std::shared_ptr<const GpuScene::GpuModel> GpuScene::upload(const ModelPtr& model) {
    if (auto known = models_[model.get()].lock()) return known;
    auto uploaded = std::make_shared<GpuModel>(GpuModel{model, std::vector<Batch>(model->meshes.size())});
    for (std::size_t i = 0; i < model->meshes.size(); ++i) {
        uploaded->meshes[i].add({}, model->meshes[i]);
        uploaded->meshes[i].flush();
    }
    models_[model.get()] = uploaded;
    return uploaded;
}

void GpuScene::light_for(const FrameState& state) {
    expire_prop_light();
    if (!lightmaps_) return;
    const bool fresh = !mixer_;
    if (fresh) mixer_.emplace(lightmaps_);
    if (!mixer_->set_levels(state.style_time(), state.switched) && !fresh) return;

    const Lightmaps& maps = mixer_->maps();
    if (fresh) {
        flat_ = Texture(GL_RGBA16F, {maps.width, maps.height});
        planes_ = Texture(GL_TEXTURE_2D_ARRAY, GL_RGB9_E5, {maps.width, maps.height, maps.planes.size()});
    }
    flat_.write(GL_RGBA, GL_HALF_FLOAT, maps.flat.data());
    for (int layer = 0; layer < std::ssize(maps.planes); ++layer)
        planes_.write(GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV, maps.planes[layer].data(), layer);
}

}  // namespace sconce
