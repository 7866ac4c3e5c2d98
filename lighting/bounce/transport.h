#pragma once

#include "lighting/bounce/patches.h"
#include "lighting/kinship.h"

namespace sconce {

/// What the rays of each patch hit. It holds no light, so one bounce is a sparse matrix product and costs no rays.
class Transport {
public:
    /// Besides the patches, a ray can end on these. They are numbered from the count of patches up.
    enum class End : std::uint8_t {
        black,  ///< Something that reflects nothing.
        sky,
        unknown,  ///< What it hit is gone. It does not count until it is retraced.
        nowhere,  ///< The ray began inside something and does not count.
    };

    /// The light that leaves each patch and each `End`, with w = 1 for all that count.
    using Exitance = std::vector<glm::vec4>;

    /// What one patch receives.
    struct Gathered {
        glm::vec3 light{0};
        float variance = 0;  ///< Of one ray's brightness.
        /// Per colour channel, the mean of light × direction, along the surface and in world space.
        glm::mat3 moments{0};
    };

    Transport(const Layout& layout, const Patches& patches);

    std::uint32_t index_of(End end) const { return patches_.size() + static_cast<std::uint32_t>(end); }
    std::uint32_t index_of(const RayHit& hit) const;
    /// Black patches under a sky that gives open ground `sky_light`.
    Exitance dark_exitance(const glm::vec3& sky_light) const;

    /// Traces until `patch` has `count` rays. Threads may extend different patches at once.
    void extend(std::size_t patch, int count);
    /// Takes over the rays from before an edit. Every patch is then to be retraced.
    void inherit(const Transport& old, const Kinship& kinship, const Job& job);
    /// Traces again those rays of `patch` that have lost what they hit, or may enter one of the boxes.
    void retrace(std::size_t patch, std::span<const Bounds> boxes);
    int ray_count(std::size_t patch) const { return static_cast<int>(rows_[patch].hits.size()); }
    /// The share of its rays that count: 0 for a buried patch.
    float open_share(std::size_t patch) const {
        return static_cast<float>(rows_[patch].open) / static_cast<float>(ray_count(patch));
    }
    float sky_share(std::size_t patch) const {
        return static_cast<float>(rows_[patch].sky) / static_cast<float>(std::max(rows_[patch].open, 1));
    }

    /// The light on `patch`, from at most the first `rays` of its rays.
    glm::vec3 gather(std::size_t patch, const Exitance& exitance, std::size_t rays) const;
    Gathered gather_all(std::size_t patch, const Exitance& exitance, bool with_moments) const;

private:
    struct Row {
        std::vector<std::uint32_t> hits;  ///< What was hit in the low 22 bits; above them the direction.
        int open = 0;
        int sky = 0;
    };

    /// All that it takes to get from a hit to a patch, in one place.
    struct TriangleOnGrid {
        glm::mat3x2 to_grid{0};  ///< From a hit's two weights and 1.
        glm::ivec2 last_cell{0};
        const std::uint32_t* cells = nullptr;  ///< Null if it has no chart.
    };

    class Shooter;

    /// Fills in the sixteen hits of a row from `first` on.
    void trace(const Shooter& shooter, int first, Row& row) const;
    void recount(Row& row) const;

    const Layout& layout_;
    const Patches& patches_;
    std::vector<Row> rows_;
    std::vector<TriangleOnGrid> triangles_;
};

}  // namespace sconce
