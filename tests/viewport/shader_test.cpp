#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <regex>
#include <set>
#include <string>
#include <vector>

#include "app/project/resources.h"
#include "io/files/read_file.h"
#include "tests/viewport/rendering.h"

namespace sconce::test {

namespace {

TEST(Shaders, GlslangAcceptsEachWithNoSwitchWithEverySwitchAndWithAll) {
    const fs::path root = resource_folder() / "shaders";
    int count = 0;
    for (const fs::path& file : fs::recursive_directory_iterator(root)) {
        if (!file.has_extension() || file.extension() == ".glsl") continue;
        const std::string name = file.lexically_relative(root).generic_string();
        const auto write = [&](const Defines& defines) {
            write_file(fmt::format("glsl/{}{}", ++count, file.filename().string()), shader_text(name, defines));
        };
        const std::string text = shader_text(name, {});
        const std::regex condition(R"((?:ifn?def |defined\()(\w+))");
        std::set<std::string> switches;
        for (std::sregex_iterator match(text.begin(), text.end(), condition); match != std::sregex_iterator(); ++match)
            switches.insert((*match)[1]);
        Defines all;
        for (const std::string& own : switches) {
            write(Defines().with(own));
            all.with(own);
        }
        write(all);
        write({});
    }
    EXPECT_GT(count, 100);
    const std::string command = fmt::format("cd '{}' && glslangValidator glsl/* >glslang.log", scratch().string());
    EXPECT_EQ(std::system(command.c_str()), 0) << read_text(scratch() / "glslang.log");
}

TEST_F(Rendering, AShaderCanBeReplacedAndABrokenOneChangesNothing) {
    draw(unbaked());
    renderer.replace_shaders({{"scene/sky.frag", "out vec4 light; void main() { light = vec4(1, 2, 3, -1); }"}});
    EXPECT_EQ(redraw(), glm::vec3(1, 2, 3));
    glDisable(GL_DEBUG_OUTPUT);
    EXPECT_THAT(error_of<std::runtime_error>([&] { renderer.replace_shaders({{"scene/sky.frag", "nonsense"}}); }),
                HasSubstr("scene/sky.frag"));
    EXPECT_EQ(redraw(), glm::vec3(1, 2, 3));
}

TEST_F(Rendering, EveryViewAndPresetDrawsTheSampleWithNoComplaint) {
    Project project(sample_level(), {});
    bake_project(project, {BakeQuality::draft, false}, {});
    state = FrameState::at(project.scene(), project.scene().start_camera(90, 1.5));
    draw(project.scene());
    const auto is_sound = [&] {
        redraw();
        const std::vector<glm::vec3> pixels = renderer.read_light().pixels;
        return std::ranges::all_of(pixels, [](const glm::vec3& light) { return light.r >= 0 && light.r < 1e5F; }) &&
               std::ranges::count(pixels, pixels[0]) < std::ssize(pixels);
    };
    for (const Preset preset : {Preset::insane, Preset::potato, Preset::low}) {
        state.preset = preset;
        EXPECT_TRUE(is_sound());
    }
    for (int view = 0; view <= static_cast<int>(ViewMode::shadow_atlas); ++view) {
        state.view = static_cast<ViewMode>(view);
        state.preset = state.view == ViewMode::occlusion ? Preset::medium : Preset::low;
        EXPECT_TRUE(is_sound() || state.view == ViewMode::wireframe) << view;
    }
}

}  // namespace

}  // namespace sconce::test
