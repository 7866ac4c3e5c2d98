#include <QCheckBox>
#include <QColor>
#include <QHBoxLayout>
#include <QObject>
#include <QString>
#include <QVBoxLayout>
#include <QWidget>
#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "app/ui/grading/layer_page.h"
#include "app/ui/panels/number_field.h"
#include "app/ui/qt_support.h"
#include "colorgrade/grader.h"
#include "colorgrade/hue.h"

namespace sconce {

namespace {

struct RangeKind {
    QString name;
    std::optional<SoftRange> Qualifier::* range;
    LayerPage::Scale scale;
    SoftRange first;
    std::vector<QColor> gradient;

    bool wraps() const { return range == &Qualifier::hue; }
};

/// The handles are the low end, the high end, and where the fades beyond those end.
void drag_handle(SoftRange& range, int handle, float value, bool wraps) {
    if (handle == 0) range.low = wraps ? value : std::min(value, range.high);
    if (handle == 1) range.high = wraps ? value : std::max(value, range.low);
    if (handle < 2) return;
    const float beyond = handle == 2 ? range.low - value : value - range.high;
    range.softness = std::max(wraps ? wrapped_hue(beyond + 180) - 180 : beyond, 0.0F);
}

void add_range(LayerPage& page, QVBoxLayout* column, const RangeKind& kind) {
    const auto range = [kind](GradeLayer& layer) -> SoftRange& {
        std::optional<SoftRange>& own = layer.only.*kind.range;
        return own ? *own : own.emplace(kind.first);
    };
    const float most = kind.scale.limits.most;
    auto* box = new QCheckBox(kind.name);
    box->setObjectName("Limit " + kind.name.toLower());
    QObject::connect(box, &QCheckBox::clicked, &page, [=, &page](bool on) {
        page.edit([&](GradeLayer& layer) { layer.only.*kind.range = on ? std::optional(kind.first) : std::nullopt; });
    });
    HandleBar* bar = page.adopt(new HandleBar(kind.gradient), kind.name + " range");
    bar->setToolTip("The light handles are the ends of the range, and the dark ones where it has faded out.");
    bar->on_drag = [=, &page](int handle, float place) {
        page.drag([&](GradeLayer& layer) { drag_handle(range(layer), handle, place * most, kind.wraps()); });
    };
    auto* numbers = new QWidget;
    page.shows([=](GradeLayer& layer) {
        const bool on = (layer.only.*kind.range).has_value();
        box->setChecked(on);
        numbers->setVisible(on);
        bar->setVisible(on);
        const SoftRange own = range(layer);
        const auto place = [&](float value) { return (kind.wraps() ? wrapped_hue(value) : value) / most; };
        const QColor dark(70, 70, 74);
        bar->show_handles({{own.low / most},
                           {own.high / most},
                           {place(own.low - own.softness), dark},
                           {place(own.high + own.softness), dark}});
    });
    auto* fields = new QHBoxLayout(numbers);
    fields->setContentsMargins(0, 0, 0, 0);
    fields->setSpacing(4);
    for (const auto& [name, value] :
         {std::pair{" from", &SoftRange::low}, {" to", &SoftRange::high}, {" softness", &SoftRange::softness}}) {
        fields->addWidget(
            page.new_number(kind.name + name, kind.scale,
                            [=, value = value](GradeLayer& layer) -> float& { return range(layer).*value; }));
    }
    auto* row = new QHBoxLayout;
    row->addWidget(box, 2);
    row->addWidget(numbers, 3);
    column->addLayout(row);
    column->addWidget(bar);
}

}  // namespace

LayerPage* new_reach_page(GradeSession& session) {
    auto* page = new LayerPage(session, "Layer's reach");
    page->add_slider("Opacity", {limits::unit, 100, 0}, 1, {QColor(60, 60, 64), QColor(200, 200, 204)},
                     [](GradeLayer& layer) -> float& { return layer.opacity; });
    QHBoxLayout* row = page->add_row();
    page->add_picker(row, "Limit to a colour", "Click the colour that the layer is to act on.",
                     [](GradeLayer& layer, const glm::vec3& color) { pick_qualifier(layer.only, color); });
    row->addStretch();
    QCheckBox* invert = page->new_check("Invert", [](GradeLayer& layer) -> bool& { return layer.only.invert; });
    auto* show = new QCheckBox("Show");
    show->setObjectName("Show range");
    show->setToolTip("Greys out the colours that the layer leaves alone.");
    QObject::connect(show, &QCheckBox::clicked, page, [&session](bool on) {
        GradeSession::Preview preview = session.preview();
        preview.range = on;
        session.set_preview(preview);
    });
    row->addWidget(invert);
    row->addWidget(show);
    page->shows([=](GradeLayer& layer) {
        invert->setEnabled(layer.only.limits());
        show->setEnabled(layer.only.limits());
    });
    const LayerPage::Scale percent{limits::unit, 100, 0};
    for (const RangeKind& kind :
         {RangeKind{"Hue", &Qualifier::hue, {limits::hue, 1, 0}, {20, 60, 20}, hue_gradient(0)},
          RangeKind{"Saturation",
                    &Qualifier::saturation,
                    percent,
                    {0.4F, 1, 0.2F},
                    {QColor(128, 128, 128), QColor(230, 50, 40)}},
          RangeKind{"Lightness", &Qualifier::lightness, percent, {0, 0.3F, 0.2F}, {Qt::black, Qt::white}}})
        add_range(*page, page->column(), kind);
    return page;
}

}  // namespace sconce
