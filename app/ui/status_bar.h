#pragma once

#include <QStatusBar>

#include "app/ui/editor.h"

class QLabel;
class QProgressBar;
class QToolButton;

namespace sconce {

/// The tool's hint or the last message; the pointer's place and the light there; the grid; problems; the bake.
class StatusBar : public QStatusBar {
public:
    explicit StatusBar(Editor& editor);

    void show_pointer(const Pointer& pointer);
    void show_problem_count(std::optional<int> count);
    QToolButton& problems_button() const { return *problems_; }

private:
    void resizeEvent(QResizeEvent* event) override;
    void show_text();
    void show_bake();

    Editor& editor_;
    QLabel* text_;
    QLabel* place_;
    QLabel* meter_;
    QLabel* grid_;
    QToolButton* problems_;
    QProgressBar* bake_;
    QTimer* message_timer_;
    QTimer* bake_timer_;  ///< Runs only while the baker does.
    QString message_;
    bool refusal_ = false;
};

}  // namespace sconce
