#pragma once

#include <string>

#include "app/editing/projection.h"
#include "app/editing/workspace.h"
#include "viewport/overlay.h"

namespace sconce {

namespace palette {
constexpr Color selection{255, 170, 40, 255};
constexpr Color pending{120, 220, 255, 255};  ///< What Enter would make.
constexpr Color removed{255, 90, 80, 255};
constexpr Color handle{245, 245, 245, 255};
constexpr Color hot{255, 235, 90, 255};  ///< Under the pointer.
constexpr std::array<Color, 3> axes{{{240, 84, 84, 255}, {120, 210, 80, 255}, {84, 150, 255, 255}}};

constexpr Color faded(Color color, std::uint8_t opacity) {
    return {color.x, color.y, color.z, opacity};
}
}  // namespace palette

/// The files in resources/icons that stand for entities. A marker's shape is an index into these.
constexpr std::array<std::string_view, 14> entity_icons{"entity",  "light", "spot",     "sun",   "grade",
                                                        "player",  "prop",  "instance", "probe", "dynamic",
                                                        "godrays", "fog",   "camera",   "logic"};

/// All that the editor draws over one view.
struct Sketch : Overlay {
    struct Label {
        glm::dvec3 position;
        glm::dvec2 offset;  ///< Of its middle, in pixels.
        std::string text;
        Color color;
    };
    std::vector<Label> labels;

    void add_edges(const Polyhedron& body, const Pen& pen);
    /// The length of each side of `box` that `view` shows.
    void add_dimensions(const Bounds& box, const Projection& view, const Color& color);
};

/// Entity icons, the selection and the cordon.
void sketch_level(const Workspace& workspace, const Projection& view, Sketch& sketch);

}  // namespace sconce
