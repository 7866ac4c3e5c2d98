#pragma once

#include "lighting/direct/light_field.h"
#include "lighting/kinship.h"
#include "lighting/layout/layout.h"

namespace sconce {

/// The light that reaches each luxel straight from some lights. Shadows are kept, so a light costs rays only when it
/// is new or has moved. If interrupted, the object is of no further use.
class DirectLight {
public:
    /// `under` is the light that a layer is added to. It counts because Quake's lights do not add up linearly.
    explicit DirectLight(const Layout& layout, const DirectLight* under = nullptr);

    void update(std::vector<Light> lights, const std::optional<QuakeLighting>& quake, const Job& job);
    /// Traces again the lights that have become so much brighter or dimmer that they need other detail. Returns
    /// whether there were any.
    bool refine(const Job& job);

    /// Takes over the lights and shadows from before an edit. Every chart is then to be retraced.
    void inherit(const DirectLight& old, const Kinship& kinship, const Job& job);
    /// Traces again the shadows on a chart that the edit may have changed. Threads may do different charts at once.
    void retrace(std::size_t chart, const Kinship& kinship);

    const std::vector<Light>& lights() const { return lights_; }
    const LightField& on(std::size_t chart) const { return charts_[chart].field; }
    /// Whether `light` is just the linear part of the field.
    bool is_linear() const { return !quake_; }
    /// Whether `light` may be more than black on the chart.
    bool reaches(std::size_t chart) const { return !charts_[chart].sightings.empty() || (quake_ && under_ == nullptr); }

    /// `sky_share` matters to Quake's sky dome alone.
    glm::vec3 light(std::size_t chart, std::size_t luxel, float sky_share) const {
        const auto& [red, green, blue] = on(chart).linear;
        const glm::vec3 linear = red.empty() ? glm::vec3(0) : glm::vec3(red[luxel], green[luxel], blue[luxel]);
        return quake_ ? linear + quake_light(chart, luxel, sky_share) : linear;
    }

private:
    /// A light that reaches a chart.
    struct Sighting {
        std::uint32_t light;
        Detail detail;
        Shadow shadow;
    };
    struct ChartLight {
        std::vector<Sighting> sightings;
        LightField field;
    };
    struct Changes;

    void apply(const Changes& changes, const Job& job);
    /// `changed` says that the chart's field is out of date even if none of the lights reaches it.
    void add_lights(std::size_t index, std::span<const std::uint32_t> added, bool changed, const std::stop_token& stop);
    void add_those_in_sight(const Chart& chart, std::span<const Sighting> candidates,
                            std::vector<Sighting>& sightings) const;
    glm::vec3 quake_light(std::size_t chart, std::size_t luxel, float sky_share) const;

    const Layout& layout_;
    const DirectLight* under_;
    std::vector<Light> lights_;
    std::vector<float> boosts_;  ///< Those that the lights were traced with.
    std::optional<QuakeLighting> quake_;
    std::vector<ChartLight> charts_;
};

}  // namespace sconce
