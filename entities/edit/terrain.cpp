#include "entities/edit/terrain.h"

#include <algorithm>

#include "entities/base/text.h"
#include "entities/edit/faces.h"

namespace sconce {
namespace {

/// Units that one dab of full strength raises, for each unit of its radius.
constexpr double raise_per_radius = 0.12;
/// Points of two faces that are this near lie in the same place.
constexpr double seam_tolerance = 0.1;

/// A vertex as the tools see it.
struct Point {
    glm::dvec3 base;
    glm::dvec3 position;
    glm::dvec3 blend;
};

struct Sheet {
    int width;
    std::vector<Point> points;

    bool on_rim(int i) const {
        return i < width || i >= width * (width - 1) || i % width == 0 || i % width == width - 1;
    }
};

std::optional<Sheet> sheet_of(const Side& side, const Polygon& face) {
    const auto surface =
        side.displacement ? displaced_surface(*side.displacement, face, side.texture, {1, 1}) : std::nullopt;
    if (!surface) return std::nullopt;
    const std::vector<glm::dvec3> bases = *base_points(*side.displacement, face);
    Sheet sheet{side.displacement->width(), {}};
    for (std::size_t i = 0; i < bases.size(); ++i)
        sheet.points.push_back({bases[i], surface->points[i].position, side.displacement->vertices[i].blend()});
    return sheet;
}

/// Calls `change` with the sheets of all faces, and stores the vertices that it moved or painted.
void modify_sheets(Transaction& edit, const FaceIds& faces, const std::function<void(std::vector<Sheet>&)>& change) {
    std::vector<Sheet> sheets;
    modify_faces(edit, faces, [&](const Side& side, const Polygon& face) {
        if (std::optional<Sheet> sheet = sheet_of(side, face)) sheets.push_back(std::move(*sheet));
    });
    change(sheets);
    auto next = sheets.begin();
    modify_faces(edit, faces, [&](Side& side, const Polygon& face) {
        const std::optional<Sheet> before = sheet_of(side, face);
        if (!before) return;
        const Sheet& after = *next++;
        for (std::size_t i = 0; i < after.points.size(); ++i) {
            Displacement::Vertex& vertex = side.displacement->vertices[i];
            if (const glm::dvec3& blend = after.points[i].blend; blend != vertex.blend()) {
                vertex.alpha = rounded(blend.x * 255, 2);
                if (blend.y + blend.z > 0 || vertex.multiblend != glm::dvec4(0))
                    vertex.multiblend = {vertex.multiblend.x, rounded(blend, 4)};
            }
            if (after.points[i].position == before->points[i].position) continue;
            const glm::dvec3 push =
                vertex.direction * vertex.distance + after.points[i].position - before->points[i].position;
            vertex.distance = rounded(glm::length(push), 4);
            if (vertex.distance > 0) vertex.direction = rounded(glm::normalize(push), 7);
        }
    });
}

Displacement resampled(const Displacement& old, int power) {
    Displacement grid{power, old.start, old.elevation, {}};
    for (int i = 0; i < grid.width() * grid.width(); ++i) {
        const glm::dvec2 place =
            glm::dvec2(i % grid.width(), i / grid.width()) * (old.width() - 1.0) / (grid.width() - 1.0);
        const glm::ivec2 cell = glm::min(glm::ivec2(place), old.width() - 2);
        Displacement::Vertex& vertex = grid.vertices.emplace_back();
        glm::dvec3 push(0);
        for (const glm::ivec2 corner : {glm::ivec2(0, 0), {1, 0}, {0, 1}, {1, 1}}) {
            const glm::dvec2 shares = 1.0 - glm::abs(place - glm::dvec2(cell + corner));
            const Displacement::Vertex& known = old.vertices[(cell.y + corner.y) * old.width() + cell.x + corner.x];
            push += known.direction * known.distance * shares.x * shares.y;
            vertex.offset += known.offset * shares.x * shares.y;
            vertex.alpha += known.alpha * shares.x * shares.y;
            vertex.multiblend += known.multiblend * shares.x * shares.y;
        }
        vertex.distance = rounded(glm::length(push), 4);
        if (vertex.distance > 0) vertex.direction = rounded(glm::normalize(push), 7);
    }
    return grid;
}

/// The mean push of the vertices round `point` on all sheets. It depends on the place alone, so seams stay shut.
glm::dvec3 mean_push(const std::vector<Point>& near, const Point& point, double reach) {
    glm::dvec4 sum(0);
    for (const Point& other : near) {
        sum += glm::dvec4(other.position - other.base, 1) *
               std::max(1 - glm::distance(other.base, point.base) / reach, 0.0);
    }
    return glm::dvec3(sum) / sum.w;
}

/// Puts each rim vertex of `sheet` that lies between two of `other` onto the line between them.
int follow_coarser(Sheet& sheet, const Sheet& other) {
    int joined = 0;
    const int last = other.width - 1;
    for (const auto& [start, step] :
         {std::pair(0, 1), {0, other.width}, {last, other.width}, {last * other.width, 1}}) {
        for (int segment = 0; segment < last; ++segment) {
            const Point& a = other.points[start + segment * step];
            const Point& b = other.points[start + (segment + 1) * step];
            const double length = glm::distance(a.base, b.base);
            for (int i = 0; i < std::ssize(sheet.points); ++i) {
                Point& point = sheet.points[i];
                const double along = glm::dot(point.base - a.base, b.base - a.base) / length;
                if (!sheet.on_rim(i) || along < seam_tolerance || along > length - seam_tolerance) continue;
                if (glm::distance(point.base, glm::mix(a.base, b.base, along / length)) > seam_tolerance) continue;
                point = {point.base, glm::mix(a.position, b.position, along / length),
                         glm::mix(a.blend, b.blend, along / length)};
                ++joined;
            }
        }
    }
    return joined;
}

}  // namespace

void create_displacements(Transaction& edit, const FaceIds& faces, int power) {
    if (faces.empty()) throw EditRefused("Select the faces to turn into displacements.");
    for (const FaceId& face : faces) {
        if (edit.level().find<Solid>(face.solid)->owner != ObjectId::world)
            throw EditRefused("Only world brushes can have displacements.");
    }
    modify_faces(edit, faces, [&](Side& side, const Polygon& face) {
        if (face.size() != 4) throw EditRefused("A displacement needs a face with four corners.");
        if (!side.displacement) side.displacement = {1, face[0], 0, std::vector<Displacement::Vertex>(9)};
        if (side.displacement->power != power) side.displacement = resampled(*side.displacement, power);
    });
}

void remove_displacements(Transaction& edit, const FaceIds& faces) {
    modify_faces(edit, faces, [](Side& side, const Polygon&) { side.displacement.reset(); });
}

void sculpt(Transaction& edit, const FaceIds& faces, const Dab& dab) {
    modify_sheets(edit, faces, [&](std::vector<Sheet>& sheets) {
        double reach = 1;
        std::vector<Point> near;
        for (const Sheet& sheet : sheets) {
            reach = std::max({reach, 2 * glm::distance(sheet.points[0].base, sheet.points[1].base),
                              2 * glm::distance(sheet.points[0].base, sheet.points[sheet.width].base)});
        }
        for (const Sheet& sheet : sheets) {
            std::ranges::copy_if(sheet.points, std::back_inserter(near), [&](const Point& point) {
                return glm::distance(point.position, dab.center) < dab.radius + 4 * reach;
            });
        }
        for (Sheet& sheet : sheets) {
            for (Point& point : sheet.points) {
                const double share =
                    dab.strength *
                    glm::smoothstep(0.0, 1.0, 1 - glm::distance(point.position, dab.center) / dab.radius);
                if (share <= 0) continue;
                switch (dab.effect) {
                    case Dab::Effect::raise:
                        point.position += dab.direction * (share * raise_per_radius * dab.radius);
                        break;
                    case Dab::Effect::lower:
                        point.position -= dab.direction * (share * raise_per_radius * dab.radius);
                        break;
                    case Dab::Effect::smooth:
                        point.position = glm::mix(point.position, point.base + mean_push(near, point, reach), share);
                        break;
                    case Dab::Effect::paint:
                        point.blend[dab.layer] = std::min(point.blend[dab.layer] + share, 1.0);
                        break;
                    case Dab::Effect::unpaint:
                        point.blend[dab.layer] = std::max(point.blend[dab.layer] - share, 0.0);
                        break;
                }
            }
        }
    });
}

void sew(Transaction& edit, const FaceIds& faces) {
    modify_sheets(edit, faces, [](std::vector<Sheet>& sheets) {
        std::vector<Point*> rim;
        for (Sheet& sheet : sheets) {
            for (int i = 0; i < std::ssize(sheet.points); ++i) {
                if (sheet.on_rim(i)) rim.push_back(&sheet.points[i]);
            }
        }
        int joined = 0;
        for (auto first = rim.begin(); first != rim.end();) {
            const auto end = std::partition(first, rim.end(), [base = (*first)->base](const Point* point) {
                return glm::distance(point->base, base) < seam_tolerance;
            });
            glm::dmat2x3 mean(0);
            for (const Point* point : std::span(first, end))
                mean += glm::dmat2x3(point->position, point->blend) / static_cast<double>(end - first);
            for (Point* point : std::span(first, end)) *point = {point->base, mean[0], mean[1]};
            joined += end - first > 1;
            first = end;
        }
        for (Sheet& sheet : sheets) {
            for (const Sheet& other : sheets) joined += &sheet == &other ? 0 : follow_coarser(sheet, other);
        }
        if (joined == 0) throw EditRefused("Select two or more displacements whose faces share an edge.");
    });
}

}  // namespace sconce
