#include "colorgrade/display_views.h"

#include <strings.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <string_view>

#include "colorgrade/ocio_lut.h"
#include "colorgrade/ocio_support.h"

namespace sconce {

namespace {

struct NamedView {
    std::string name;
    std::string display;
    std::string view;
};

/// Null without $OCIO.
ocio::ConstConfigRcPtr users_config() {
    const char* file = std::getenv("OCIO");
    return file != nullptr && *file != 0 ? ocio::Config::CreateFromFile(file) : nullptr;
}

std::vector<NamedView> views_of(const ocio::ConstConfigRcPtr& config) {
    std::vector<NamedView> views;
    for (int d = 0; config && d < config->getNumDisplays(); ++d) {
        const std::string display = config->getDisplay(d);
        for (int v = 0; v < config->getNumViews(display.c_str()); ++v) {
            const char* view = config->getView(display.c_str(), v);
            views.push_back({display + " / " + view, display, view});
        }
    }
    return views;
}

/// From the primaries of sRGB to those of ACES2065-1, with Bradford's change of white.
ocio::TransformRcPtr to_aces() {
    constexpr std::array<double, 16> rows{0.4396329819,
                                          0.3829886982,
                                          0.1773783199,
                                          0,  //
                                          0.0897764430,
                                          0.8134394287,
                                          0.0967841283,
                                          0,  //
                                          0.0175411704,
                                          0.1115465533,
                                          0.8709122763,
                                          0,  //
                                          0,
                                          0,
                                          0,
                                          1};
    const ocio::MatrixTransformRcPtr matrix = ocio::MatrixTransform::Create();
    matrix->setMatrix(rows.data());
    return matrix;
}

ocio::ConstProcessorRcPtr built_in_aces() {
    const ocio::GroupTransformRcPtr steps = ocio::GroupTransform::Create();
    steps->appendTransform(to_aces());
    for (const char* style :
         {"ACES-OUTPUT - ACES2065-1_to_CIE-XYZ-D65 - SDR-VIDEO_1.0", "DISPLAY - CIE-XYZ-D65_to_sRGB"}) {
        const ocio::BuiltinTransformRcPtr step = ocio::BuiltinTransform::Create();
        step->setStyle(style);
        steps->appendTransform(step);
    }
    return ocio::Config::CreateRaw()->getProcessor(steps);
}

/// No role stands for linear sRGB, so it is looked for under its usual names, and then reached through ACES.
ocio::ConstProcessorRcPtr processor_of(const ocio::Config& config, const NamedView& view) {
    constexpr std::array sources{
        "lin_rec709",       "lin_srgb",    "Linear Rec.709 (sRGB)", "Linear Rec.709", "Utility - Linear - sRGB",
        "aces_interchange", "scene_linear"};
    const auto* source =
        std::ranges::find_if(sources, [&](const char* name) { return config.getColorSpace(name) != nullptr; });
    if (source == sources.end())
        throw LutError("the config in $OCIO has no linear sRGB space and no scene_linear role", 0);
    const ocio::GroupTransformRcPtr steps = ocio::GroupTransform::Create();
    if (std::string_view(*source) == "aces_interchange") steps->appendTransform(to_aces());
    const ocio::DisplayViewTransformRcPtr shown = ocio::DisplayViewTransform::Create();
    shown->setSrc(*source);
    shown->setDisplay(view.display.c_str());
    shown->setView(view.view.c_str());
    steps->appendTransform(shown);
    return config.getProcessor(steps);
}

}  // namespace

std::vector<std::string> display_views() {
    const PlainLocale plain;
    std::vector<std::string> names{"aces"};
    try {
        for (const NamedView& view : views_of(users_config())) names.push_back(view.name);
    } catch (const ocio::Exception& error) {
        throw_if_out_of_memory(error);
        throw LutError(error.what(), 0);
    }
    return names;
}

ColorTable display_transform(const std::string& view) {
    const PlainLocale plain;
    try {
        if (strcasecmp(view.c_str(), "aces") == 0) return table_of(*built_in_aces());
        const ocio::ConstConfigRcPtr config = users_config();
        for (const NamedView& known : views_of(config)) {
            if (strcasecmp(view.c_str(), known.name.c_str()) == 0) return table_of(*processor_of(*config, known));
        }
        throw LutError(
            config ? "the config in $OCIO has no such view" : "it is not \"aces\", and $OCIO names no config", 0);
    } catch (const ocio::Exception& error) {
        throw_if_out_of_memory(error);
        throw LutError(error.what(), 0);
    }
}

DisplayLut bake_display(const ColorTable& transform) {
    // Four entries to a stop. One is at 1, where a view with no tone curve has its corner.
    DisplayLut display{-10, 6, Lut::identity(65)};
    for (glm::vec3& entry : display.table.entries)
        entry = glm::exp2(display.low + entry * (display.high - display.low)) - std::exp2(display.low);
    transform.apply(display.table.entries);
    for (glm::vec3& entry : display.table.entries)
        entry = glm::clamp(glm::mix(entry, glm::vec3(0), glm::isnan(entry)), -1.0F, 2.0F);
    return display;
}

glm::vec3 apply_display(const DisplayLut& display, const glm::vec3& light) {
    const glm::vec3 stops = glm::log2(glm::max(light, 0.0F) + std::exp2(display.low));
    return glm::clamp(display.table.apply((stops - display.low) / (display.high - display.low)), 0.0F, 1.0F);
}

}  // namespace sconce
