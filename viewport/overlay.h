#pragma once

#include <array>
#include <span>
#include <vector>

#include "entities/geometry/bounds.h"

namespace sconce {

/// sRGB, with opacity.
using Color = glm::u8vec4;

/// What an editor draws over a frame. Positions are in the level; widths and sizes are in logical pixels.
struct Overlay {
    struct Pen {
        Color color{255};
        float width = 1;
        float hidden = 0;  ///< The share of its opacity that it keeps behind a surface.
    };
    struct Line {
        glm::vec3 from;
        glm::vec3 to;
        Pen pen;
    };
    struct Corner {
        glm::vec3 position;
        Pen pen;
    };
    /// Always faces the viewer.
    struct Marker {
        static constexpr float square = -1;
        static constexpr float disk = -2;

        glm::vec3 position;
        Pen pen;               ///< Its width is the marker's least size.
        float shape = square;  ///< Or the number of an icon.
        float units = 0;       ///< Its size in the level, where that is larger.
    };

    /// In views with baked light, clips and triggers fade out towards this distance, so as not to tint the level.
    static constexpr float volume_range = 384;

    bool tool_brushes = true;  ///< Show nodraw faces, clips, triggers and faces that look into the void.
    float pixel_ratio = 1;     ///< Device pixels to a logical one.
    std::vector<Corner> triangles;
    std::vector<Line> lines;
    std::vector<Marker> markers;

    void add_line(const glm::dvec3& from, const glm::dvec3& to, const Pen& pen) { lines.push_back({from, to, pen}); }
    void add_loop(std::span<const glm::dvec3> corners, const Pen& pen);
    /// Fills a convex polygon.
    void add_fill(std::span<const glm::dvec3> corners, const Pen& pen);
    void add_box(const Bounds& box, const Pen& pen, const glm::dmat4& transform = glm::dmat4(1));
    void add_circle(const glm::dvec3& center, const glm::dvec3& axis, double radius, const Pen& pen);
    /// A line with a solid head `head` units long.
    void add_arrow(const glm::dvec3& from, const glm::dvec3& to, double head, const Pen& pen);
};

}  // namespace sconce
