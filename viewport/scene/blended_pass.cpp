#include "viewport/scene/blended_pass.h"

#include <algorithm>
#include <bit>
#include <functional>
#include <map>
#include <utility>

#include "viewport/bindings.h"

namespace sconce {
namespace {

bool is_water(const MaterialPtr& material) {
    return material->blending == Blending::water;
}

void convert_gamma(const Frame& frame, GBuffer& buffer, bool encode) {
    buffer.swap();
    frame.use_screen("scene/gamma.frag").set("encode", encode);
    frame.cover_screen();
}

}  // namespace

void BlendedPass::update(const GpuScene& scene) {
    if (std::exchange(version_, scene.blended_version()) == scene.blended_version()) return;
    triangles_.clear();
    meshes_.clear();
    std::vector<Vertex> vertices;
    for (const auto& [id, part] : scene.parts()) {
        for (const Mesh& mesh : *part.meshes) {
            if (mesh.layer != MeshLayer::game || !mesh.material->blended()) continue;
            meshes_.push_back(part.meshes);
            for (std::size_t i = 0; i + 2 < mesh.indices.size(); i += 3) {
                Item& item = triangles_.emplace_back(Item{.material = &mesh.material,
                                                          .middle = glm::vec3(0),
                                                          .first = static_cast<std::uint32_t>(vertices.size())});
                for (const std::uint32_t index : std::span(mesh.indices).subspan(i, 3)) {
                    const Vertex& vertex = vertices.emplace_back(mesh.vertices[index]);
                    item.bounds.add(vertex.position);
                    item.middle += vertex.position / 3.0F;
                    item.plane = Plane::at(vertex.position, vertex.normal);
                }
            }
        }
    }
    vertices_.write(0, std::as_bytes(std::span(vertices)));
}

std::optional<Plane> BlendedPass::mirror_plane(const View& view) const {
    const Frustum frustum = view.frustum();
    std::map<double, double> shares;  // By height.
    for (const Item& item : triangles_) {
        if (!is_water(*item.material) || item.plane.normal.z < 0.999 || item.plane.distance(view.eye) <= 0 ||
            !frustum.may_hold(item.bounds))
            continue;
        const double distance = glm::distance(view.eye, glm::clamp(view.eye, item.bounds.min, item.bounds.max)) + 32;
        shares[item.plane.offset] += item.bounds.size().x * item.bounds.size().y / (distance * distance);
    }
    if (shares.empty()) return std::nullopt;
    return Plane{{0, 0, 1},
                 std::ranges::max_element(shares, {}, [](const auto& entry) { return entry.second; })->first};
}

std::vector<BlendedPass::Item> BlendedPass::visible_items(const Frame& frame, bool only_key_surfaces) const {
    const Frustum frustum = frame.view.frustum();
    const auto wanted = [&](const MaterialPtr& material) {
        return is_blended(*material, frame) && frame.state.view != ViewMode::wireframe &&
               (is_water(material) ? !only_key_surfaces && !frame.view.mirror
                                   : !only_key_surfaces || material->writes_depth);
    };
    std::vector<Item> items;
    std::ranges::copy_if(triangles_, std::back_inserter(items),
                         [&](const Item& item) { return wanted(*item.material) && frustum.may_hold(item.bounds); });
    for (GpuScene::PlacedProp* placed : visible_props(frame)) {
        for (std::uint32_t i = 0; const Mesh& mesh : placed->prop.model->meshes) {
            if (wanted(mesh.material)) items.push_back({&mesh.material, {}, placed->bounds.center(), {}, i, placed});
            ++i;
        }
    }
    std::ranges::stable_sort(items, std::greater(), [&](const Item& item) {
        return std::pair(is_water(*item.material), glm::distance(glm::dvec3(item.middle), frame.view.eye));
    });
    return items;
}

void BlendedPass::draw_items(const Frame& frame, const SurfaceDrawing& drawing, std::span<const Item> items) {
    std::vector<std::uint32_t> indices;
    for (const Item& item : items) indices.insert(indices.end(), {item.first, item.first + 1, item.first + 2});
    indices_.write(0, std::as_bytes(std::span(indices)));

    for (auto item = items.begin(); item != items.end();) {
        if (item->prop != nullptr) {
            drawing.draw_prop(*item->prop, item->first);
            ++item;
            continue;
        }
        const auto end = std::find_if(item, items.end(), [&](const Item& next) {
            return next.prop != nullptr || *next.material != *item->material;
        });
        drawing.use_material(*item->material);
        frame.gpu.mesh_layout.use(vertices_.name(), indices_.name());
        const std::size_t offset = 3 * sizeof(std::uint32_t) * (item - items.begin());
        glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * (end - item)), GL_UNSIGNED_INT,
                       std::bit_cast<const void*>(offset));
        ++frame.stats.draw_calls;
        item = end;
    }
}

void BlendedPass::draw(const Frame& frame, const ShadingInputs& inputs, GBuffer& buffer) {
    const std::vector<Item> items = visible_items(frame, false);
    if (items.empty()) return;
    const bool in_gamma = frame.state.ambience.film.gamma_blending;
    if (in_gamma) convert_gamma(frame, buffer, true);
    buffer.draw_into();
    buffer.bind_depth(unit::depth_under_water);
    glDepthMask(GL_FALSE);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_ONE, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    draw_items(frame, SurfaceDrawing(frame, inputs, Defines().with("BLENDED").with("GAMMA_BLENDING", in_gamma)), items);
    glDisable(GL_BLEND);
    glDepthMask(GL_TRUE);
    if (in_gamma) convert_gamma(frame, buffer, false);
}

bool BlendedPass::draw_key_surfaces(const Frame& frame, const ShadingInputs& inputs, GBuffer& buffer) {
    const std::vector<Item> items = visible_items(frame, true);
    if (items.empty()) return false;
    buffer.draw_into(GBuffer::Channels::normals);
    glColorMaski(0, GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    draw_items(frame, SurfaceDrawing(frame, inputs, Defines().with("KEY_SURFACE")), items);
    glColorMaski(0, GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    return true;
}

}  // namespace sconce
