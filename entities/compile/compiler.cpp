#include "entities/compile/compiler.h"

#include <algorithm>
#include <utility>

#include "entities/base/text.h"
#include "entities/compile/compile_entity.h"
#include "entities/compile/controllers.h"
#include "entities/compile/instances.h"
#include "entities/compile/key_reader.h"
#include "entities/compile/quake_lights.h"
#include "entities/compile/source_lights.h"
#include "entities/scene/stand_in.h"

namespace sconce {
namespace {

constexpr float source_eye_height = 64;
constexpr float quake_eye_height = 22;
/// Quake's textures are far darker than Source's, and its players turn the brightness up.
constexpr float quake_most_exposure = 8;
/// Source's, in a level that was not made for HDR.
constexpr float usual_bloom = 0.3F;

bool same_props(const Shape& a, const Shape& b) {
    const auto only_props = [](const Shape& shape) { return shape.brushes.empty() && shape.curved.empty(); };
    return only_props(a) && only_props(b) && a.props == b.props;
}

bool shows_sky(const Shape& shape) {
    return std::ranges::any_of(shape.brushes, [](const Brush& brush) {
        return std::ranges::any_of(brush.faces,
                                   [](const Face& face) { return face.material->role == SurfaceRole::sky; });
    });
}

bool glows(const Shape& shape) {
    const auto face_glows = [](const auto& face) { return face.material->glows(); };
    return std::ranges::any_of(shape.curved, face_glows) || std::ranges::any_of(shape.brushes, [&](const Brush& brush) {
               return std::ranges::any_of(brush.faces, face_glows);
           });
}

std::shared_ptr<const DisplayLut> compile_display(const KeyReader& world) {
    const std::string view = world.text("display_view");
    try {
        if (!view.empty() && !same_name(view, "source")) return world.context().assets.display(view);
    } catch (const InputError& error) {
        world.context().warnings.add({world.context().file, world.line("display_view"),
                                      fmt::format("the display '{}' is not used: {}", view, error.diagnostic().cause)});
    }
    return nullptr;
}

}  // namespace

Compiler::Compiler(const EntityClasses& classes, AssetSource& assets, Warnings& warnings, std::string file)
    : classes_(classes),
      assets_(assets),
      warnings_(warnings),
      file_(std::move(file)),
      materials_(assets, warnings, Dialect::source) {}

SceneChanges Compiler::compile(const Level& level, Scene& scene) {
    materials_ = MaterialTable(assets_, warnings_, level.dialect());
    // An update that threw may have left any of these half done.
    effects_.clear();
    tied_solids_.clear();
    instanced_.clear();
    instanced_in_all_ = 0;
    scene.lighting.glowing_faces = false;
    std::set<ObjectId> everything = all_parts(scene);
    for (const auto& [id, state] : owners_) everything.insert(id);
    for (const auto& [id, object] : level.objects()) everything.insert(everything.end(), id);
    return update(level, std::move(everything), scene);
}

SceneChanges Compiler::update(const Level& level, std::set<ObjectId> changed, Scene& scene) {
    if (level.dialect() != materials_.dialect()) return compile(level, scene);
    const CompileContext context{classes_, assets_, materials_, warnings_, level, file_};
    const bool entities_changed = add_dependents(level, changed);

    SceneChanges changes;
    bool sky_changed = false;  // A Quake 3 sky brings its sun.
    bool glow_removed = false;
    bool glow_added = false;
    for (const ObjectId id : changed) {
        Shape shape = compile_object(id, context);
        const auto old = scene.parts.find(id);
        if (old == scene.parts.end() ? shape.empty() : same_props(*old->second.shape, shape)) continue;
        sky_changed |= context.dialect() == Dialect::quake &&
                       (shows_sky(shape) || (old != scene.parts.end() && shows_sky(*old->second.shape)));
        glow_removed |= old != scene.parts.end() && glows(*old->second.shape);
        glow_added |= glows(shape);
        if (shape.empty()) {
            scene.parts.erase(old);
        } else {
            scene.parts[id] = stand_in(std::move(shape), old != scene.parts.end() ? &old->second : nullptr);
        }
        changes.insert(changes.end(), id);
    }
    if (glow_added || glow_removed) {
        scene.lighting.glowing_faces =
            glow_added || std::ranges::any_of(scene.parts, [](const auto& part) { return glows(*part.second.shape); });
    }
    if (entities_changed || sky_changed) gather_effects(context, scene);
    scene.sky.clouds = materials_.cloud_layers();
    return changes;
}

std::set<ObjectId> Compiler::forget_asset(std::string_view name, const Scene& scene) {
    constexpr std::string_view folder = "materials/";
    const MaterialPtr old = name.starts_with(folder)
                                ? materials_.forget(name.substr(folder.size(), name.rfind('.') - folder.size()))
                                : nullptr;
    const auto uses_it = [&](const auto& face) { return old && face.material->name == old->name; };
    std::set<ObjectId> users;
    for (const auto& [id, part] : scene.parts) {
        if (std::ranges::any_of(part.shape->curved, uses_it) ||
            std::ranges::any_of(part.shape->brushes,
                                [&](const Brush& brush) { return std::ranges::any_of(brush.faces, uses_it); }))
            users.insert(users.end(), id);
    }
    return users;
}

std::vector<Diagnostic> Compiler::warnings_of(const Level& level, ObjectId id) {
    Warnings warnings;
    Shape shape;
    Effects effects;
    int objects_left = max_instanced_objects - instanced_in_all_ + (instanced_.contains(id) ? instanced_[id] : 0);
    compile_entity(id, *level.find<Entity>(id), {classes_, assets_, materials_, warnings, level, file_}, shape, effects,
                   objects_left);
    return warnings.take();
}

const Effects* Compiler::effects_of(ObjectId entity) const {
    const auto found = effects_.find(entity);
    return found == effects_.end() ? nullptr : &found->second;
}

/// Returns whether any entity is among the changes.
bool Compiler::add_dependents(const Level& level, std::set<ObjectId>& changed) {
    std::set<ObjectId> dependents;
    bool entities_changed = false;
    // Triggers, volumes and movers take their shape from their solids, of which one may just have gone.
    std::set<ObjectId> reshaped;
    for (const ObjectId id : changed) {
        if (const auto old = tied_solids_.extract(id)) reshaped.insert(old.mapped());
        const auto* solid = level.find<Solid>(id);
        if (solid != nullptr && solid->owner != ObjectId::world) reshaped.insert(tied_solids_[id] = solid->owner);
    }
    changed.merge(reshaped);
    for (const ObjectId id : changed) {
        const auto* entity = level.find<Entity>(id);
        entities_changed |= entity != nullptr || owners_.erase(id) > 0;
        if (entity == nullptr) continue;
        const OwnerState state{SolidTraits::of(*entity, materials_.dialect()), !entity->hidden};
        if (std::exchange(owners_[id], state) != state)
            dependents.insert(level.solids_of(id).begin(), level.solids_of(id).end());
    }
    if (!entities_changed) return false;

    // A light may aim at another entity, and Quake's lights read keys of the world.
    const bool world_changed = changed.contains(ObjectId::world);
    for (const auto& [id, effects] : effects_) {
        const auto* entity = level.find<Entity>(id);
        if (entity != nullptr && entity->is_light() && (world_changed || entity->find("target"))) dependents.insert(id);
    }
    for (const auto& [id, state] : owners_) {
        if (!level.find<Entity>(id)->value("lightingorigin").empty()) dependents.insert(id);
    }
    changed.merge(dependents);
    return true;
}

Shape Compiler::compile_object(ObjectId id, const CompileContext& context) {
    Shape shape;
    effects_.erase(id);
    if (const auto old = instanced_.extract(id)) instanced_in_all_ -= old.mapped();
    if (!context.level.is_shown(id)) return shape;
    if (const auto* solid = context.level.find<Solid>(id)) {
        compile_solid(*solid, owners_.at(solid->owner).traits, context, shape);
    } else {
        Effects effects;
        const int allowed = max_instanced_objects - instanced_in_all_;
        int objects_left = allowed;
        compile_entity(id, *context.level.find<Entity>(id), context, shape, effects, objects_left);
        if (objects_left < allowed) instanced_in_all_ += instanced_[id] = allowed - objects_left;
        if (limit_)
            std::erase_if(effects.lights, [&](const Light& light) {
                return light.kind != Light::Kind::sun && !limit_->contains(light.position);
            });
        for (Light& light : effects.lights) light.entity = id;
        for (DynamicLight& light : effects.dynamic_lights) light.entity = id;
        if (effects.daylight) effects.daylight->sun.entity = id;
        for (GradeZone& zone : effects.grades) zone.entity = id;
        for (Actor& actor : effects.actors) actor.entity = id;
        effects_[id] = std::move(effects);
    }
    if (limit_ && !limit_->overlaps(shape.bounds())) shape = {};
    return shape;
}

void Compiler::gather_effects(const CompileContext& context, Scene& scene) const {
    Effects all;
    for (const auto& [id, effects] : effects_) all.append(effects);

    std::set<std::string_view> wired;
    for (const Actor& actor : all.actors) {
        for (const Wire& wire : actor.wires) wired.insert(wire.target);
    }
    for (Light& light : all.lights) {
        Switching& switching = light.switching;
        switching.layered |=
            std::ranges::any_of(wired, [&](std::string_view target) { return is_named_by(switching.name, target); });
        if (!switching.layered) switching = {};
    }
    scene.lighting = {.lights = std::move(all.lights), .glowing_faces = scene.lighting.glowing_faces};
    scene.probes = std::move(all.probes);
    scene.sky = {};
    scene.eye_height = source_eye_height;
    scene.ambience = {.lights = std::move(all.dynamic_lights),
                      .fog_volumes = std::move(all.fog_volumes),
                      .godrays = std::move(all.godrays),
                      .tonemap = {.bloom = usual_bloom}};
    for (int id = 0; DynamicLight & light : scene.ambience.lights) light.id = id++;
    if (context.dialect() == Dialect::quake) {
        scene.lighting.quake = compile_quake_lighting(KeyReader(context.level.world(), context));
        scene.sky = sky_for({.sun = {.color = glm::vec3(0)}, .sky_light = {0.10F, 0.12F, 0.16F}});
        std::vector<Light>& lights = scene.lighting.lights;
        // A sun of the level's own takes the place of its sky's.
        if (!all.daylight && std::ranges::count(lights, Light::Kind::sun, &Light::kind) == 0)
            std::ranges::copy(compile_shader_suns(context), std::back_inserter(lights));
        scene.eye_height = quake_eye_height;
        scene.ambience.tonemap = {.most = quake_most_exposure};
    }
    if (all.daylight) {
        scene.lighting.lights.push_back(all.daylight->sun);
        scene.lighting.sky_light = all.daylight->sky_light;
        scene.sky = sky_for(*all.daylight);
    }
    apply_controllers(all.controllers, scene.ambience);
    for (Godrays& rays : scene.ambience.godrays) {
        if (rays.source != Godrays::Source::sun || rays.position != glm::vec3(0)) continue;
        const auto sun = std::ranges::find(scene.lighting.lights, Light::Kind::sun, &Light::kind);
        rays.position = sun != scene.lighting.lights.end() ? -sun->direction : glm::vec3(0, 0, 1);
    }
    try {
        scene.sky.box = assets_.sky_box(std::string(context.level.world().value("skyname")));
    } catch (const InputError& error) {
        warnings_.add(error.diagnostic());
    }

    scene.grades = std::move(all.grades);
    scene.display = compile_display(KeyReader(context.level.world(), context));
    scene.actors = std::move(all.actors);
    apply_first_inputs(scene);
    scene.player_start.reset();
    if (all.start) scene.player_start = {all.start->origin + glm::dvec3(0, 0, scene.eye_height), all.start->angles};
}

}  // namespace sconce
