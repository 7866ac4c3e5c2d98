#pragma once

#include <QObject>
#include <future>
#include <memory>

#include "app/project/autosave.h"
#include "app/ui/editor.h"

namespace sconce {

/// Keeps a copy of a window's unsaved work, written on another thread. The copy goes when the work is saved, when the
/// level is left and when the window closes; if the process dies, it stays.
class Autosaver : public QObject {
public:
    explicit Autosaver(Editor& editor);
    ~Autosaver() override;

    /// Goes on with the place that the open level was recovered from.
    void adopt(std::unique_ptr<Autosave> place);
    /// Writes on this thread, as there may be no memory for another. Returns whether no work is at risk.
    bool write_now();

private:
    void write_if_stale();
    void discard();

    Editor& editor_;
    std::unique_ptr<Autosave> place_ = std::make_unique<Autosave>();
    std::future<bool> writing_;  ///< Whether it succeeded.
    bool stale_ = false;
};

}  // namespace sconce
