#include "app/cli/command_line.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <cstdlib>
#include <exception>

#include "app/cli/grade_commands.h"
#include "app/project/crash_handler.h"
#include "entities/base/failure.h"
#include "entities/base/text.h"
#include "io/files/file_names.h"

namespace sconce {
namespace {

constexpr int bad_input = 1;
constexpr int wrong_call = 2;
constexpr int largest_picture = 16384;

/// An option that takes one of a few words. The first value of `value` is shown as the default.
template <typename Value>
void add_choice(CLI::App& command, const std::string& name, Value& value,
                const std::vector<std::pair<std::string, Value>>& choices, const std::string& help) {
    const auto choose = [&value, choices](const std::string& word) {
        value = std::ranges::find(choices, word, [](const auto& choice) { return choice.first; })->second;
    };
    const auto initial = std::ranges::find(choices, value, [](const auto& choice) { return choice.second; });
    command.add_option_function<std::string>(name, choose, help)
        ->check(CLI::IsMember(choices))
        ->default_str(initial->first);
}

/// An option that takes a finite number from `least` to `most`.
template <typename Number>
CLI::Option* add_number(CLI::App& command, const std::string& name, Number& value, double least, double most,
                        const std::string& help) {
    const auto take = [=, &value](const std::string& text) {
        const std::optional<double> number = parse_number(text);
        if (!number || *number < least || *number > most)
            throw CLI::ValidationError(name, fmt::format("expected a number from {} to {}", least, most));
        value = *number;
    };
    return command.add_option_function<std::string>(name, take, help)->type_name("NUMBER");
}

void add_content(CLI::App& command, CommonOptions& options) {
    command
        .add_option("--content", options.content.folders,
                    "A game, another folder, or a VPK, WAD or PAK to find content in")
        ->type_name("DIR")
        ->allow_extra_args(false);
    command.add_option("--fgd", options.content.fgds, "A game's entity classes, loaded on top of Sconce's")
        ->type_name("FILE")
        ->allow_extra_args(false);
}

void add_threads(CLI::App& command, CommonOptions& options) {
    command.add_option("--threads", options.threads, "How many threads work (default: all cores)")
        ->check(CLI::Range(1, 4096));
}

void add_baking(CLI::App& command, CommonOptions& options) {
    add_choice(command, "--quality", options.bake.quality,
               {{"draft", BakeQuality::draft}, {"normal", BakeQuality::normal}, {"final", BakeQuality::final}},
               "Of the bake");
    add_threads(command, options);
    command.add_flag_callback(
        "--no-cache", [&] { options.bake.use_cache = false; }, "Neither read nor write the bake cache");
}

void add_output(CLI::App& command, CommonOptions& options, const std::vector<std::string>& extensions) {
    const std::string kinds = fmt::format("{}", fmt::join(extensions, " or "));
    const auto check = [=](const std::string& file) {
        return std::ranges::find(extensions, extension_of(file)) != extensions.end()
                   ? ""
                   : "expected a name that ends in " + kinds;
    };
    command.add_option("-o,--output", options.output, "The " + kinds + " file to write")
        ->type_name("FILE")
        ->required()
        ->check(check);
}

void add_rendering(CLI::App& command, RenderOptions& render) {
    const auto add_camera = [&](const std::string& name, std::optional<Camera>& camera, const std::string& help) {
        const auto take = [&camera, name](const std::string& text) {
            const std::vector<double> n = parse_numbers(text).value_or(std::vector<double>());
            if (n.size() != 6)
                throw CLI::ValidationError(name, "expected six numbers in quotes: \"x y z pitch yaw roll\"");
            camera = {{n[0], n[1], n[2]}, {n[3], n[4], n[5]}};
        };
        command.add_option_function<std::string>(name, take, help);
    };
    const auto take_size = [&](const std::string& text) {
        const std::vector<std::string_view> sides = split(text, 'x');
        render.size = sides.size() == 2
                          ? glm::ivec2(parse_integer(sides[0]).value_or(0), parse_integer(sides[1]).value_or(0))
                          : glm::ivec2(0);
        if (render.size != glm::clamp(render.size, 1, largest_picture)) {
            throw CLI::ValidationError("--size",
                                       fmt::format("expected WIDTHxHEIGHT, each from 1 to {}", largest_picture));
        }
    };
    add_camera("--previous-camera", render.previous_camera, "Where it was 1/60 s before, for motion blur");
    add_camera("--camera", render.camera,
               "\"x y z pitch yaw roll\" (default: the player start, else a view of it all)");
    command.add_option_function<std::string>("--size", take_size, "In pixels")
        ->type_name("WxH")
        ->default_str("1280x720");
    add_number(command, "--fov", render.fov, 0.1, 179, "Horizontal field of view in degrees")->default_str("90");
    add_choice(command, "--preset", render.preset,
               {{"potato", Preset::potato},
                {"low", Preset::low},
                {"medium", Preset::medium},
                {"high", Preset::high},
                {"insane", Preset::insane}},
               "How much a frame may cost");
    add_choice(command, "--view", render.view,
               {{"lit", ViewMode::lit},
                {"light", ViewMode::light},
                {"textured", ViewMode::textured},
                {"wireframe", ViewMode::wireframe},
                {"direct", ViewMode::direct},
                {"indirect", ViewMode::indirect},
                {"basis0", ViewMode::basis0},
                {"basis1", ViewMode::basis1},
                {"basis2", ViewMode::basis2},
                {"luxels", ViewMode::luxels},
                {"false-colour", ViewMode::false_color},
                {"ambient-cubes", ViewMode::ambient_cubes},
                {"probes", ViewMode::probes},
                {"albedo", ViewMode::albedo},
                {"normals", ViewMode::normals},
                {"specular", ViewMode::specular},
                {"depth", ViewMode::depth},
                {"occlusion", ViewMode::occlusion},
                {"light-count", ViewMode::light_count},
                {"shadow-atlas", ViewMode::shadow_atlas}},
               "What to show");
    // In the order of Effect.
    static const std::vector<std::string> effects{"shadows", "mirror",      "fog",  "godrays", "bloom", "occlusion",
                                                  "focus",   "motion-blur", "fxaa", "grain",   "dither"};
    const auto switch_off = [&](const std::vector<std::string>& names) {
        for (const std::string& name : names)
            render.switched_off.insert(static_cast<Effect>(std::ranges::find(effects, name) - effects.begin()));
    };
    command
        .add_option_function<std::vector<std::string>>("--without", switch_off,
                                                       "Effects to leave out, parted by commas")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(CLI::IsMember(effects));
    add_number(command, "--scale", render.scale, 0.1, 2, "The scene is drawn at this share of the size")
        ->default_str("1");
    add_number(command, "--exposure", render.exposure, 0, 1e6,
               "A factor on linear light (default: automatic, settled)");
    add_number(command, "--time", render.time, 0, 1e9, "Seconds since the level started");
    command.add_option("--frames", render.frames, "Draw this many frames and keep the last")
        ->check(CLI::Range(1, 1'000'000));
    command.add_flag("--stats", render.stats, "Print the cost of the last frame as JSON");
}

void add_version(CLI::App& command) {
    command.set_version_flag("--version", "sconce " SCONCE_VERSION);
    for (CLI::App* inner : command.get_subcommands({})) add_version(*inner);
}

class CommandLine {
public:
    CommandLine() {
        app_.require_subcommand(0, 1);
        app_.add_option("level", options_.level, "A .vmf or .map to open in the editor")->type_name("FILE");
        add_content(app_, options_);

        add_command("info", "Count what a level holds", [this] {
            run_info(options_, json_);
        }).add_flag("--json", json_, "Print one JSON object");

        add_command("check", "List a level's problems; exits 1 if one is an error", [this] {
            sound_ = run_check(options_, json_);
        }).add_flag("--json", json_, "Print one JSON object");

        add_output(add_command("convert", "Load a level and save it as VMF", [this] { run_convert(options_); }),
                   options_, {".vmf"});

        add_baking(add_command("bake", "Bake a level into the cache and print the time of each stage",
                               [this] { run_bake(options_); }),
                   options_);

        CLI::App& meter =
            add_command("meter", "Print the baked light at points on faces", [this] { run_meter(options_, points_); });
        meter.add_option("--points", points_, "One 'x y z nx ny nz' to a line")->type_name("FILE")->required();
        add_baking(meter, options_);

        CLI::App& render =
            add_command("render", "Draw one frame of a level or a package", [this] { run_render(options_, render_); });
        add_output(render, options_, {".png", ".exr"});
        add_rendering(render, render_);
        add_baking(render, options_);

        CLI::App& ssbump = *app_.add_subcommand(
            "ssbump", "Make a self-shadowed bump map, a normal map and occlusion from a height map");
        ssbump.callback([this] { chosen_ = [this] { run_ssbump(options_, ssbump_, brightness_); }; });
        ssbump.add_option("heightmap", options_.level, "An 8- or 16-bit image")->type_name("FILE")->required();
        add_output(ssbump, options_, {".png"});
        add_number(ssbump, "--height", ssbump_.height, 0, 1024, "Of white above black, in texels")->default_str("16");
        add_number(ssbump, "--rays", ssbump_.rays, 1, 8192, "More give smoother shadows")->default_str("256");
        add_number(ssbump, "--sharpness", ssbump_.sharpness, 0.1, 64, "Higher gives harder shadows")->default_str("1");
        add_number(ssbump, "--smoothing", ssbump_.smoothing, 0, 8, "The radius of the bilateral filter, in texels")
            ->default_str("1");
        ssbump.add_flag("--tile,!--no-tile", ssbump_.tiling, "Whether the texture tiles (default: it does)");
        ssbump.add_option("--brightness", brightness_, "An image that multiplies the result")->type_name("FILE");
        add_threads(ssbump, options_);

        CLI::App& exporter = add_command("export", "Write the package that the runtime loads",
                                         [this] { run_export(options_, side_files_); });
        exporter.add_flag("--side-files", side_files_, "Also write the lightmaps as EXR and the grades as .cube");
        add_output(exporter, options_, {".glb"});
        add_baking(exporter, options_);

        add_content(*app_.add_subcommand("classes", "Print the entity reference as Markdown")->callback([this] {
            chosen_ = [this] { run_classes(options_); };
        }),
                    options_);

        add_grading();
        add_version(app_);
    }

    int run(int argc, const char* const* argv, const EditorStarter& start_editor) {
        try {
            app_.parse(argc, argv);
            // A mistyped subcommand must not pass for a level.
            if (!chosen_ && !options_.level.empty() && !options_.level.has_extension() &&
                !std::filesystem::exists(options_.level)) {
                throw CLI::ValidationError(options_.level, "this is neither a subcommand nor a level");
            }
        } catch (const CLI::ParseError& error) {
            return app_.exit(error) == 0 ? 0 : wrong_call;
        }
        for (const std::filesystem::path& folder : options_.content.folders) {
            if (!std::filesystem::exists(folder))
                throw InputError(folder, 0, "there is no such content folder or archive");
        }
        if (!chosen_) return start_editor(options_);
        chosen_();
        if (std::fflush(stdout) != 0) throw std::runtime_error("the results could not be written");
        return sound_ ? 0 : bad_input;
    }

private:
    CLI::App& add_command(const std::string& name, const std::string& help, const std::function<void()>& work) {
        CLI::App& command = *app_.add_subcommand(name, help);
        command.callback([this, work] { chosen_ = work; });
        command.add_option("level", options_.level, name == "render" ? "A .vmf, .map or .glb" : "A .vmf or .map")
            ->type_name("FILE")
            ->required();
        add_content(command, options_);
        return command;
    }

    void add_grading() {
        CLI::App& grade = *app_.add_subcommand("grade", "Convert and apply colour grades")->require_subcommand(1);
        const auto add = [&](const char* name, const char* help, auto work) -> CLI::App& {
            CLI::App& command = *grade.add_subcommand(name, help);
            command.callback([this, work] { chosen_ = [this, work] { work(grade_, options_.output); }; });
            command.add_option("grade", grade_.grade, "A .grade, a LUT, or Photoshop's or GIMP's curves or levels")
                ->type_name("FILE")
                ->required();
            command.add_option("--content", grade_.content, "A game, a folder or a VPK that has the grade's tables")
                ->type_name("DIR")
                ->allow_extra_args(false);
            command.add_option("--choose", grade_.choice,
                               "The layout or preset to read, by name or number (default: the likeliest)");
            return command;
        };
        CLI::App& bake = add("bake", "Write a grade as a table", run_grade_bake);
        add_output(bake, options_, {".cube", ".3dl", ".clf", ".raw", ".png", ".grade"});
        bake.add_option("--size", grade_.table.size,
                        "Entries along each axis (default: the grade's own, or the format's)")
            ->check(CLI::Range(2, 256));
        bake.add_option("--layout", grade_.table.layout,
                        "Of a .png (default: hald, or strip for a size that is no square)")
            ->check(CLI::IsMember({"hald", "strip", "strip-up", "tiles", "tiles-up"}));
        add_choice(bake, "--bits", grade_.table.bits, {{"8", 8}, {"16", 16}}, "Of a .png");

        CLI::App& apply = add("apply", "Grade a picture", run_grade_apply);
        apply.add_option("image", grade_.picture, "A PNG, JPEG, TGA, BMP or EXR")->type_name("FILE")->required();
        add_output(apply, options_, {".png", ".jpg", ".jpeg", ".tga", ".bmp", ".exr"});
    }

    CLI::App app_{"Sconce, a level and look-dev editor. With no subcommand it opens its window.", "sconce"};
    std::function<void()> chosen_;
    CommonOptions options_;
    RenderOptions render_;
    std::filesystem::path points_;
    SsbumpOptions ssbump_;
    GradeOptions grade_;
    std::filesystem::path brightness_;
    bool json_ = false;
    bool side_files_ = false;
    bool sound_ = true;
};

/// An exception in a thread that a library started, or out of a destructor, reaches no handler.
[[noreturn]] void exit_on_exception() {
    if (!std::current_exception()) std::abort();
    std::fprintf(stderr, "sconce: %s\n", describe_failure(std::current_exception()));
    std::_Exit(bad_input);
}

}  // namespace

int run_command_line(int argc, const char* const* argv, const EditorStarter& start_editor) {
    std::set_terminate(exit_on_exception);
    exit_on_crash_for_memory(nullptr);
    try {
        return CommandLine().run(argc, argv, start_editor);
    } catch (const InputError& error) {
        fmt::print(stderr, "{}\n", error.what());
    } catch (const UnfitOptions& error) {
        fmt::print(stderr, "sconce: {}\n", error.what());
        return wrong_call;
    } catch (const std::exception& error) {
        fmt::print(stderr, "sconce: {}\n", describe_failure(error));
    }
    return bad_input;
}

}  // namespace sconce
