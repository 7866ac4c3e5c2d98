#pragma once

#include <QEvent>
#include <QObject>
#include <QString>
#include <QTimer>
#include <QWidget>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "app/ui/editor.h"
#include "colorgrade/grade.h"

namespace sconce {

class SceneView;

/// The grade that is open for editing, and what the 3D view shows of it. The grading panels share one. The grade
/// itself lives in the level, as a draft, so each edit is a step of the level's history.
class GradeSession : public QObject {
public:
    using Change = std::function<void(Grade&)>;
    using LayerChange = std::function<void(GradeLayer&)>;
    using Listener = std::function<void()>;

    GradeSession(QObject* parent, Editor& editor, SceneView& view);

    Editor& editor() const { return editor_; }
    SceneView& view() const { return view_; }

    /// As a `filename` key has it. Empty while none is open.
    const std::string& name() const { return name_; }
    void open(const std::string& name);
    const Grade& grade() const { return grade_; }
    /// Only a `.grade` in a content folder is.
    bool editable() const { return editable_; }
    /// Why it, or one of its tables, could not be read.
    const std::string& error() const { return error_; }

    /// Null if there is none.
    const GradeLayer* layer() const { return current_ < grade_.layers.size() ? &grade_.layers[current_] : nullptr; }
    std::size_t current() const { return current_; }
    void select(std::size_t layer);

    /// One step of the history.
    void edit(const std::string& step, const Change& change);
    void edit_layer(const std::string& step, const LayerChange& change);
    /// One position of a drag, which `end_drag` makes a step.
    void drag_layer(const std::string& step, const LayerChange& change);
    void end_drag();
    /// Above the current one.
    void add_layers(const std::string& step, const std::vector<GradeLayer>& layers);
    /// Makes and opens a grade, in one step with whatever `use` does with its name. `from` names the file that its
    /// tables are named from.
    void create(const std::string& step, std::string_view stem, Grade grade, const std::string& from = {},
                const std::function<void(Transaction&, const std::string&)>& use = {});

    /// Takes the next click in the 3D view, and changes the layer by the colour that enters it there.
    void pick(const QString& prompt, const std::string& step,
              const std::function<void(GradeLayer&, const glm::vec3&)>& change);
    /// `picture` as it enters the current layer.
    Image entering_layer(const Image& picture) const;

    /// A small copy of the view before any grade. It may be empty.
    const Image& ungraded() const { return ungraded_; }

    // What the 3D view shows.
    struct Preview {
        bool panel_open = false;  ///< Without it, and in a walk, the view has the level's grades.
        bool alone = true;        ///< The open grade in full, wherever the camera is.
        bool range = false;       ///< Only the colours that the current layer is limited to.
    };
    const Preview& preview() const { return preview_; }
    void set_preview(const Preview& preview);

    /// After the grade, its name or the current layer has changed.
    void on_change(Listener listener) { on_change_.push_back(std::move(listener)); }
    /// Soon after the view has drawn, if `widget` is visible, and when that is shown.
    void on_picture(QWidget* widget, Listener listener);

private:
    bool eventFilter(QObject* target, QEvent* event) override;
    void follow_selection();
    void reload();
    void announce();
    void show_in_view();
    void take_picture();
    void write(const std::string& step, const Change& change);

    Editor& editor_;
    SceneView& view_;
    std::string name_;
    Grade grade_;
    bool editable_ = false;
    std::string error_;
    std::size_t current_ = 0;
    Preview preview_;
    Image ungraded_;
    QTimer* picture_timer_;
    std::vector<Listener> on_change_;
    std::vector<std::pair<QWidget*, Listener>> on_picture_;
};

/// `picture` through a table.
Image graded(Image picture, const Lut& lut);

}  // namespace sconce
