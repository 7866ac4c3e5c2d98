#include "app/editing/tool_box.h"

#include <utility>

#include "app/editing/tools/tools.h"

namespace sconce {
namespace {

// In pixels.
constexpr double drag_threshold = 4;
constexpr double grab_radius = 7;

/// Small handles win over the long ones that pass under them.
double pixels_to(const Handle& handle, const Pointer& pointer) {
    const std::vector<glm::dvec3>& points = handle.points;
    if (points.size() == 1) return pointer.view.pixels_to(pointer.pixel, points[0], points[0]) - 2;
    if (handle.look == Handle::Look::plate)
        return pointer.view.pixels_to(pointer.pixel, center(points), center(points)) - 3;
    double nearest = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < points.size(); ++i) {
        nearest = std::min(nearest, pointer.view.pixels_to(pointer.pixel, points[i], points[(i + 1) % points.size()]));
    }
    return std::max(nearest, 3.0);
}

void sketch_handle(const Handle& handle, bool hot, const Projection& view, Sketch& sketch) {
    const Color color = hot ? palette::hot : handle.color;
    const std::vector<glm::dvec3>& points = handle.points;
    switch (handle.look) {
        case Handle::Look::square:
            sketch.markers.push_back({points[0], {color, 9, 0.7F}, Overlay::Marker::square});
            break;
        case Handle::Look::disk: sketch.markers.push_back({points[0], {color, 11, 0.7F}, Overlay::Marker::disk}); break;
        case Handle::Look::arrow:
            sketch.add_arrow(points[0], points[1], 16 * view.units_per_pixel(points[1]), {color, 2.5F, 1});
            break;
        case Handle::Look::ring: sketch.add_loop(points, {color, 2.5F, 1}); break;
        case Handle::Look::plate:
            sketch.add_fill(points, {palette::faded(color, 110), 1, 1});
            sketch.add_loop(points, {color, 1, 1});
            break;
    }
}

}  // namespace

ToolBox::ToolBox(Workspace& workspace) : workspace_(workspace) {
    tools_[ToolKind::select] = make_select_tool(workspace);
    tools_[ToolKind::block] = make_block_tool(workspace);
    tools_[ToolKind::entity] = make_entity_tool(workspace);
    tools_[ToolKind::clip] = make_clip_tool(workspace);
    tools_[ToolKind::vertex] = make_vertex_tool(workspace);
    tools_[ToolKind::face] = make_face_tool(workspace);
    tools_[ToolKind::terrain] = make_terrain_tool(workspace);
    tools_[ToolKind::cordon] = make_cordon_tool(workspace);
}

void ToolBox::choose(ToolKind kind) {
    abort_drag();
    hot_.reset();
    if (kind == kind_) return tool().cycle();
    tool().drop();
    kind_ = kind;

    // The selection follows into the kind that the tool works on.
    if (kind == ToolKind::face || kind == ToolKind::terrain) {
        if (!workspace_.selected().empty())
            workspace_.select_faces(faces_for_tool(workspace_, kind == ToolKind::terrain));
    } else if (!workspace_.selected_faces().empty()) {
        ObjectIds solids;
        for (const FaceId& face : workspace_.selected_faces()) solids.insert(face.solid);
        workspace_.select(workspace_.picked_with(solids));
    }
}

void ToolBox::press(const Pointer& pointer) {
    abort_drag();
    move(pointer);
    pressed_ = pointer;
}

bool ToolBox::move(const Pointer& pointer) {
    if (pressed_ && glm::distance(pressed_->pixel, pointer.pixel) >= drag_threshold) {
        const Pointer start = *std::exchange(pressed_, std::nullopt);
        const Handles handles = tool().handles(start.view);
        const std::optional<std::size_t> held = start.control ? std::nullopt : handle_under(handles, start);
        drag_ = held ? handles[*held].drag(start) : tool().drag(start);
    }
    if (drag_) {
        drag_->move(pointer);
        return true;
    }
    if (pressed_) return false;

    hover_ = pointer;
    const Handles handles = tool().handles(pointer.view);
    const std::optional<std::size_t> was = std::exchange(hot_, handle_under(handles, pointer));
    hot_hint_ = hot_ ? handles[*hot_].hint : "";
    return was != hot_ || tool().follows_pointer();
}

void ToolBox::release(const Pointer& pointer) {
    if (const std::optional<Drag> drag = std::exchange(drag_, std::nullopt)) {
        if (drag->finish) drag->finish(pointer);
        workspace_.commit();
    } else if (const std::optional<Pointer> click = std::exchange(pressed_, std::nullopt)) {
        const Handles handles = tool().handles(click->view);
        const std::optional<std::size_t> held = handle_under(handles, *click);
        held&& handles[*held].click ? handles[*held].click(*click) : tool().click(*click);
    }
    move(pointer);
}

void ToolBox::leave() {
    if (drag_) return;
    hover_.reset();
    hot_.reset();
}

void ToolBox::abort_drag() {
    pressed_.reset();
    if (std::exchange(drag_, std::nullopt)) workspace_.cancel();
}

void ToolBox::escape() {
    if (drag_) return abort_drag();
    if (tool().drop()) return;
    if (!workspace_.selected().empty() || !workspace_.selected_faces().empty()) return workspace_.select({});
    if (kind_ != ToolKind::select) choose(ToolKind::select);
}

Sketch ToolBox::sketch(const Projection& view) const {
    Sketch sketch;
    sketch_level(workspace_, view, sketch);
    tool().sketch(view, hover_ && !drag_ ? &*hover_ : nullptr, sketch);
    if (drag_ && drag_->sketch) drag_->sketch(view, sketch);
    const Handles handles = tool().handles(view);
    const bool hovered = hover_ && hover_->view.axis == view.axis;
    for (std::size_t i = 0; i < handles.size(); ++i) sketch_handle(handles[i], hovered && hot_ == i, view, sketch);
    return sketch;
}

std::string_view ToolBox::hint() const {
    return hot_ && !hot_hint_.empty() ? hot_hint_ : tool().hint();
}

std::optional<std::size_t> ToolBox::handle_under(const Handles& handles, const Pointer& pointer) const {
    std::optional<std::size_t> best;
    double least = grab_radius;
    for (std::size_t i = 0; i < handles.size(); ++i) {
        if (const double distance = pixels_to(handles[i], pointer); distance < least) {
            least = distance;
            best = i;
        }
    }
    return best;
}

}  // namespace sconce
