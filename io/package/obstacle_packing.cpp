#include "io/package/obstacle_packing.h"

#include <map>
#include <memory>
#include <stdexcept>
#include <utility>

namespace sconce::package {
namespace {

class NumberReader {
public:
    explicit NumberReader(std::span<const double> numbers) : rest_(numbers) {}

    bool done() const { return rest_.empty(); }
    double number(double least = -1e7, double most = 1e7) {
        if (done() || !(rest_[0] >= least && rest_[0] <= most))
            throw std::out_of_range("an obstacle is cut off or out of range");
        return std::exchange(rest_, rest_.subspan(1))[0];
    }
    template <typename Whole>
    Whole whole(Whole least, Whole most) {
        return static_cast<Whole>(static_cast<int>(number(static_cast<int>(least), static_cast<int>(most))));
    }
    glm::dvec3 vector() { return {number(), number(), number()}; }

private:
    std::span<const double> rest_;
};

}  // namespace

std::vector<double> pack_obstacles(std::span<const Part> parts) {
    std::vector<double> numbers;
    const auto add = [&](auto... values) { (numbers.push_back(static_cast<double>(values)), ...); };
    const auto add_vector = [&](const glm::dvec3& vector) { add(vector.x, vector.y, vector.z); };
    for (const Part& part : parts) {
        for (const Brush& brush : part.shape->brushes) {
            add(0, brush.stops_player, brush.solidity, brush.faces.size());
            for (const Face& face : brush.faces) {
                add(face.material->role);
                add_vector(face.plane.normal);
                add(face.plane.offset);
            }
            add_vector(brush.bounds.min);
            add_vector(brush.bounds.max);
        }
        for (const CurvedFace& face : part.shape->curved) {
            add(1, face.stops_player, face.blocks_light, face.grid.rows, face.grid.columns);
            for (const SurfaceGrid::Point& point : face.grid.points) add_vector(point.position);
        }
    }
    return numbers;
}

std::vector<Shape> unpack_obstacles(std::span<const double> numbers) {
    std::map<SurfaceRole, MaterialPtr> materials;
    const auto material = [&](SurfaceRole role) {
        return materials
            .try_emplace(role, std::make_shared<const Material>(Material{.role = role, .albedo = one_texel({})}))
            .first->second;
    };
    std::vector<Shape> shapes;
    for (NumberReader in(numbers); !in.done();) {
        Shape& shape = shapes.emplace_back();
        const bool curved = in.whole(0, 1) == 1;
        const bool stops_player = in.whole(0, 1) == 1;
        if (!curved) {
            Brush& brush = shape.brushes.emplace_back(
                Brush{.solidity = in.whole(Solidity::clear, Solidity::seal), .stops_player = stops_player});
            for (int faces = in.whole(1, 1 << 20); faces > 0; --faces) {
                const SurfaceRole role = in.whole(SurfaceRole::drawn, SurfaceRole::skip);
                brush.faces.push_back({.plane = {in.vector(), in.number()}, .material = material(role)});
            }
            for (int corner = 0; corner < 2; ++corner) brush.bounds.add(in.vector());
        } else {
            CurvedFace& face = shape.curved.emplace_back(CurvedFace{.material = material(SurfaceRole::drawn),
                                                                    .blocks_light = in.whole(0, 1) == 1,
                                                                    .stops_player = stops_player});
            face.grid = {in.whole(2, 1 << 15), in.whole(2, 1 << 15), {}};
            for (int points = face.grid.rows * face.grid.columns; points > 0; --points)
                face.grid.points.push_back({in.vector()});
        }
    }
    return shapes;
}

}  // namespace sconce::package
