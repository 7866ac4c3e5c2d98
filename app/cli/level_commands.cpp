// The subcommands that draw nothing.

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "app/cli/console.h"
#include "app/project/side_files.h"
#include "io/files/points_file.h"
#include "io/files/read_file.h"
#include "io/files/write_file.h"
#include "io/package/package.h"
#include "lighting/meter.h"

namespace sconce {

void run_info(const CommonOptions& options, bool json) {
    Project project(options.level, options.content);
    print_warnings(project.warnings());
    const LevelCounts counts = count_objects(project.level());
    std::vector<std::string> lines;
    for (const auto& [name, count] : {std::pair{"brushes", counts.brushes},
                                      {"faces", counts.faces},
                                      {"displacements", counts.displacements},
                                      {"patches", counts.patches},
                                      {"entities", counts.entities},
                                      {"lights", counts.lights}}) {
        lines.push_back(json ? fmt::format(R"("{}": {})", name, count) : fmt::format("{:<14}{}", name, count));
    }
    json ? fmt::print("{{{}}}\n", fmt::join(lines, ", ")) : fmt::print("{}\n", fmt::join(lines, "\n"));
}

bool run_check(const CommonOptions& options, bool json) {
    Project project(options.level, options.content);
    project.compile();
    if (!project.scene().dark()) bake_for_check(project);
    const Problems problems = project.check();
    nlohmann::ordered_json list = nlohmann::json::array();
    for (const Problem& problem : problems) {
        const char* severity = problem.severity == Problem::Severity::error ? "error" : "warning";
        list.push_back({{"severity", severity},
                        {"kind", problem.kind},
                        {"file", options.level},
                        {"line", problem.line},
                        {"message", problem.message}});
        if (!json)
            fmt::print(
                "{}\n",
                Diagnostic{options.level, problem.line, fmt::format("{}: {}", severity, problem.message)}.text());
    }
    if (json)
        fmt::print("{}\n", nlohmann::ordered_json{{"problems", list}}.dump(2, ' ', false,
                                                                           nlohmann::json::error_handler_t::replace));
    if (!json && problems.empty()) fmt::print("No problems found.\n");
    return problems.empty() || problems[0].severity != Problem::Severity::error;
}

void run_convert(const CommonOptions& options) {
    Project project(options.level, options.content);
    print_warnings(project.warnings());
    project.save(options.output);
}

void run_bake(const CommonOptions& options) {
    Project project(options.level, options.content);
    const BakeReport report = bake_on_console(project, options);
    double total = 0;
    for (const auto& [name, seconds] : report.stages) {
        fmt::print("{:<10}{:8.3f} s\n", name, seconds);
        total += seconds;
    }
    fmt::print("{:<10}{:8.3f} s\n{} luxels, ", "total", total, report.counts.luxels);
    report.from_cache ? fmt::print("from the cache\n")
                      : fmt::print("{} patches, {} bounce rays\n", report.counts.patches, report.counts.rays);
}

void run_meter(const CommonOptions& options, const std::filesystem::path& points) {
    Project project(options.level, options.content);
    const std::vector<SurfacePoint> places = parse_points(read_text(points), points);
    bake_on_console(project, options);
    const LightMeter meter(project.scene());
    for (const auto& [position, normal, line] : places) {
        const std::optional<glm::vec3> reading = meter.read(position, normal);
        if (!reading) project.warnings().add({points, line, "no lit face is there, so it reads 0"});
        const glm::vec3 light = reading.value_or(glm::vec3(0));
        fmt::print("{:.6g} {:.6g} {:.6g}\n", light.r, light.g, light.b);
    }
    print_warnings(project.warnings());
}

void run_ssbump(const CommonOptions& options, const SsbumpOptions& ssbump, const std::filesystem::path& brightness) {
    const ThreadLimit limit(options.threads);
    const GreyImage tones = brightness.empty() ? GreyImage() : read_grey_image(brightness);
    write_bump_maps(make_bump_maps(read_grey_image(options.level), brightness.empty() ? nullptr : &tones, ssbump, {}),
                    options.output);
}

void run_export(const CommonOptions& options, bool side_files) {
    Project project(options.level, options.content);
    bake_on_console(project, options);
    write_atomically(options.output, encode_package(project.scene()));
    if (!side_files) return;
    for (const std::filesystem::path& file : write_side_files(project.scene(), options.output))
        fmt::print("{}\n", file.string());
}

}  // namespace sconce
