#pragma once

// The names under which a package holds the fields of a scene, for the writer and the reader alike. A field that a
// package lacks keeps its default, so fields may be added here, but never renamed or given another default.

#include <concepts>

#include "entities/scene/scene.h"

namespace sconce::package {

template <typename Own, typename Type>
concept Is = std::same_as<std::remove_const_t<Own>, Type>;

void fields(Is<Bounds> auto& own, auto& visit) {
    visit("min", own.min, "max", own.max);
}

void fields(Is<Sky> auto& own, auto& visit) {
    visit("zenith", own.zenith, "horizon", own.horizon, "ground", own.ground, "towardSun", own.toward_sun, "sunColor",
          own.sun_color, "clouds", own.clouds, "box", own.box);
}

// Materials. The base colour, the normal map and what else glTF has a place for are not repeated.

void fields(Is<BlendLayer> auto& own, auto& visit) {
    visit("albedo", own.albedo, "bump", own.bump, "scale", own.scale);
}

void fields(Is<DetailTexture> auto& own, auto& visit) {
    visit("texture", own.image, "scale", own.scale, "factor", own.factor, "mode", own.mode);
}

void fields(Is<Phong> auto& own, auto& visit) {
    visit("exponent", own.exponent, "exponentMap", own.exponent_map, "boost", own.boost, "fresnelRanges",
          own.fresnel_ranges, "mask", own.mask);
}

void fields(Is<Physical> auto& own, auto& visit) {
    visit("metalness", own.metalness, "roughness", own.roughness, "map", own.map);
}

void fields(Is<RimLight> auto& own, auto& visit) {
    visit("exponent", own.exponent, "boost", own.boost);
}

void fields(Is<Water> auto& own, auto& visit) {
    visit("color", own.color, "depth", own.depth, "reflection", own.reflection, "distortion", own.distortion, "scroll1",
          own.scroll1, "scroll2", own.scroll2);
}

void fields(Is<Material> auto& own, auto& visit) {
    visit("unlit", own.unlit, "liquid", own.liquid, "emission", own.emission, "fogged", own.fogged, "cutoff",
          own.cutoff);
    visit("masked", own.masked, "blending", own.blending, "opacity", own.opacity, "writesDepth", own.writes_depth,
          "water", own.water);
    visit("uTransform", own.u_transform, "vTransform", own.v_transform, "triplanarScale", own.triplanar_scale);
    visit("layers", own.layers, "blendModulate", own.blend_modulate, "detail", own.detail, "occlusion", own.occlusion);
    visit("selfIllum", own.self_illum, "emissive", own.emissive, "emissiveTint", own.emissive_tint);
    auto& [tint, fresnel, contrast, saturation, mask, mask_map] = own.reflection;
    visit("reflection", tint, "fresnel", fresnel, "contrast", contrast, "saturation", saturation, "mask", mask,
          "maskMap", mask_map);
    visit("phong", own.phong, "physical", own.physical, "rim", own.rim, "halfLambert", own.half_lambert);
    visit("diffuseWarp", own.diffuse_warp, "specularWarp", own.specular_warp);
}

void fields(Is<Prop> auto& own, auto& visit) {
    visit("castsShadow", own.casts_shadow, "moves", own.moves, "hidden", own.hidden, "ambientBoost", own.ambient_boost,
          "tint", own.tint);
    visit("lightingOrigin", own.lighting_origin, "stopsPlayer", own.stops_player, "ambientCube", own.fixed_light);
}

// Lights.

void fields(Is<SourceFalloff> auto& own, auto& visit) {
    visit("constant", own.constant, "linear", own.linear, "quadratic", own.quadratic, "holdDistance", own.hold_distance,
          "fadeStart", own.fade_start, "fadeEnd", own.fade_end);
}

void fields(Is<QuakeFalloff> auto& own, auto& visit) {
    visit("curve", own.curve, "strength", own.strength, "distanceScale", own.distance_scale, "angleScale",
          own.angle_scale);
}

void fields(Is<Cone> auto& own, auto& visit) {
    visit("innerCosine", own.inner_cosine, "outerCosine", own.outer_cosine, "exponent", own.exponent);
}

void fields(Is<Switching> auto& own, auto& visit) {
    visit("name", own.name, "pattern", own.pattern, "startsOn", own.starts_on, "layered", own.layered, "bounceOnly",
          own.bounce_only);
}

void fields(Is<Light> auto& own, auto& visit) {
    visit("kind", own.kind, "position", own.position, "direction", own.direction, "color", own.color, "falloff",
          own.falloff, "cone", own.cone);
    visit("spread", own.spread, "corners", own.corners, "area", own.area, "switching", own.switching);
}

void fields(Is<QuakeLighting> auto& own, auto& visit) {
    visit("minimum", own.minimum, "skyDome", own.sky_dome, "range", own.range);
}

void fields(Is<Lighting> auto& own, auto& visit) {
    visit("lights", own.lights, "skyLight", own.sky_light, "quake", own.quake);
}

void fields(Is<Cookie> auto& own, auto& visit) {
    visit("texture", own.image, "frames", own.frames, "framesPerSecond", own.frames_per_second, "scroll", own.scroll);
}

void fields(Is<LightShadow> auto& own, auto& visit) {
    visit("mobility", own.mobility, "size", own.size, "near", own.near, "fov", own.fov, "faces", own.faces,
          "filterRadius", own.filter_radius);
    visit("depthBias", own.depth_bias, "slopeBias", own.slope_bias, "normalBias", own.normal_bias);
    visit("brushes", own.brushes, "staticProps", own.static_props, "movingProps", own.moving_props, "translucent",
          own.translucent);
}

void fields(Is<DynamicLight> auto& own, auto& visit) {
    visit("id", own.id, "position", own.position, "angles", own.angles, "color", own.color, "intensity", own.intensity,
          "ambient", own.ambient);
    visit("specular", own.specular, "range", own.range, "radius", own.radius, "falloff", own.falloff, "cone", own.cone);
    visit("switching", own.switching, "propsOnly", own.props_only, "shadow", own.shadow, "cookie", own.cookie);
}

void fields(Is<ShadowSettings> auto& own, auto& visit) {
    visit("filter", own.filter, "atlasSize", own.atlas_size, "updatesPerFrame", own.updates_per_frame, "sunCascades",
          own.sun_cascades);
}

// The air and the camera.

void fields(Is<DistanceFog> auto& own, auto& visit) {
    visit("enabled", own.enabled, "color", own.color, "oppositeColor", own.opposite_color, "direction", own.direction,
          "start", own.start, "end", own.end, "maxDensity", own.max_density, "transitionSeconds",
          own.transition_seconds);
}

void fields(Is<FogVolume::Noise> auto& own, auto& visit) {
    visit("tiling", own.tiling, "scroll", own.scroll);
}

void fields(Is<FogVolume> auto& own, auto& visit) {
    visit("enabled", own.enabled, "box", own.box, "ellipsoid", own.ellipsoid, "start", own.start, "end", own.end,
          "density", own.density);
    visit("coloring", own.coloring, "topColor", own.top_color, "bottomColor", own.bottom_color, "colorHeights",
          own.color_heights);
    visit("opacityOffsets", own.opacity_offsets, "thinning", own.thinning);
    visit("noise", own.noise, "noiseContrast", own.noise_contrast, "noiseMultiplier", own.noise_multiplier);
}

void fields(Is<Godrays> auto& own, auto& visit) {
    visit("enabled", own.enabled, "source", own.source, "position", own.position, "range", own.range, "color",
          own.color);
    visit("density", own.density, "weight", own.weight, "gain", own.gain, "spread", own.spread, "raysExposed",
          own.rays_exposed);
    visit("discRadius", own.disc_radius, "discCore", own.disc_core, "coreColor", own.core_color, "ringColor",
          own.ring_color, "discExposed", own.disc_exposed);
}

void fields(Is<Tonemap> auto& own, auto& visit) {
    visit("least", own.least, "most", own.most, "brightShare", own.bright_share, "target", own.target, "leastMedian",
          own.least_median);
    visit("sticky", own.sticky, "rate", own.rate, "fixed", own.fixed, "bloom", own.bloom);
}

void fields(Is<Occlusion> auto& own, auto& visit) {
    visit("enabled", own.enabled, "wideRadius", own.wide_radius, "tightRadius", own.tight_radius, "screenCap",
          own.screen_cap);
    visit("fullDepth", own.full_depth, "noDepth", own.no_depth, "power", own.power, "strength", own.strength,
          "directShare", own.direct_share);
}

void fields(Is<Focus> auto& own, auto& visit) {
    visit("enabled", own.enabled, "distance", own.distance, "sharpRange", own.sharp_range, "blurredRange",
          own.blurred_range, "amount", own.amount);
}

void fields(Is<Film> auto& own, auto& visit) {
    visit("motionBlur", own.motion_blur, "grain", own.grain, "gammaBlending", own.gamma_blending);
}

void fields(Is<Ambience> auto& own, auto& visit) {
    visit("lights", own.lights, "shadows", own.shadows, "fog", own.fog, "fogVolumes", own.fog_volumes, "godrays",
          own.godrays);
    visit("tonemap", own.tonemap, "occlusion", own.occlusion, "focus", own.focus, "film", own.film);
}

// Grades.

void fields(Is<Plane> auto& own, auto& visit) {
    visit("normal", own.normal, "offset", own.offset);
}

void fields(Is<Hull> auto& own, auto& visit) {
    visit("planes", own.planes, "bounds", own.bounds);
}

/// Its table and its falloff lie beside these.
void fields(Is<GradeZone> auto& own, auto& visit) {
    visit("file", own.file, "position", own.position, "hulls", own.hulls, "maxWeight", own.max_weight, "enabled",
          own.enabled);
    visit("fadeIn", own.fade_in, "fadeOut", own.fade_out);
}

// Logic.

void fields(Is<Wire> auto& own, auto& visit) {
    visit("output", own.output, "target", own.target, "input", own.input, "parameter", own.parameter, "delay",
          own.delay, "times", own.times);
}

void fields(Is<std::monostate> auto& /*own*/, auto& /*visit*/) {}

void fields(Is<Trigger> auto& own, auto& visit) {
    visit("hulls", own.hulls, "wait", own.wait, "once", own.once);
}

void fields(Is<Starter> auto& own, auto& visit) {
    visit("once", own.once);
}

void fields(Is<Relay> auto& own, auto& visit) {
    visit("once", own.once, "fast", own.fast);
}

void fields(Is<Timer> auto& own, auto& visit) {
    visit("least", own.least, "most", own.most);
}

void fields(Is<Slider> auto& own, auto& visit) {
    visit("travel", own.travel, "speed", own.speed, "start", own.start, "wait", own.wait, "openingZone",
          own.opening_zone);
}

void fields(Is<Spinner> auto& own, auto& visit) {
    visit("axis", own.axis, "speed", own.speed);
}

void fields(Is<Actor::Key> auto& own, auto& visit) {
    visit("name", own.name, "value", own.value);
}

void fields(Is<Actor> auto& own, auto& visit) {
    visit("class", own.classname, "name", own.name, "parent", own.parent, "origin", own.origin, "angles", own.angles,
          "keys", own.keys);
    visit("wires", own.wires, "enabled", own.enabled, "behaviour", own.behaviour, "control", own.control);
    visit("light", own.light, "godrays", own.godrays, "fogVolume", own.fog_volume, "grade", own.grade);
}

}  // namespace sconce::package
