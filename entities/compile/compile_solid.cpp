#include "entities/compile/compile_solid.h"

#include <fmt/core.h>

#include <algorithm>

#include "entities/base/text.h"
#include "entities/level/file_ids.h"
#include "entities/level/quake_surface.h"

namespace sconce {
namespace {

constexpr double patch_luxel_size = 16;

MaterialPtr material_of(std::string_view name, int line, SolidTraits traits, const CompileContext& context) {
    return context.materials.get(traits.volume ? "tools/toolstrigger" : name, context.file, line);
}

/// Quake 2 makes a face see-through by a flag. By another it gives light, with a strength for each square unit.
MaterialPtr with_surface_flags(MaterialPtr material, const Side& side, const Plane& plane,
                               const CompileContext& context) {
    constexpr double direct_scale = 0.4;  // Its compiler's default.
    if (material->role != SurfaceRole::drawn) return material;
    const QuakeSurface surface = QuakeSurface::of(side);
    if (surface.opacity() < 1) material = context.materials.translucent(material, surface.opacity());
    if (!surface.has(QuakeSurface::light) || surface.value <= 0) return material;
    const glm::dvec3 texels = glm::cross(glm::dvec3(side.texture.u.equation()), glm::dvec3(side.texture.v.equation()));
    const double repeat_area =
        material->size().x * material->size().y / std::max(std::abs(glm::dot(texels, plane.normal)), 1e-6);
    return context.materials.glowing(material, std::round(surface.value * direct_scale * repeat_area));
}

Solidity solidity_of(const std::vector<Face>& faces, SolidTraits traits) {
    const auto any = [&](const auto& test) {
        return std::ranges::any_of(faces, [&](const Face& face) { return test(*face.material); });
    };
    if (any([](const Material& material) { return material.see_through(); })) return Solidity::clear;
    if (!any([](const Material& material) { return material.role != SurfaceRole::skip; })) return Solidity::clear;
    const bool shadow_only = any([](const Material& material) { return material.role == SurfaceRole::block_light; });
    return shadow_only ? std::min(traits.solidity, Solidity::shadow) : traits.solidity;
}

bool is_liquid(const Material& material) {
    return material.liquid || material.blending == Blending::water;
}

/// Of the materials that only mark a space, the name alone tells which are walls.
bool stops_player(const Material& material) {
    if (material.role == SurfaceRole::skip || material.role == SurfaceRole::block_light) return false;
    if (material.role != SurfaceRole::volume) return !is_liquid(material);
    const auto has = [&](std::string_view word) { return material.name.find(word) != std::string::npos; };
    return has("invisible") ||
           (has("clip") && !has("npc") && !has("monster") && !has("bot") && !has("weap") && !has("grenade"));
}

void add_curved(Shape& shape, CurvedFace face, SolidTraits traits, int line, const CompileContext& context) {
    const Bounds world{glm::dvec3(-world_extent), glm::dvec3(world_extent)};
    if (!std::ranges::all_of(face.grid.points, [&](const auto& point) { return world.contains(point.position); })) {
        context.warn(line, "the curved surface reaches beyond the world; it is left out");
        return;
    }
    face.blocks_light =
        traits.solidity != Solidity::clear && !face.material->see_through() && face.material->role != SurfaceRole::skip;
    face.stops_player = !traits.passable && stops_player(*face.material);
    shape.curved.push_back(std::move(face));
}

}  // namespace

SolidTraits SolidTraits::of(const Entity& owner, Dialect dialect) {
    const std::string name = to_lower(owner.classname());
    const int shadow = parse_integer(owner.value("_shadow")).value_or(0);
    if (name.starts_with("trigger_") || name.ends_with("_volume") || name.starts_with("func_areaportal") ||
        name == "func_occluder" || name == "func_viscluster" || name == "func_ladder") {
        return {Solidity::clear, true, true};
    }
    const bool passable =
        name.ends_with("_illusionary") || name.starts_with("func_water") || name.starts_with("func_dust");
    if (dialect == Dialect::quake && shadow < 0) return {Solidity::clear, false, passable};
    if (name == "worldspawn" || name == "func_group") return {Solidity::seal};
    if (name.starts_with("func_detail")) return {Solidity::fixed, false, passable};
    const bool casts = shadow > 0 || parse_integer(owner.value("vrad_brush_cast_shadows")).value_or(0) != 0;
    return {casts ? Solidity::shadow : Solidity::clear, false, passable};
}

void compile_solid(const Solid& solid, SolidTraits traits, const CompileContext& context, Shape& shape) {
    const int line = line_of(solid.source);
    if (solid.patch) {
        const MaterialPtr material = material_of(solid.patch->material, line, traits, context);
        add_curved(shape, {tessellate(*solid.patch), material, patch_luxel_size}, traits, line, context);
        return;
    }
    Polyhedron body = solid.polyhedron();
    if (!body.valid()) {
        context.warn(line,
                     fmt::format("solid {} {}; it is left out", format_file_id(solid.file_id), describe(body.fault)));
        return;
    }

    // A solid with a displacement keeps only its displaced sides.
    const bool displaced = solid.has_displacement();
    Brush brush{.bounds = body.bounds};
    for (int i = 0; i < std::ssize(solid.sides); ++i) {
        const Side& side = solid.sides[i];
        if (body.faces[i].empty() || (displaced && !side.displacement)) continue;
        const int side_line = line_of(side.source);
        const MaterialPtr material =
            with_surface_flags(material_of(side.material, side_line, traits, context), side, body.planes[i], context);
        const double luxel_size = std::max(side.lightmap_scale, 1);
        if (!displaced) {
            brush.faces.push_back({std::move(body.faces[i]), body.planes[i],
                                   side.texture.u.equation() / material->size().x,
                                   side.texture.v.equation() / material->size().y, material, luxel_size, i,
                                   side.file_id, side.smoothing_groups});
        } else if (auto grid = displaced_surface(*side.displacement, body.faces[i], side.texture, material->size())) {
            add_curved(shape, {std::move(*grid), material, luxel_size, i}, traits, side_line, context);
        } else {
            context.warn(side_line, "a displacement needs a side with four corners; it is left out");
        }
    }
    const QuakeContents contents = QuakeContents::of(solid);
    brush.solidity = contents.blocks_light ? solidity_of(brush.faces, traits) : Solidity::clear;
    // Where the holes of a missing texture are is not known, and it must not shut the light out.
    const auto has_holes = [](const Face& face) { return face.material->masked && !face.material->missing; };
    brush.cutout = traits.solidity != Solidity::clear && std::ranges::any_of(brush.faces, has_holes);
    const auto material = [](const Face& face) -> const Material& { return *face.material; };
    brush.stops_player = !traits.passable && contents.stops_player &&
                         std::ranges::any_of(brush.faces, stops_player, material) &&
                         std::ranges::none_of(brush.faces, is_liquid, material);
    if (!displaced) shape.brushes.push_back(std::move(brush));
}

}  // namespace sconce
