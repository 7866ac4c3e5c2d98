#pragma once

#include "app/editing/sketch.h"

namespace sconce {

/// Where the mouse is, and which keys are held.
struct Pointer {
    Projection view;
    glm::dvec2 pixel{0};
    bool shift = false;
    bool control = false;
    bool alt = false;

    Ray ray() const { return view.ray(pixel); }
};

/// What happens while a button is held. Previews that it makes in the workspace become one step when it ends.
struct Drag {
    std::function<void(const Pointer&)> move;
    std::function<void(const Pointer&)> finish;  ///< May be empty, as may `sketch`.
    std::function<void(const Projection&, Sketch&)> sketch;
};

/// Something in a view to take hold of.
struct Handle {
    enum class Look : std::uint8_t {
        square,
        disk,
        arrow,  ///< From the first point to the second.
        ring,   ///< Through all its points.
        plate,  ///< A filled polygon.
    };

    Look look = Look::square;
    std::vector<glm::dvec3> points;
    Color color = palette::handle;
    std::string_view hint;
    std::function<Drag(const Pointer& start)> drag;
    std::function<void(const Pointer&)> click;  ///< If empty, a click goes on to the tool.
};
using Handles = std::vector<Handle>;

/// A way of working with the mouse. Tools know nothing of Qt, and change the level only through the workspace.
class Tool {
public:
    explicit Tool(Workspace& workspace) : workspace_(workspace) {}
    virtual ~Tool() = default;

    /// One line for the status bar.
    virtual std::string_view hint() const = 0;

    virtual Handles handles(const Projection& /*view*/) { return {}; }
    /// `hover` is the pointer, if it is over some view and no button is held.
    virtual void sketch(const Projection& /*view*/, const Pointer* /*hover*/, Sketch& /*sketch*/) const {}
    /// Whether `sketch` changes as the pointer moves.
    virtual bool follows_pointer() const { return false; }

    /// By default, selects objects.
    virtual void click(const Pointer& pointer);
    virtual void secondary_click(const Pointer& /*pointer*/) {}
    /// A drag that began away from all handles.
    virtual std::optional<Drag> drag(const Pointer& start) = 0;

    /// The arrow keys. By default, moves the selection.
    virtual void nudge(const glm::dvec3& offset, const glm::dvec2& on_screen);
    /// Enter.
    virtual void confirm() {}
    /// Escape, and leaving the tool. False if it held nothing to drop.
    virtual bool drop() { return false; }
    /// Its key was pressed while it was already in use.
    virtual void cycle() {}

protected:
    Workspace& workspace_;
};

}  // namespace sconce
