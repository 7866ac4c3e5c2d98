#include "viewport/passes/probe_pass.h"

#include "entities/geometry/angles.h"

namespace sconce {
namespace {

constexpr int most_probes = 2048 / 6;  // Of the layers that OpenGL 4.5 promises.
constexpr int probes_per_frame = 2;

/// In OpenGL's order of faces.
glm::dvec3 face_axis(int face) {
    return glm::dmat3(1)[face / 2] * (face % 2 == 0 ? 1.0 : -1.0);
}

}  // namespace

bool ProbePass::update(Frame& frame) {
    const std::vector<Probe>& probes = frame.scene.probes();
    const auto reflects = [](const GpuScene::MaterialBatch& group) { return group.material->reflects(); };
    const bool shown = frame.state.view == ViewMode::probes ||
                       (frame.state.view == ViewMode::lit && std::ranges::any_of(frame.scene.batches(), reflects));
    if (probes.empty() || !shown) {
        if (pending()) captured_bake_.reset();
        next_ = count_;
        return false;
    }

    if (std::exchange(captured_bake_, frame.scene.bake_number()) != frame.scene.bake_number()) allocate(probes);
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    for (int done = 0; pending() && (!frame.state.elapsed || done < probes_per_frame); ++done) capture(frame, next_++);
    frame.bind_view();
    cubes_.bind(texture_unit);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, places_.name());
    return true;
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

void ProbePass::capture(Frame& frame, int index) {
    const auto limit_levels = [&](int first, int last) {
        glTextureParameteri(cubes_.name(), GL_TEXTURE_BASE_LEVEL, first);
        glTextureParameteri(cubes_.name(), GL_TEXTURE_MAX_LEVEL, last);
    };
    for (int face = 0; face < 6; ++face) {
        // Twice as large, so that the copy smooths its edges.
        const FrameState state{
            .camera = {frame.scene.probes()[index].position, angles_from_direction(face_axis(face)), 90},
            .preset = Preset::low};
        Frame side{state,     cubes_.size() * 2, frame.scene, frame.textures, frame.mesh_layout, frame.no_vertices,
                   frame.view};
        side.bind_view();
        shading_.draw(side, geometry_.draw(side, false)).bind(0);
        draw_face(frame, copy_, index, face, 0);
        frame.draw_calls += side.draw_calls;
    }
    cubes_.bind(texture_unit);
    for (int level = 1; cubes_.size().x >> level > 0; ++level) {
        limit_levels(level - 1, level - 1);  // It must not be able to read the level that it writes.
        for (int face = 0; face < 6; ++face) draw_face(frame, blur_, index, face, level);
    }
    limit_levels(0, 1000);
}

void ProbePass::draw_face(Frame& frame, const Program& program, int index, int face, int level) {
    const Framebuffer target(cubes_, 6 * index + face, level);
    target.draw_into();
    program.set("face", face);
    program.set("probe", index);
    frame.cover_screen(program);
}

}  // namespace sconce
