#include "lighting/bounce/smoothing.h"

#include <algorithm>

#include "entities/geometry/spatial_index.h"
#include "lighting/trace/sampling.h"

namespace sconce {
namespace {

using Term = Smoothing::Term;

/// How far a node looks, in patches.
constexpr float radius_in_patches = 1.8F;
constexpr std::size_t most_terms = 24;
/// Surfaces whose normals differ more than this share no light.
constexpr float sharp_cosine = 0.85F;
constexpr float smoothed_cosine = 0.3F;
/// Holds back the slope of a fit, most where patches are few or in one line. In squares of the radius.
constexpr float slope_damping = 0.01F;

/// Makes the weights of one chart's nodes.
class NodeFitter {
public:
    NodeFitter(const Layout& layout, const Patches& patches, const Transport& transport, const SpatialIndex& index,
               std::uint32_t chart)
        : patches_(patches),
          transport_(transport),
          tracer_(layout.tracer()),
          chart_(layout.charts()[chart]),
          grid_(patches.grid(chart)),
          radius_(radius_in_patches * grid_.reach),
          least_cosine_(chart_.is_smoothed() ? smoothed_cosine : sharp_cosine) {
        const Bounds around = chart_.bounds().grown(radius_);
        const Chart::Point own = patches[grid_.first_patch].center;
        for (const std::uint32_t other : index.overlapping(around)) {
            const PatchGrid& grid = patches.grid(other);
            const bool both_flat = chart_.is_flat() && layout.charts()[other].is_flat();
            if (other == chart ||
                (both_flat && glm::dot(own.normal, patches[grid.first_patch].center.normal) < least_cosine_))
                continue;
            for (std::uint32_t i = grid.first_patch; i < grid.first_patch + grid.patch_count; ++i) {
                if (around.contains(patches[i].center.position)) foreign_.push_back({i, both_flat});
            }
        }
    }

    void add_terms(const glm::ivec2& node, std::vector<Term>& terms) {
        const glm::vec2 wanted = grid_.corner + glm::vec2(node) * grid_.cell_size;
        if (!chart_.reaches(wanted, std::max(grid_.cell_size.x, grid_.cell_size.y) + 1.01F))
            return;  // No luxel is near.
        here_ = chart_.at(chart_.nearest_inside(wanted));
        near_.clear();
        find_own(node);
        find_foreign();
        if (near_.size() > most_terms) {
            std::ranges::stable_sort(near_, std::greater(), &Term::mean_weight);
            near_.resize(most_terms);
        }
        if (near_.empty()) near_.push_back({patches_.in_cell(grid_, grid_.cell_at(node)), 1, 1});
        fit(chart_.at(wanted).position);
        terms.insert(terms.end(), near_.begin(), near_.end());
    }

private:
    struct Foreign {
        std::uint32_t patch;
        bool both_flat;
    };

    float weight_of(std::uint32_t patch) const {
        const glm::vec3 offset = patches_[patch].center.position - here_.position;
        const float nearness = 1 - glm::dot(offset, offset) / (radius_ * radius_);
        if (nearness <= 0) return 0;
        const float open = transport_.open_share(patch);
        return nearness * nearness * nearness * patches_[patch].area * open * open;
    }

    void find_own(const glm::ivec2& node) {
        const glm::ivec2 low = glm::max(node - 3, 0);
        const glm::ivec2 high = glm::min(node + 3, grid_.cells);
        for (int y = low.y; y < high.y; ++y) {
            for (int x = low.x; x < high.x; ++x) {
                const std::uint32_t patch = patches_.in_cell(grid_, {x, y});
                if (patches_[patch].cell != glm::ivec2(x, y)) continue;
                const float alike = std::max(glm::dot(patches_[patch].center.normal, here_.normal), 0.0F);
                if (const float weight = weight_of(patch) * alike * alike; weight > 0)
                    near_.push_back({patch, 0, weight});
            }
        }
    }

    void find_foreign() {
        RayPacket rays;
        std::array<Term, RayPacket::size> asked{};
        const auto flush = [&] {
            const unsigned clear = tracer_.clear_rays(rays);
            for (int i = 0; i < rays.count; ++i) {
                if ((clear >> i & 1) != 0) near_.push_back(asked[i]);
            }
            rays.count = 0;
        };
        for (const auto& [patch, both_flat] : foreign_) {
            const float weight = weight_of(patch);
            if (weight <= 0) continue;
            const Chart::Point& there = patches_[patch].center;
            const float cosine = glm::dot(there.normal, here_.normal);
            const glm::vec3 offset = there.position - here_.position;
            // Two points of one bent surface lie off each other's planes, and the bend may stand between them.
            const float bend =
                glm::length(offset) * (both_flat ? std::sqrt(std::max(1 - cosine * cosine, 0.0F)) : 0.4F);
            if (cosine <= least_cosine_ || std::abs(glm::dot(offset, here_.normal)) > bend + 0.5F) continue;
            const glm::vec3 lift = (here_.normal + there.normal) * (0.1F + bend / 4);
            const float alike = (cosine - least_cosine_) / (1 - least_cosine_);
            asked[rays.count] = {patch, 0, weight * alike};
            rays.add(here_.position + lift, offset, 1);
            if (rays.full()) flush();
        }
        if (rays.count > 0) flush();
    }

    /// Weighted least squares: the mean, plus the slope times the way from the patches' centre to `position`.
    void fit(const glm::vec3& position) {
        const glm::mat2x3 axes(frame_around(here_.normal));
        const auto place = [&](const Term& term) {
            return (patches_[term.patch].center.position - position) * axes / radius_;
        };
        float total = 0;
        for (const Term& term : near_) total += term.mean_weight;
        glm::vec2 center(0);
        for (Term& term : near_) {
            term.mean_weight /= total;
            center += place(term) * term.mean_weight;
        }
        glm::mat2 spread(slope_damping);
        for (const Term& term : near_)
            spread += glm::outerProduct(place(term) - center, place(term) - center) * term.mean_weight;
        const glm::vec2 lean = glm::inverse(spread) * -center;
        for (Term& term : near_) term.weight = term.mean_weight * (1 + glm::dot(lean, place(term) - center));
    }

    const Patches& patches_;
    const Transport& transport_;
    const Tracer& tracer_;
    const Chart& chart_;
    const PatchGrid& grid_;
    float radius_;
    float least_cosine_;
    std::vector<Foreign> foreign_;
    Chart::Point here_{};
    std::vector<Term> near_;
};

}  // namespace

Smoothing::Smoothing(const Layout& layout, const Patches& patches, const Transport& transport, const Job& job)
    : charts_(layout.charts().size()) {
    std::vector<SpatialIndex::Entry> entries;
    for (const Chart& chart : layout.charts())
        entries.push_back({chart.bounds(), static_cast<std::uint32_t>(entries.size())});
    const SpatialIndex index(entries);

    job.for_each("Linking patches", charts_.size(), [&](std::size_t chart) {
        NodeFitter fitter(layout, patches, transport, index, chart);
        const glm::ivec2 cells = patches.grid(chart).cells;
        Nodes& nodes = charts_[chart];
        nodes.columns = cells.x + 1;
        for (int y = 0; y <= cells.y; ++y) {
            for (int x = 0; x <= cells.x; ++x) {
                fitter.add_terms({x, y}, nodes.terms);
                nodes.starts.push_back(nodes.terms.size());
            }
        }
        nodes.terms.shrink_to_fit();
    });
}

}  // namespace sconce
