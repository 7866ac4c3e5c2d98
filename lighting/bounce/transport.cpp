#include "lighting/bounce/transport.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <stdexcept>

#include "lighting/trace/sampling.h"

namespace sconce {
namespace {

constexpr int index_bits = 22;
constexpr std::uint32_t index_mask = (1U << index_bits) - 1;

/// Five bits for each axis of a point on the unit disk.
std::uint32_t pack_direction(const glm::vec2& disk) {
    const glm::ivec2 cell(glm::clamp(disk * 16.0F + 16.0F, 0.0F, 31.0F));
    return static_cast<std::uint32_t>(cell.x | cell.y << 5) << index_bits;
}

glm::vec2 unpack_direction(std::uint32_t hit) {
    return (glm::vec2(static_cast<int>(hit >> index_bits & 31), static_cast<int>(hit >> (index_bits + 5))) - 15.5F) *
           (1.0F / 16);
}

/// `frame`, tilted as little as can be to have `normal`.
glm::mat3 tilted(const glm::mat3& frame, const glm::vec3& normal) {
    const glm::vec3 across = glm::cross(normal, frame[0]);
    if (glm::length(across) < 0.1F) return frame_around(normal);
    const glm::vec3 y = glm::normalize(across);
    return {glm::cross(y, normal), y, normal};
}

}  // namespace

Transport::Transport(const Layout& layout, const Patches& patches)
    : layout_(layout), patches_(patches), rows_(patches.size()) {
    if (index_of(End::nowhere) > index_mask) throw std::runtime_error("the level has too many faces to light");
    triangles_.reserve(layout.triangles().size());
    for (const auto& [chart, to_chart] : layout.triangles()) {
        TriangleOnGrid& triangle = triangles_.emplace_back();
        if (chart == Layout::no_chart) continue;
        const PatchGrid& grid = patches.grid(chart);
        triangle = {{to_chart[0] / grid.cell_size, to_chart[1] / grid.cell_size, grid.locate(to_chart[2])},
                    grid.cells - 1,
                    patches.cells_of(grid)};
    }
}

std::uint32_t Transport::index_of(const RayHit& hit) const {
    if (hit.kind != RayHit::Kind::surface) {
        return index_of(hit.kind == RayHit::Kind::sky    ? End::sky
                        : hit.kind == RayHit::Kind::back ? End::nowhere
                                                         : End::black);
    }
    const TriangleOnGrid& triangle = triangles_[hit.triangle];
    if (triangle.cells == nullptr) return index_of(End::black);
    const glm::vec2 place = triangle.to_grid * glm::vec3(hit.weights, 1);
    return triangle.cells[std::clamp(static_cast<int>(place.y), 0, triangle.last_cell.y) * (triangle.last_cell.x + 1) +
                          std::clamp(static_cast<int>(place.x), 0, triangle.last_cell.x)];
}

Transport::Exitance Transport::dark_exitance(const glm::vec3& sky_light) const {
    Exitance exitance(index_of(End::nowhere) + 1, glm::vec4(0, 0, 0, 1));
    exitance[index_of(End::sky)] = {sky_light, 1};
    exitance[index_of(End::unknown)] = exitance[index_of(End::nowhere)] = glm::vec4(0);
    return exitance;
}

/// The rays of one patch. They are always the same, so only their hits are stored.
class Transport::Shooter {
public:
    Shooter(const Patch& patch, const Chart& chart) : seed_(seed_at(patch.center.position)) {
        const glm::mat3 frame = frame_around(patch.center.normal);
        for (int i = 0; i < RayPacket::size; ++i) {
            const Chart::Point origin = chart.at(patch.origins[i]);
            origins_[i] = origin.position;
            frames_[i] = chart.is_flat() ? frame : tilted(frame, origin.normal);
        }
    }

    /// Also gives the packed direction of each.
    RayPacket packet(int first, std::uint32_t* directions) const {
        RayPacket rays;
        const std::uint32_t shuffle = scramble(seed_ + first) % RayPacket::size;
        for (int i = 0; i < RayPacket::size; ++i) {
            const glm::vec2 disk = packet_disk_point(first + i, seed_);
            rays.add(origins_[i ^ shuffle], frames_[i ^ shuffle] * above_disk(disk));
            directions[i] = pack_direction(disk);
        }
        return rays;
    }

private:
    std::uint32_t seed_;
    std::array<glm::vec3, RayPacket::size> origins_{};
    std::array<glm::mat3, RayPacket::size> frames_{};
};

void Transport::trace(const Shooter& shooter, int first, Row& row) const {
    const RayHits hits = layout_.tracer().first_hits(shooter.packet(first, &row.hits[first]), Tracer::Spread::wide);
    for (int i = 0; i < RayPacket::size; ++i) row.hits[first + i] |= index_of(hits[i]);
}

void Transport::recount(Row& row) const {
    row.open = row.sky = 0;
    for (const std::uint32_t hit : row.hits) {
        row.open += (hit & index_mask) != index_of(End::nowhere);
        row.sky += (hit & index_mask) == index_of(End::sky);
    }
}

void Transport::extend(std::size_t patch, int count) {
    const int known = ray_count(patch);
    if (known >= count) return;
    const Shooter shooter(patches_[patch], layout_.charts()[patches_[patch].chart]);
    Row& row = rows_[patch];
    row.hits.reserve(count);
    row.hits.resize(count);
    for (int first = known; first < count; first += RayPacket::size) trace(shooter, first, row);
    recount(row);
}

void Transport::inherit(const Transport& old, const Kinship& kinship, const Job& job) {
    std::vector<std::uint32_t> successors(old.index_of(End::nowhere) + 1, index_of(End::unknown));
    for (const End end : {End::black, End::sky, End::nowhere}) successors[old.index_of(end)] = index_of(end);
    for (std::size_t chart = 0; chart < kinship.old_charts.size(); ++chart) {
        if (kinship.old_charts[chart] == Layout::no_chart) continue;
        const PatchGrid& grid = patches_.grid(chart);
        const PatchGrid& was = old.patches_.grid(kinship.old_charts[chart]);
        if (grid.cells == was.cells)
            std::iota(&successors[was.first_patch], &successors[was.first_patch + was.patch_count], grid.first_patch);
    }
    // Two faces in one place share an old chart, so one of them starts with no rays.
    job.for_each("Comparing", old.rows_.size(), [&](std::size_t i) {
        if (successors[i] >= rows_.size()) return;
        Row& row = rows_[successors[i]] = old.rows_[i];
        for (std::uint32_t& hit : row.hits) hit = (hit & ~index_mask) | successors[hit & index_mask];
    });
}

void Transport::retrace(std::size_t index, std::span<const Bounds> boxes) {
    const Patch& patch = patches_[index];
    const Chart& chart = layout_.charts()[patch.chart];
    const float width = 2 * patches_.grid(patch.chart).reach;
    const glm::mat3 frame = frame_around(patch.center.normal);

    // A packed direction is a point on the disk, so each box becomes a circle there that holds all rays to it.
    struct Target {
        glm::vec2 middle;
        float radius;
        float distance;
    };
    std::vector<Target> targets;
    for (const Bounds& box : boxes) {
        const glm::vec3 offset = (glm::vec3(box.center()) - patch.center.position) * frame;
        const float radius = static_cast<float>(glm::length(box.size())) / 2 + width / 2;
        const float distance = std::max(glm::length(offset), 1e-3F);
        if (chart.is_flat() && offset.z < -radius) continue;
        const bool all_round = !chart.is_flat() || distance < 1.1F * radius;
        targets.push_back(
            {glm::vec2(offset) / distance, all_round ? 3 : std::asin(radius / distance) + 0.05F, distance - radius});
    }
    const auto in_doubt = [&](std::uint32_t hit) {
        const std::uint32_t end = hit & index_mask;
        return end == index_of(End::unknown) || std::ranges::any_of(targets, [&](const Target& target) {
                   const glm::vec2 off = unpack_direction(hit) - target.middle;
                   if (glm::dot(off, off) > target.radius * target.radius) return false;
                   return end >= patches_.size() ||
                          glm::distance(patches_[end].center.position, patch.center.position) + width +
                                  2 * patches_.grid(patches_[end].chart).reach >
                              target.distance;
               });
    };

    std::optional<Shooter> shooter;
    Row& row = rows_[index];
    for (int first = 0; first < ray_count(index); first += RayPacket::size) {
        if (std::ranges::any_of(std::span(row.hits).subspan(first, RayPacket::size), in_doubt))
            trace(shooter ? *shooter : shooter.emplace(patch, chart), first, row);
    }
    if (shooter) recount(row);
}

glm::vec3 Transport::gather(std::size_t patch, const Exitance& exitance, std::size_t rays) const {
    const std::vector<std::uint32_t>& hits = rows_[patch].hits;
    std::array<glm::vec4, 4> sums{};  // Four at a time, so that the additions overlap.
    for (std::size_t i = 0; i < std::min(rays, hits.size()); i += sums.size()) {
        for (std::size_t k = 0; k < sums.size(); ++k) sums[k] += exitance[hits[i + k] & index_mask];
    }
    const glm::vec4 sum = sums[0] + sums[1] + sums[2] + sums[3];
    return glm::vec3(sum) / std::max(sum.w, 1.0F);
}

Transport::Gathered Transport::gather_all(std::size_t patch, const Exitance& exitance, bool with_moments) const {
    glm::vec4 sum(0);
    glm::vec4 squares(0);
    glm::vec4 along_x(0);
    glm::vec4 along_y(0);
    for (const std::uint32_t hit : rows_[patch].hits) {
        const glm::vec4& light = exitance[hit & index_mask];
        sum += light;
        squares += light * light;
        if (!with_moments) continue;
        const glm::vec2 direction = unpack_direction(hit);
        along_x += light * direction.x;
        along_y += light * direction.y;
    }
    const float share = 1 / std::max(sum.w, 1.0F);
    const glm::vec3 light = glm::vec3(sum) * share;
    const glm::vec3 variance = glm::max(glm::vec3(squares) * share - light * light, 0.0F);
    const glm::mat3 frame = frame_around(patches_[patch].center.normal);
    return {
        light, (variance.r + variance.g + variance.b) / 3,
        (glm::outerProduct(frame[0], glm::vec3(along_x)) + glm::outerProduct(frame[1], glm::vec3(along_y))) * share};
}

}  // namespace sconce
