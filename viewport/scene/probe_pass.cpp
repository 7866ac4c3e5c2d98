#include "viewport/scene/probe_pass.h"

#include "entities/geometry/angles.h"
#include "viewport/bindings.h"
#include "viewport/scene/geometry_pass.h"

namespace sconce {
namespace {

constexpr int most_probes = 2048 / 6;  // Of the layers that OpenGL 4.5 promises.
constexpr int probes_per_frame = 2;

/// In OpenGL's order of faces.
glm::dvec3 face_axis(int face) {
    return glm::dmat3(1)[face / 2] * (face % 2 == 0 ? 1.0 : -1.0);
}

}  // namespace

void ProbePass::update(Frame& frame, BlendedPass& blended) {
    const GpuScene& scene = frame.gpu.scene;
    const auto reflects = [](const auto& group) { return group.material->reflects(); };
    const auto shines = [&](const GpuScene::PlacedProp* placed) {
        return std::ranges::any_of(placed->prop.model->meshes, reflects);
    };
    const bool shown = frame.state.view == ViewMode::probes ||
                       (frame.state.view == ViewMode::lit &&
                        (std::ranges::any_of(scene.batches(), reflects) || std::ranges::any_of(scene.props(), shines)));
    if (scene.probes().empty() || !shown) {
        if (pending()) captured_bake_.reset();
        next_ = count_;
        return;
    }
    if (std::exchange(captured_bake_, scene.bake_number()) != scene.bake_number()) allocate(scene.probes());
    for (int done = 0; pending() && (!frame.state.elapsed || done < probes_per_frame); ++done)
        capture(frame, next_++, blended);

    cubes_.bind(unit::probes);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, storage_block::probes, places_.name());
    frame.probes = Defines().with("PROBES");
    frame.stats.unfinished |= pending();
}

void ProbePass::allocate(std::span<const Probe> probes) {
    const int count = std::min(static_cast<int>(probes.size()), most_probes);
    const int size = std::ranges::max(probes, {}, &Probe::size).size;
    if (count != count_ || size != cubes_.size().x) {
        cubes_ = Texture(GL_TEXTURE_CUBE_MAP_ARRAY, GL_RGBA16F, {size, size, 6 * count}, Texture::Mips::all);
        for (int level = 0; size >> level > 0; ++level)
            glClearTexImage(cubes_.name(), level, GL_RGBA, GL_FLOAT, nullptr);
    }
    std::vector<glm::vec4> places;
    for (const Probe& probe : probes) {
        places.insert(places.end(), {{probe.position, probe.parallax ? 1 : 0},
                                     {probe.box.value_or(Bounds()).min, 0},
                                     {probe.box.value_or(Bounds()).max, 0}});
    }
    places_ = Buffer(places.size() * sizeof(glm::vec4), places.data());
    count_ = count;
    next_ = 0;
}

void ProbePass::capture(const Frame& frame, int index, BlendedPass& blended) {
    const auto limit_levels = [&](int first, int last) {
        glTextureParameteri(cubes_.name(), GL_TEXTURE_BASE_LEVEL, first);
        glTextureParameteri(cubes_.name(), GL_TEXTURE_MAX_LEVEL, last);
    };
    ++frame.gpu.frame_number;
    for (int face = 0; face < 6; ++face) {
        const FrameState state{
            .camera = {frame.gpu.scene.probes()[index].position, angles_from_direction(face_axis(face)), 90},
            .flicker = false};
        // Twice as large, so that the copy smooths its edges.
        const Frame side{
            state, frame.gpu, frame.stats, View::of(state.camera, cubes_.size() * 2), Quality::of(Preset::low),
            1,     true};
        side.bind_view();
        draw_geometry(side, buffer_, false);
        blended.draw(side, buffer_);
        buffer_.light().bind(0);
        draw_face(frame, "scene/probe_copy.frag", index, face, 0);
    }
    ++frame.gpu.frame_number;  // The props were lit for another moment.

    cubes_.bind(unit::probes);
    for (int level = 1; cubes_.size().x >> level > 0; ++level) {
        limit_levels(level - 1, level - 1);  // It must not be able to read the level that it writes.
        for (int face = 0; face < 6; ++face) draw_face(frame, "scene/probe_blur.frag", index, face, level);
    }
    limit_levels(0, 1000);
}

void ProbePass::draw_face(const Frame& frame, std::string_view shader, int index, int face, int level) {
    const Framebuffer target(cubes_, 6 * index + face, level);
    target.draw_into();
    const Program& program = frame.use_screen(shader);
    program.set("face", face);
    program.set("probe", index);
    frame.cover_screen();
}

}  // namespace sconce
