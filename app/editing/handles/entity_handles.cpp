#include "app/editing/handles/entity_handles.h"

#include "app/editing/handles/motion.h"
#include "app/editing/picking.h"
#include "entities/base/text.h"
#include "entities/edit/entities.h"
#include "entities/geometry/angles.h"
#include "entities/scene/arrival.h"

namespace sconce {
namespace {

constexpr Color guide{255, 225, 150, 255};
constexpr Overlay::Pen guide_pen{palette::faded(guide, 170), 1, 0.25F};
/// A lamp's range ends where it gives this much light.
constexpr double range_level = 0.1;
constexpr double aim_length = 128;

struct ConeKeys {
    const char* inner;
    const char* outer;
    double factor;  ///< 2 if they hold whole widths.
};

class EntityHandles {
public:
    EntityHandles(Workspace& workspace, ObjectId id, const Projection& view, Handles& handles, Sketch& sketch)
        : workspace_(workspace),
          id_(id),
          entity_(*workspace.level().find<Entity>(id)),
          class_(workspace.class_of(entity_)),
          origin_(entity_.origin()),
          view_(view),
          handles_(handles),
          sketch_(sketch) {}

    void add_all() {
        if (class_ != nullptr) {
            for (const std::string& key : class_->sphere_keys) add_radius_key(key);
            if (class_->box_keys.size() == 2) add_box_keys(class_->box_keys[0], class_->box_keys[1]);
        }
        const Effects* effects = workspace_.project().compiler().effects_of(id_);
        if (effects == nullptr || !entity_.is_light()) return add_facing();
        for (const DynamicLight& lamp : effects->dynamic_lights) {
            if (!lamp.cone) return;
            const Light light{
                .kind = Light::Kind::spot, .direction = rotation_from_angles(lamp.angles)[0], .cone = *lamp.cone};
            add_aim(light);
            return add_cone(light, {"theta", "phi", 2});
        }
        if (effects->daylight) add_aim(effects->daylight->sun);
        for (const Light& light : effects->lights) {
            if (light.kind != Light::Kind::point) add_aim(light);
            if (light.kind == Light::Kind::spot)
                add_cone(light, std::holds_alternative<QuakeFalloff>(light.falloff)
                                    ? ConeKeys{"_softangle", "angle", 2}
                                    : ConeKeys{"_inner_cone", "_cone", 1});
            if (light.kind == Light::Kind::point) add_range(light);
        }
    }

private:
    std::string_view value(std::string_view key) const {
        const KeyDefinition* definition = class_ != nullptr ? class_->find_key(key) : nullptr;
        return entity_.find(key) == nullptr && definition != nullptr ? std::string_view(definition->default_value)
                                                                     : entity_.value(key);
    }

    /// A function that previews new values of one key. It outlives this object.
    auto setter(const std::string& key) const {
        return [&workspace = workspace_, id = id_, key](const std::string& text) {
            workspace.preview("Set " + key, [=](Transaction& edit) { set_key(edit, {id}, key, text); });
        };
    }

    void add_sphere(double radius, std::string_view hint, const std::function<void(double)>& set) {
        for (int axis = 0; axis < 3; ++axis) {
            if (!view_.flat() || view_.axis == axis) sketch_.add_circle(origin_, unit_axis(axis), radius, guide_pen);
        }
        // On the level circle in 3D, and off the gizmo's arrows.
        const glm::dvec3 outward = view_.flat() ? view_.right() : -unit_axis(dominant_axis(view_.right()));
        const glm::dvec3 place = origin_ + outward * radius;
        handles_.push_back({Handle::Look::disk, {place}, guide, hint, [=](const Pointer& start) {
                                return Drag{[=, motion = along_line(start, place, outward)](const Pointer& pointer) {
                                    set(std::max(std::round(radius + glm::dot(motion(pointer), outward)), 1.0));
                                }};
                            }});
    }

    void add_radius_key(const std::string& key) {
        const double radius = parse_number(value(key)).value_or(0);
        if (radius > 0)
            add_sphere(radius, "Drag to change this distance.",
                       [set = setter(key)](double now) { set(format_number(now)); });
    }

    void add_box_keys(const std::string& low, const std::string& high) {
        Bounds box{origin_ + parse_vector(value(low)).value_or(glm::dvec3(0)),
                   origin_ + parse_vector(value(high)).value_or(glm::dvec3(0))};
        for (const Probe& probe : workspace_.project().scene().captured_probes) {
            if (value(low).empty() && probe.position == glm::vec3(origin_))
                box = *probe.box;  // As the baker fitted it.
        }
        if (glm::any(glm::lessThanEqual(box.size(), glm::dvec3(0)))) return;
        sketch_.add_box(box, guide_pen);
        const auto resize = [&workspace = workspace_, id = id_, origin = origin_, low, high](const Bounds& now) {
            workspace.preview("Resize box", [=](Transaction& edit) {
                set_key(edit, {id}, low, format_vector(rounded(now.min - origin, 3)));
                set_key(edit, {id}, high, format_vector(rounded(now.max - origin, 3)));
            });
        };
        add_box_handles(view_, box, workspace_.settings.grid, guide, resize, handles_);
    }

    void add_range(const Light& light) {
        constexpr std::string_view hint = "Drag to change how far the light reaches.";
        if (const auto* quake = std::get_if<QuakeFalloff>(&light.falloff)) {
            if (quake->curve != QuakeFalloff::Curve::linear || quake->strength <= 0 || !parse_number(value("light")) ||
                entity_.find("_falloff"))
                return;
            return add_sphere(quake->strength / quake->distance_scale, hint,
                              [set = setter("light"), scale = quake->distance_scale](double now) {
                                  set(format_number(std::round(now * scale)));
                              });
        }
        const auto& falloff = std::get<SourceFalloff>(light.falloff);
        const bool hdr = parse_numbers(value("_lightHDR")).value_or(std::vector<double>{-1}) >= std::vector<double>{0};
        const std::string key = hdr ? "_lightHDR" : "_light";
        std::vector<double> color = parse_numbers(value(key)).value_or(std::vector<double>());
        if (color.size() != 4 || parse_number(value("_fifty_percent_distance")).value_or(0) > 0) return;

        const double divisor = std::max({light.color.r, light.color.g, light.color.b}) / range_level - falloff.constant;
        const double radius =
            2 * divisor /
            (falloff.linear + std::sqrt(falloff.linear * falloff.linear + 4 * falloff.quadratic * divisor));
        if (!(radius > 1 && radius < world_extent)) return;
        add_sphere(radius, hint, [=, set = setter(key)](double now) {
            const double brightness = color[3] * falloff_at(falloff, static_cast<float>(radius)) /
                                      falloff_at(falloff, static_cast<float>(now));
            set(format_vector({color[0], color[1], color[2]}) + " " +
                format_number(std::max(std::round(brightness), 1.0)));
        });
    }

    void add_aim(const Light& light) {
        const glm::dvec3 tip = origin_ + glm::dvec3(light.direction) * aim_length;
        sketch_.add_arrow(origin_, tip, 8, {guide, 1.5F, 0.4F});
        if (!entity_.value("target").empty()) return;
        const bool spot = light.kind == Light::Kind::spot;
        const auto drag = [&workspace = workspace_, id = id_, origin = origin_, tip, spot](const Pointer& start) {
            return Drag{[=, &workspace, motion = on_plane(start, tip, start.view.forward())](const Pointer& pointer) {
                const auto surface = spot && !pointer.view.flat() ? surface_under(workspace, pointer) : std::nullopt;
                const glm::dvec3 aim = (surface ? surface->point : tip + motion(pointer)) - origin;
                if (glm::length(aim) < 1) return;
                workspace.preview("Aim light", [=](Transaction& edit) {
                    edit.modify<Entity>(
                        id, [&](Entity& entity) { aim_light(entity, glm::normalize(aim), edit.level().dialect()); });
                });
            }};
        };
        handles_.push_back({Handle::Look::disk,
                            {tip},
                            guide,
                            spot ? "Drag onto what the light should point at." : "Drag to turn the sun.",
                            drag});
    }

    void add_cone(const Light& light, const ConeKeys& keys) {
        const glm::dvec3 axis(light.direction);
        const glm::dvec3 seen = glm::cross(axis, view_.forward());
        const glm::dvec3 across = glm::length(seen) > 0.1 ? glm::normalize(seen) : any_perpendicular(axis);
        for (const bool outer : {false, true}) {
            const double cosine = outer ? light.cone.outer_cosine : light.cone.inner_cosine;
            const double radius = aim_length * std::sqrt(std::max(1 - cosine * cosine, 0.0));
            const glm::dvec3 middle = origin_ + axis * (aim_length * cosine);
            sketch_.add_circle(middle, axis, radius, guide_pen);
            for (const glm::dvec3& side : {across, -across, glm::cross(axis, across), glm::cross(across, axis)}) {
                if (outer) sketch_.add_line(origin_, middle + side * radius, guide_pen);
            }
            const glm::dvec3 place = middle + across * (outer ? radius : -radius);
            const auto set = setter(outer ? keys.outer : keys.inner);
            const auto drag = [=, origin = origin_](const Pointer& start) {
                return Drag{[=, motion = on_plane(start, place, start.view.forward())](const Pointer& pointer) {
                    const double half = glm::degrees(std::acos(
                        std::clamp(glm::dot(glm::normalize(place + motion(pointer) - origin), axis), 0.0, 1.0)));
                    set(format_number(std::max(std::round(keys.factor * half), 1.0)));
                }};
            };
            handles_.push_back({Handle::Look::square,
                                {place},
                                guide,
                                outer ? "Drag to change the outer cone." : "Drag to change the inner cone.",
                                drag});
        }
    }

    void add_facing() {
        if (entity_.find("angles") == nullptr && entity_.find("angle") == nullptr) return;
        const glm::dvec3 middle = workspace_.selection_bounds().center();
        if (!workspace_.index().find(id_)->shape)
            sketch_.add_arrow(middle, middle + rotation_from_angles(entity_.angles())[0] * 40.0, 8,
                              {guide, 1.5F, 0.4F});
    }

    Workspace& workspace_;
    ObjectId id_;
    const Entity& entity_;
    const EntityClass* class_;
    glm::dvec3 origin_;
    const Projection& view_;
    Handles& handles_;
    Sketch& sketch_;
};

}  // namespace

void add_entity_handles(Workspace& workspace, const Projection& view, Handles& handles, Sketch& sketch) {
    if (const std::optional<ObjectId> id = workspace.lone_entity())
        EntityHandles(workspace, *id, view, handles, sketch).add_all();
}

}  // namespace sconce
