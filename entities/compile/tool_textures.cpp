#include "entities/compile/tool_textures.h"

#include <algorithm>
#include <array>

#include "entities/base/text.h"

namespace sconce {
namespace {

struct ToolRule {
    std::string_view prefix;
    SurfaceRole role;
    glm::u8vec3 color;
};

constexpr glm::u8vec3 yellow{214, 180, 60};
constexpr glm::u8vec3 blue{120, 190, 235};
constexpr glm::u8vec3 red{200, 70, 70};
constexpr glm::u8vec3 orange{230, 140, 40};
constexpr glm::u8vec3 violet{160, 100, 210};
constexpr glm::u8vec3 green{90, 190, 120};
constexpr glm::u8vec3 black{0, 0, 0};

/// Names under "tools/". The first match counts.
constexpr std::array<ToolRule, 12> source_rules{{
    {"toolsnodraw", SurfaceRole::nodraw, yellow},
    {"toolsskybox", SurfaceRole::sky, blue},
    {"toolsblocklight", SurfaceRole::block_light, yellow},
    {"toolsskip", SurfaceRole::skip, green},
    {"toolstrigger", SurfaceRole::volume, orange},
    {"toolshint", SurfaceRole::volume, violet},
    {"toolsclip", SurfaceRole::volume, red},
    {"toolsplayerclip", SurfaceRole::volume, red},
    {"toolsnpcclip", SurfaceRole::volume, red},
    {"toolsblack", SurfaceRole::drawn, black},
    {"toolsnolight", SurfaceRole::drawn, black},
    {"", SurfaceRole::volume, green},  // invisible, origin, block_los, areaportal, occluder, and each game's own
}};

/// Whole names in any folder, apart from "sky", which is a prefix.
constexpr std::array<ToolRule, 9> quake_rules{{
    {"sky", SurfaceRole::sky, blue},
    {"caulk", SurfaceRole::nodraw, yellow},
    {"nodraw", SurfaceRole::nodraw, yellow},
    {"skip", SurfaceRole::nodraw, yellow},  // Solid in Quake, unlike Source's.
    {"hintskip", SurfaceRole::skip, green},
    {"clip", SurfaceRole::volume, red},
    {"trigger", SurfaceRole::volume, orange},
    {"hint", SurfaceRole::volume, violet},
    {"origin", SurfaceRole::volume, green},
}};

std::string_view base_name(std::string_view key) {
    return key.substr(key.rfind('/') + 1);
}

const ToolRule* find_rule(std::string_view key, Dialect dialect) {
    const std::string_view name = base_name(key);
    if (key.starts_with("tools/") && !name.starts_with("toolswhite")) {
        for (const ToolRule& rule : source_rules) {
            if (name.starts_with(rule.prefix)) return &rule;
        }
    }
    if (dialect != Dialect::quake) return nullptr;
    for (const ToolRule& rule : quake_rules) {
        if (rule.role == SurfaceRole::sky ? name.starts_with(rule.prefix) : name == rule.prefix) return &rule;
    }
    // Quake 3 keeps its skies in folders of their own, and nothing under common/ is drawn.
    if (key.starts_with("skies/")) return quake_rules.data();
    if (key.starts_with("common/")) return name.find("caulk") != name.npos ? &quake_rules[1] : &source_rules.back();
    return nullptr;
}

template <typename Paint>
ImagePtr painted(int size, const Paint& paint) {
    Image image{size, size, std::vector<glm::u8vec4>(static_cast<std::size_t>(size) * size)};
    for (int y = 0; y < size; ++y) {
        for (int x = 0; x < size; ++x) image.at(x, y) = glm::u8vec4(paint(x, y), 255);
    }
    return std::make_shared<const Image>(std::move(image));
}

}  // namespace

std::optional<Material> tool_material(std::string_view key, Dialect dialect) {
    if (base_name(key) == "__tb_empty") {  // TrenchBroom's name for a face that has no texture yet.
        Material blank = missing_material(std::string(key));
        blank.missing = false;
        return blank;
    }
    const ToolRule* rule = find_rule(key, dialect);
    if (rule == nullptr) return std::nullopt;
    const auto stripes = [&](int x, int y) { return glm::vec3(rule->color) * ((x + y) % 64 < 32 ? 1.0F : 0.85F); };
    Material material = make_material(std::string(key), painted(64, stripes));
    material.role = rule->role;
    material.unlit = rule->role == SurfaceRole::drawn;
    material.reflectivity = glm::vec3(0);
    return material;
}

void apply_quake_naming(Material& material) {
    const std::string_view name = base_name(material.name);
    material.pixelated = !material.missing && material.albedo->width <= 256;
    material.masked |= name.starts_with('{');
    if (name.starts_with('*') || name.starts_with('#')) material.liquid = material.unlit = true;
}

Material missing_material(std::string name) {
    static const ImagePtr grid = painted(128, [](int x, int y) {
        const bool major = x % 127 == 0 || y % 127 == 0;
        return glm::vec3(major ? 138 : (x % 64 == 0 || y % 64 == 0) ? 152 : 168);
    });
    static const Material grey = make_material("", grid);
    Material material = grey;
    material.name = std::move(name);
    material.missing = true;
    if (has_prefix(material.name, "glass/")) {  // Where Source's games keep windows, which must not shut the light out.
        material.blending = Blending::translucent;
        material.opacity = missing_pane_opacity;
    }
    return material;
}

glm::vec3 quake_emission(const Material& material, double light) {
    const glm::vec3 color = glm::max(material.reflectivity, 1e-4F);
    return color / std::max({color.r, color.g, color.b}) * static_cast<float>(std::min(light / 128 / (100 * 100), 1e9));
}

}  // namespace sconce
