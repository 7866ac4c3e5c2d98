#include <QMouseEvent>
#include <QPainter>

#include "app/ui/grading/controls.h"
#include "app/ui/grading/grading.h"
#include "app/ui/views/scene_view.h"

namespace sconce {
namespace {

/// The line between the ungraded picture and the graded one.
class WipeHandle : public DragControl {
public:
    explicit WipeHandle(SceneView& view) : view_(view) {
        setParent(&view);
        setObjectName("wipe");
        setCursor(Qt::SplitHCursor);
        setToolTip("Ungraded on the left, graded on the right.");
        setAttribute(Qt::WA_NoMousePropagation);
        hide();
        view.installEventFilter(this);
        on_release = [&view] { view.grading.dragging = false; };
    }

    void set_share(float share) {
        view_.grading.aids.wipe = share;
        setGeometry(static_cast<int>(share * view_.width()) - half_width, 0, 2 * half_width, view_.height());
        setVisible(share > 0);
        view_.redraw();
    }

private:
    static constexpr int half_width = 8;

    bool eventFilter(QObject* /*target*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) set_share(view_.grading.aids.wipe);
        return false;
    }
    void press(const QPointF& /*place*/) override { view_.grading.dragging = true; }
    void drag_to(const QPointF& /*place*/) override {}
    void mouseMoveEvent(QMouseEvent* event) override {
        set_share(std::clamp(static_cast<float>(mapToParent(event->position()).x() / view_.width()), 0.01F, 0.99F));
    }
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(half_width - 1, 0, 2, height(), QColor(255, 255, 255, 200));
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QColor(20, 20, 22));
        painter.setBrush(Qt::white);
        painter.drawRoundedRect(QRectF(half_width - 4, height() / 2.0 - 16, 8, 32), 4, 4);
    }

    SceneView& view_;
};

}  // namespace

void add_wipe(Commands& commands, QMenu* menu, SceneView& view) {
    auto* wipe = new WipeHandle(view);
    commands.add_checked(
        menu, {"&Before and after", "\\", "", "Wipes between the ungraded picture and the graded one."},
        [&view] { return view.grading.aids.wipe > 0; },
        [wipe, &view] { wipe->set_share(view.grading.aids.wipe > 0 ? 0 : 0.5F); });
}

}  // namespace sconce
