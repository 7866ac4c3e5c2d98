#pragma once

#include "entities/scene/bake_result.h"
#include "lighting/layout/chart.h"
#include "lighting/layout/luxels.h"
#include "lighting/layout/outside.h"

namespace sconce {

/// All of a bake that depends on geometry alone: the cut faces, their charts and luxels, and the ray tracer.
class Layout {
public:
    static constexpr std::uint32_t no_chart = ~0U;

    /// How one of the tracer's triangles lies on its chart.
    struct TriangleOnChart {
        std::uint32_t chart = no_chart;
        glm::mat3x2 to_chart{0};  ///< From a hit's two weights and 1.
    };

    Layout(const BakeInput& input, const BakeBudget& budget, const Job& job);

    const Tracer& tracer() const { return *tracer_; }
    std::span<const Chart> charts() const { return charts_; }
    std::span<const Luxel> luxels() const { return luxels_; }
    std::span<const Luxel> luxels_of(const Chart& chart) const {
        return luxels().subspan(chart.first_luxel, chart.luxel_count());
    }
    std::span<const TriangleOnChart> triangles() const { return triangles_; }
    /// Part by part.
    std::span<const Prop> props() const { return props_; }
    /// The area lights of glowing faces.
    const std::vector<Light>& glow() const { return glow_; }
    /// Each with a box.
    const std::vector<Probe>& probes() const { return probes_; }
    glm::ivec2 atlas_size() const { return atlas_size_; }
    /// How many times wider than asked for the luxels are, to fit the budget.
    double coarsening() const { return coarsening_; }
    bool any_bumped() const;
    bool sealed() const { return sealed_; }

    /// The meshes to draw, with lightmap coordinates.
    const std::shared_ptr<const std::vector<LitPart>>& parts() const { return parts_; }

    /// False if a light or the player has crossed into the void or back, which changes the faces that are lit, or if
    /// the probes differ.
    bool suits(const BakeInput& input) const;

private:
    struct Surfaces;

    void build_tracer(const Shapes& shapes, const Surfaces& surfaces, std::vector<std::uint32_t>& owners);
    void make_charts(Surfaces& surfaces, const BakeBudget& budget);
    void map_triangles(const Surfaces& surfaces);
    void make_meshes(const Shapes& shapes, const Surfaces& surfaces, const Job& job);

    std::optional<Tracer> tracer_;
    std::optional<Outside> outside_;
    bool sealed_ = false;
    std::vector<Chart> charts_;
    std::vector<Luxel> luxels_;
    std::vector<TriangleOnChart> triangles_;
    std::vector<Prop> props_;
    std::vector<Light> glow_;
    std::vector<Probe> given_probes_;
    std::vector<Probe> probes_;
    glm::ivec2 atlas_size_{0};
    double coarsening_ = 1;
    std::shared_ptr<const std::vector<LitPart>> parts_;  ///< Also keeps the shapes alive that the charts point into.
};

}  // namespace sconce
