#include "viewport/scene/probe_pass.h"

#include "entities/geometry/angles.h"
#include "viewport/bindings.h"

namespace sconce {
namespace {

constexpr int probes_per_frame = 2;

// As in lib/probes.glsl: a count, padded to a row, and three rows to a probe.
constexpr std::size_t header_rows = 1;
constexpr std::size_t rows_per_probe = 3;

/// In OpenGL's order of faces.
glm::dvec3 face_axis(int face) {
    return glm::dmat3(1)[face / 2] * (face % 2 == 0 ? 1.0 : -1.0);
}

Buffer buffer_of(const std::vector<glm::vec4>& rows) {
    return Buffer(rows.size() * sizeof(glm::vec4), rows.data());
}

void draw_face(const Frame& frame, std::string_view shader, const Texture& array, int cube, int face, int level) {
    const Framebuffer target(array, 6 * cube + face, level);
    target.draw_into();
    const Program& program = frame.use_screen(shader);
    program.set("face", face);
    program.set("probe", cube);
    frame.cover_screen();
}

void blur_mips(const Frame& frame, const Texture& array, int cube) {
    const auto limit_levels = [&](int first, int last) {
        glTextureParameteri(array.name(), GL_TEXTURE_BASE_LEVEL, first);
        glTextureParameteri(array.name(), GL_TEXTURE_MAX_LEVEL, last);
    };
    array.bind(unit::input);
    for (int level = 1; array.size().x >> level > 0; ++level) {
        limit_levels(level - 1, level - 1);  // It must not be able to read the level that it writes.
        for (int face = 0; face < 6; ++face) draw_face(frame, "scene/probe_blur.frag", array, cube, face, level);
    }
    constexpr int default_max_level = 1000;
    limit_levels(0, default_max_level);
}

}  // namespace

ProbePass::ProbePass() : empty_list_(buffer_of(std::vector(header_rows + rows_per_probe, glm::vec4(0)))) {}

ShaderInputs ProbePass::update(const Frame& frame, BlendedPass& blended, SceneLight light) {
    if (frame.features.probe_arrays == 0) return {};
    const ProbeLayout& layout = frame.scene.probe_layout();
    if (captured_bake_ != frame.scene.bake_number()) {
        allocate(layout, frame.scene.probes());
        captured_bake_ = frame.scene.bake_number();
        next_ = 0;
    }
    light.probes = inputs(empty_list_);
    for (int done = 0; next_ < layout.slots.size() && (!frame.state.elapsed || done < probes_per_frame); ++done)
        capture(frame, next_++, blended, light);
    frame.stats.unfinished |= next_ < layout.slots.size();
    frame.stats.probes_left_out = static_cast<int>(frame.scene.probes().size() - layout.slots.size());
    return inputs(list_);
}

void ProbePass::allocate(const ProbeLayout& layout, std::span<const Probe> probes) {
    if (shapes_ != layout.arrays) {  // Else the old pictures serve until the new ones are there.
        shapes_.clear();
        arrays_.clear();
        for (const auto [size, cube_count] : layout.arrays) {
            const Texture& array = arrays_.emplace_back(GL_TEXTURE_CUBE_MAP_ARRAY, GL_RGBA16F,
                                                        glm::ivec3(size, size, 6 * cube_count), Texture::Mips::all);
            for (int level = 0; size >> level > 0; ++level)
                glClearTexImage(array.name(), level, GL_RGBA, GL_FLOAT, nullptr);
        }
        shapes_ = layout.arrays;
    }
    std::vector<glm::vec4> rows{{layout.slots.size(), 0, 0, 0}};
    for (std::size_t i = 0; i < layout.slots.size(); ++i) {
        const Bounds box = probes[i].box.value_or(Bounds());
        rows.insert(rows.end(), {{probes[i].position, probes[i].parallax ? 1 : 0},
                                 {box.min, layout.slots[i].array},
                                 {box.max, layout.slots[i].cube}});
    }
    list_ = buffer_of(rows);
}

ShaderInputs ProbePass::inputs(const Buffer& list) const {
    ShaderInputs inputs;
    inputs.storage(storage_block::probes, list);
    for (GLuint i = 0; i < arrays_.size(); ++i) inputs.texture(unit::probes + i, arrays_[i]);
    return inputs;
}

void ProbePass::capture(const Frame& frame, std::size_t index, BlendedPass& blended, const SceneLight& light) {
    const ProbeLayout::Slot slot = frame.scene.probe_layout().slots[index];
    const Texture& array = arrays_[slot.array];
    frame.scene.expire_prop_light();
    for (int face = 0; face < 6; ++face) {
        const FrameState state{
            .camera = {frame.scene.probes()[index].position, angles_from_direction(face_axis(face)), 90},
            .flicker = false};
        // Twice as large, so that the copy smooths its edges.
        Frame side = frame.side_view(state, View::of(state.camera, array.size() * 2));
        side.exposure = 1;
        side.only_fixed_props = true;
        view_.draw(side, blended, light).buffer.light().bind(0);
        draw_face(frame, "scene/probe_copy.frag", array, slot.cube, face, 0);
    }
    frame.scene.expire_prop_light();  // They were lit for another moment.
    blur_mips(frame, array, slot.cube);
    ++frame.stats.probes_captured;
}

}  // namespace sconce
