#pragma once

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

    /// The faces as they were cut. They point into `shapes()`.
    struct Surfaces {
        struct Curved {
            ObjectId part{};
            std::uint32_t index = 0;  ///< Among the curved faces of its part.
            const BakeCurvedFace* face = nullptr;
            std::uint32_t chart = no_chart;
        };
        std::vector<Fragment> fragments;
        std::vector<std::uint32_t> fragment_charts;
        std::vector<Curved> curved;
    };

    Layout(const BakeInput& input, const BakeBudget& budget, const Job& job);

    const BakeShapes& shapes() const { return *shapes_; }
    const Surfaces& surfaces() const { return surfaces_; }
    const Tracer& tracer() const { return *tracer_; }
    std::span<const Chart> charts() const { return charts_; }
    std::span<const Luxel> luxels() const { return luxels_; }
    std::span<const Luxel> luxels_of(const Chart& chart) const {
        return luxels().subspan(chart.first_luxel, chart.luxel_count());
    }
    std::span<const TriangleOnChart> triangles() const { return triangles_; }
    /// Part by part.
    std::span<const BakeProp> props() const { return props_; }
    /// The area lights of glowing faces.
    const std::vector<Light>& glow() const { return glow_; }
    glm::ivec2 atlas_size() const { return atlas_size_; }
    /// How many times wider than asked for the luxels are, to fit the budget.
    double coarsening() const { return coarsening_; }
    bool any_bumped() const;
    bool sealed() const { return sealed_; }

    /// False if a light or the player has crossed into the void or back, which changes the faces that are lit.
    bool suits(const BakeInput& input) const;

private:
    /// Returns the fragment of each of the tracer's first triangles.
    std::vector<std::uint32_t> build_tracer();
    void make_charts(const BakeBudget& budget);
    void map_triangles();

    Shared<BakeShapes> shapes_;
    Surfaces surfaces_;
    std::optional<Tracer> tracer_;
    std::optional<Outside> outside_;
    bool sealed_ = false;
    std::vector<Chart> charts_;
    std::vector<Luxel> luxels_;
    std::vector<TriangleOnChart> triangles_;
    std::vector<BakeProp> props_;
    std::vector<Light> glow_;
    glm::ivec2 atlas_size_{0};
    double coarsening_ = 1;
};

}  // namespace sconce
