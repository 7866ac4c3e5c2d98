#include "entities/logic/collider.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>

#include "entities/geometry/angles.h"

namespace sconce {

namespace {

/// One box on its way. Each convex body is grown by the box, which leaves a point to be traced through its planes.
class Sweep {
public:
    Sweep(const Bounds& box, const glm::dvec3& way)
        : start_(box.center()), half_(box.size() / 2.0), way_(way), reach_(box) {
        reach_.add({box.min + way, box.max + way});
        reach_ = reach_.grown(1);
    }

    const Bounds& reach() const { return reach_; }
    const Impact& impact() const { return impact_; }

    void meet(const Brush& brush) {
        if (!brush.stops_player || !brush.bounds.overlaps(reach_)) return;
        planes_.clear();
        for (const Face& face : brush.faces) planes_.push_back(face.plane);
        for (int axis = 0; axis < 3; ++axis)
            add_slab(glm::dmat3(1)[axis], brush.bounds.min[axis], brush.bounds.max[axis]);
        trace();
    }

    void meet(const std::array<glm::dvec3, 3>& corners) {
        Bounds box;
        for (const glm::dvec3& corner : corners) box.add(corner);
        if (!box.overlaps(reach_)) return;
        planes_.clear();
        const auto add_axis = [&](glm::dvec3 axis) {
            if (glm::length(axis) < 1e-9) return;
            axis = glm::normalize(axis);
            const auto [low, high] =
                std::minmax({glm::dot(axis, corners[0]), glm::dot(axis, corners[1]), glm::dot(axis, corners[2])});
            add_slab(axis, low, high);
        };
        add_axis(glm::cross(corners[1] - corners[0], corners[2] - corners[0]));
        for (int axis = 0; axis < 3; ++axis) {
            add_axis(glm::dmat3(1)[axis]);
            for (int edge = 0; edge < 3; ++edge)
                add_axis(glm::cross(glm::dmat3(1)[axis], corners[(edge + 1) % 3] - corners[edge]));
        }
        trace();
    }

private:
    void add_slab(const glm::dvec3& axis, double low, double high) {
        planes_.insert(planes_.end(), {{axis, high}, {-axis, -low}});
    }

    void trace() {
        Impact entry{-std::numeric_limits<double>::infinity(), {}, true};
        double exit = 1;
        for (const Plane& plane : planes_) {
            const double height = plane.distance(start_) - glm::dot(glm::abs(plane.normal), half_);
            const double rise = glm::dot(plane.normal, way_);
            if (height < 0) {
                if (rise > 0) exit = std::min(exit, -height / rise);
                continue;
            }
            if (rise >= -1e-9 || height + rise >= Collider::gap) return;
            if (const double share = (height - Collider::gap) / -rise; share > entry.share)
                entry = {share, plane.normal};
        }
        if (entry.stuck) {
            impact_ = {0, {}, true};
        } else if (entry.share < exit && std::max(entry.share, 0.0) < impact_.share) {
            impact_ = {std::max(entry.share, 0.0), entry.normal};
        }
    }

    glm::dvec3 start_;
    glm::dvec3 half_;
    glm::dvec3 way_;
    Bounds reach_;
    std::vector<Plane> planes_;
    Impact impact_;
};

}  // namespace

const Collider::IndexedModel& Collider::indexed(const ModelPtr& model) {
    if (const auto known = models_.find(model); known != models_.end()) return known->second;
    std::vector<std::array<glm::vec3, 3>> triangles;
    std::vector<SpatialIndex::Entry> entries;
    for (const Mesh& mesh : model->meshes) {
        for (std::size_t i = 0; i + 2 < mesh.indices.size(); i += 3) {
            SpatialIndex::Entry& entry =
                entries.emplace_back(SpatialIndex::Entry{{}, static_cast<std::uint32_t>(triangles.size())});
            auto& corners = triangles.emplace_back();
            for (int k = 0; k < 3; ++k) entry.bounds.add(corners[k] = mesh.vertices[mesh.indices[i + k]].position);
        }
    }
    return models_.emplace(model, IndexedModel{std::move(triangles), SpatialIndex(entries)}).first->second;
}

Impact Collider::sweep(const Obstacles& obstacles, const Bounds& box, const glm::dvec3& way) {
    Sweep sweep(box, way);
    for (const Shape* shape : obstacles.shapes_in(sweep.reach())) {
        for (const Brush& brush : shape->brushes) sweep.meet(brush);
        for (const CurvedFace& face : shape->curved) {
            const std::vector<std::uint32_t> indices =
                face.stops_player ? face.indices() : std::vector<std::uint32_t>();
            const auto at = [&](std::size_t i) { return face.grid.points[indices[i]].position; };
            for (std::size_t i = 0; i < indices.size(); i += 3) sweep.meet({at(i), at(i + 1), at(i + 2)});
        }
        for (const Prop& prop : shape->props) {
            if (prop.hidden || !prop.stops_player) continue;
            const IndexedModel& model = indexed(prop.model);
            const glm::dmat4 transform(prop.transform);
            for (const std::uint32_t key :
                 model.index.overlapping(sweep.reach().transformed(glm::inverse(transform)))) {
                const auto at = [&](int i) { return transform_point(transform, model.triangles[key][i]); };
                sweep.meet({at(0), at(1), at(2)});
            }
        }
    }
    return sweep.impact();
}

}  // namespace sconce
