#pragma once

#include <QCheckBox>
#include <QColor>
#include <QHBoxLayout>
#include <QString>
#include <QStringList>
#include <QVBoxLayout>
#include <QWidget>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "app/ui/grading/controls.h"
#include "app/ui/grading/grade_session.h"

namespace sconce {

class NumberField;

/// A column of controls for the current layer. Each is bound to a part of the layer by a function that finds it.
class LayerPage : public QWidget {
public:
    template <typename Value>
    using Part = std::function<Value&(GradeLayer&)>;

    /// `step` names its edits in the history.
    LayerPage(GradeSession& session, std::string step);

    GradeSession& session() const { return session_; }
    QVBoxLayout* column() const { return column_; }
    QHBoxLayout* add_row();

    /// Shows the session's layer, which must be of the kind that the page is for.
    void refresh();
    /// Adds to what `refresh` does. It gets a copy of the layer.
    void shows(std::function<void(GradeLayer&)> show) { shows_.push_back(std::move(show)); }
    /// Of the colours that enter the layer.
    std::function<void(const ChannelCounts&)> show_counts;

    void edit(const GradeSession::LayerChange& change) const { session_.edit_layer(step_, change); }
    void drag(const GradeSession::LayerChange& change) const { session_.drag_layer(step_, change); }
    /// Makes each drag of `control` one step.
    template <typename Control>
    Control* adopt(Control* control, const QString& name) const {
        control->setObjectName(name);
        control->on_release = [this] { session_.end_drag(); };
        return control;
    }

    struct Scale {
        Limits limits;
        float factor = 1;  ///< From the value to what is shown.
        int decimals = 2;
    };
    NumberField* new_number(const QString& name, const Scale& scale, const Part<float>& part);
    QCheckBox* new_check(const QString& text, const Part<bool>& part);
    /// A label, a bar and a number. The bar has `neutral` in its middle, unless that is at a limit.
    void add_slider(const QString& label, const Scale& scale, float neutral, const std::vector<QColor>& gradient,
                    const Part<float>& part);
    /// A row of buttons of which one is down. It sets `chosen` and refreshes the page.
    void add_tabs(QHBoxLayout* row, const QStringList& names, int& chosen);
    void add_picker(QHBoxLayout* row, const QString& text, const QString& prompt,
                    const std::function<void(GradeLayer&, const glm::vec3&)>& change);

    int channel = 0;  ///< For `add_tabs`.

private:
    GradeSession& session_;
    std::string step_;
    QVBoxLayout* column_;
    std::vector<std::function<void(GradeLayer&)>> shows_;
};

/// For the kind of adjustment that has this index.
LayerPage* new_adjustment_page(GradeSession& session, std::size_t kind);
/// Its opacity, and the colours that it is limited to.
LayerPage* new_reach_page(GradeSession& session);

/// Round the circle from `start` degrees.
std::vector<QColor> hue_gradient(float start);

}  // namespace sconce
