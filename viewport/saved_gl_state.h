#pragma once

#include <functional>
#include <vector>

namespace sconce {

/// While it lives, the renderer may change OpenGL's state. When it ends, all that the renderer touches is as it was.
class SavedGlState {
public:
    SavedGlState();
    SavedGlState(const SavedGlState&) = delete;
    SavedGlState& operator=(const SavedGlState&) = delete;
    ~SavedGlState();

private:
    void save_switches();
    void save_bindings();

    std::vector<std::function<void()>> restorers_;
};

}  // namespace sconce
