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

/// Overloads of the float built-ins for each mix of integer and float arguments. They return nothing, so a call that
/// leans on an implicit conversion does not compile. NVIDIA's compiler finds such calls ambiguous; Mesa and glslang do
/// not.
std::string traps_for_integer_arguments() {
    struct BuiltIn {
        std::vector<std::string> names;
        std::vector<std::string> forms;  // For each argument, `v` for a vector of any size and `s` for a scalar.
        bool has_integer_form;
    };
    const std::vector<BuiltIn> built_ins{{{"min", "max"}, {"vv", "vs"}, true},
                                         {{"clamp"}, {"vvv", "vss"}, true},
                                         {{"mix"}, {"vvv", "vvs"}, false},
                                         {{"smoothstep"}, {"vvv", "ssv"}, false},
                                         {{"step"}, {"vv", "sv"}, false},
                                         {{"mod"}, {"vv", "vs"}, false},
                                         {{"pow", "atan", "dot", "distance", "reflect", "cross"}, {"vv"}, false},
                                         {{"sqrt", "inversesqrt", "exp", "exp2", "log", "log2", "sin", "cos", "tan",
                                           "asin", "acos", "floor", "ceil", "fract", "round", "length", "normalize"},
                                          {"v"},
                                          false}};
    std::set<std::string> traps;
    for (const auto& [names, forms, has_integer_form] : built_ins) {
        for (const std::string& form : forms) {
            const unsigned all_integers = (1U << form.size()) - 1;
            for (unsigned integers = 1; integers <= all_integers - (has_integer_form ? 1 : 0); ++integers) {
                for (int size = 1; size <= 4; ++size) {
                    std::vector<std::string> types;
                    for (std::size_t i = 0; i < form.size(); ++i) {
                        const bool integer = (integers >> i & 1) != 0;
                        const bool scalar = size == 1 || form[i] == 's';
                        types.push_back(scalar ? (integer ? "int" : "float")
                                               : fmt::format("{}vec{}", integer ? "i" : "", size));
                    }
                    for (const std::string& name : names)
                        traps.insert(fmt::format("void {}({}) {{}}", name, fmt::join(types, ", ")));
                }
            }
        }
    }
    for (const auto& [sampler, place] : {std::pair("2D", 2), {"2DArray", 3}, {"3D", 3}, {"Cube", 3}, {"CubeArray", 4}})
        traps.insert(fmt::format("void textureLod(sampler{}, vec{}, int) {{}}", sampler, place));
    return fmt::format("{}\n", fmt::join(traps, " "));
}

bool glslang_accepts(const std::string& files) {
    const std::string command = fmt::format("cd '{}' && glslangValidator {} >glslang.log", scratch().string(), files);
    return std::system(command.c_str()) == 0;
}

TEST(Shaders, TheTrapsCatchAnIntegerInAFloatBuiltIn) {
    const auto accepts = [](const std::string& call) {
        const ShaderFiles files{{"own", "in float x; flat in int i; out float y; void main() { y = " + call + "; }"}};
        write_file("own.frag", shader_text("own", {traps_for_integer_arguments()}, files));
        return glslang_accepts("own.frag");
    };
    EXPECT_TRUE(accepts("clamp(x, 1e-6, 1.0) + clamp(i, 0, 1) + mix(vec3(0), vec3(1), x).x"));
    for (const char* call : {"clamp(x, 1e-6, 1)", "max(vec3(x), 0).x", "pow(x, 5)", "min(x, i)", "sqrt(3)"})
        EXPECT_FALSE(accepts(call)) << call;
}

TEST(Shaders, GlslangAcceptsEachWithNoSwitchWithEverySwitchAndWithAllAndNoneLeansOnAConversion) {
    const fs::path root = resource_folder() / "shaders";
    const Defines traps{traps_for_integer_arguments()};
    int count = 0;
    for (const fs::path& file : fs::recursive_directory_iterator(root)) {
        if (!file.has_extension() || file.extension() == ".glsl") continue;
        const std::string name = file.lexically_relative(root).generic_string();
        const auto write = [&](Defines defines) {
            write_file(fmt::format("glsl/{}{}", ++count, file.filename().string()),
                       shader_text(name, defines.with(traps)));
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
    EXPECT_TRUE(glslang_accepts("glsl/*")) << read_text(scratch() / "glslang.log");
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
