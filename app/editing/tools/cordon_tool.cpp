#include "app/editing/handles/motion.h"
#include "app/editing/tools/tools.h"
#include "entities/edit/organise.h"

namespace sconce {
namespace {

class CordonTool final : public Tool {
public:
    using Tool::Tool;

    std::string_view hint() const override {
        return "Drag out or resize the box that the editor shows and lights. Enter turns it on or off.";
    }

    Handles handles(const Projection& view) override {
        Handles handles;
        add_box_handles(
            view, cordon().box, workspace_.settings.grid, palette::removed, [this](const Bounds& box) { resize(box); },
            handles);
        return handles;
    }

    void sketch(const Projection& view, const Pointer* /*hover*/, Sketch& sketch) const override {
        sketch.add_box(cordon().box, {palette::faded(palette::removed, 150), 1, 0.5F});
        sketch.add_dimensions(cordon().box, view, palette::removed);
    }

    std::optional<Drag> drag(const Pointer& start) override {
        return draw_box(workspace_, start, cordon().box, [this](const Bounds& box) { resize(box); });
    }

    void confirm() override { workspace_.edit("Switch cordon", toggle_cordon); }

private:
    const Cordon& cordon() const { return workspace_.level().settings().cordon; }

    void resize(const Bounds& box) {
        workspace_.preview("Set cordon", [box](Transaction& edit) {
            edit.modify<LevelSettings>(ObjectId::settings,
                                       [&](LevelSettings& settings) { settings.cordon = {box, true}; });
        });
    }
};

}  // namespace

std::unique_ptr<Tool> make_cordon_tool(Workspace& workspace) {
    return std::make_unique<CordonTool>(workspace);
}

}  // namespace sconce
