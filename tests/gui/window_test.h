#pragma once

#include <QTest>

#include "app/ui/main_window.h"
#include "app/ui/views/scene_view.h"
#include "app/ui/views/view_grid.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

namespace sconce::test {

/// Opens the real window. Input goes in at the window system's end, so it takes the way that a user's does.
class WindowTest : public testing::Test {
protected:
    enum View : std::uint8_t { scene, top, front, side };

    void open(std::unique_ptr<Project> project);
    void open_new();
    Editor& editor() const { return window->editor(); }
    const Level& level() const { return editor().level(); }

    /// Keys such as "Ctrl+Z", to the window that has the focus.
    static void press(const QString& keys);
    static void type(const QString& text);
    /// Presses keys that open a dialog, types into that, and presses Enter.
    void answer(const QString& keys, const QString& text) const;

    /// Where a point of the level is, in the window.
    QPoint at(View view, const glm::dvec3& point) const;
    QPoint at(const QWidget* widget, QPoint place) const { return widget->mapTo(window.get(), place); }
    void click(QPoint place, Qt::MouseButton button = Qt::LeftButton, Qt::KeyboardModifiers keys = {}) const;
    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}, Qt::MouseButton button = Qt::LeftButton) const;
    /// The visible widget of that name.
    template <typename Widget>
    Widget* find(const QString& name) const {
        QTest::qWait(20);
        for (Widget* widget : window->findChildren<Widget*>(name)) {
            if (!widget->visibleRegion().isEmpty()) return widget;
        }
        throw std::out_of_range(name.toStdString());
    }
    /// Clicks a text field, replaces its text and presses Enter.
    void fill_in(const QString& name, const QString& text) const;

    /// The mean grey of the 3D view, from 0 to 255, once the bake and the exposure have settled.
    double brightness() const;

    std::unique_ptr<MainWindow> window;
};

}  // namespace sconce::test
