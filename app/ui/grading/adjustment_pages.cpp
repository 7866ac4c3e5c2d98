#include <QColor>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QObject>
#include <QPalette>
#include <QSizePolicy>
#include <QString>
#include <QStringList>
#include <QVBoxLayout>
#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "app/ui/grading/curve_editor.h"
#include "app/ui/grading/grade_dialogs.h"
#include "app/ui/grading/layer_page.h"
#include "app/ui/panels/number_field.h"
#include "app/ui/qt_support.h"
#include "colorgrade/channel_maths.h"
#include "colorgrade/hue.h"
#include "colorgrade/srgb.h"
#include "io/grade/grade_file.h"

namespace sconce {

namespace {

const QStringList channel_names{"Master", "Red", "Green", "Blue"};
const std::vector<QColor> black_to_white{Qt::black, Qt::white};
constexpr LayerPage::Scale as_code{limits::unit, 255, 0};
constexpr LayerPage::Scale as_percent{limits::both_ways, 100, 0};

template <typename Kind>
Kind& as(GradeLayer& layer) {
    return std::get<Kind>(layer.adjustment);
}

template <typename Kind, typename Value>
LayerPage::Part<Value> member(Value Kind::* value) {
    return [value](GradeLayer& layer) -> Value& { return as<Kind>(layer).*value; };
}

void fill(LayerPage& page, const CurvesLayer& /*kind*/) {
    const auto curve = [&page](GradeLayer& layer) -> ToneCurve& {
        return as<CurvesLayer>(layer).channels[page.channel];
    };
    page.add_tabs(page.add_row(), channel_names, page.channel);
    CurveEditor* editor = page.adopt(new CurveEditor, "curve");
    page.column()->addWidget(editor);
    editor->on_drag = [=, &page](const ToneCurve& moved) {
        page.drag([&](GradeLayer& layer) { curve(layer) = moved; });
    };
    page.show_counts = [=](const ChannelCounts& counts) { editor->show_counts(counts); };

    QHBoxLayout* row = page.add_row();
    std::array<NumberField*, 2> fields{};
    for (int axis = 0; axis < 2; ++axis) {
        row->addWidget(new QLabel(axis == 0 ? "In" : "Out"));
        row->addWidget(fields[axis] = new NumberField(0, 0, 255), 1);
        QObject::connect(fields[axis], &QDoubleSpinBox::valueChanged, editor, [=](double code) {
            glm::vec2 point = editor->selected_point();
            point[axis] = static_cast<float>(code / 255);
            editor->move_selected(point);
        });
    }
    editor->on_select = [=] {
        for (int axis = 0; axis < 2; ++axis) fields[axis]->show_value(std::round(255 * editor->selected_point()[axis]));
    };
    auto* spline = new QComboBox;
    spline->addItems({"Natural", "Hermite", "Straight"});
    spline->setToolTip("Natural is Photoshop's spline, and Hermite is GIMP's.");
    QObject::connect(spline, &QComboBox::activated, &page, [=, &page](int index) {
        page.edit([&](GradeLayer& layer) { curve(layer).spline = static_cast<ToneCurve::Spline>(index); });
    });
    row->addWidget(spline);
    page.shows([=, &page](GradeLayer& layer) {
        editor->show_curves(as<CurvesLayer>(layer).channels, page.channel);
        editor->on_select();
        spline->setCurrentIndex(static_cast<int>(curve(layer).spline));
    });

    row = page.add_row();
    page.add_picker(row, "Pick a point", "Click a tone to give it a point on the curve.",
                    [=, &page](GradeLayer& layer, const glm::vec3& encoded) {
                        const glm::vec3 color = as<CurvesLayer>(layer).linear ? srgb_to_linear(encoded) : encoded;
                        add_point(curve(layer), page.channel == 0 ? luma_of(color) : color[page.channel - 1]);
                    });
    row->addStretch();
    row->addWidget(page.new_check("In linear light", member(&CurvesLayer::linear)));
}

void drag_input_handle(ChannelLevels& levels, int handle, float place) {
    constexpr float gap = 2.0F / 255;
    if (handle == 0) levels.in_black = saturate(std::min(place, levels.in_white - gap));
    if (handle == 1) levels.in_white = saturate(std::max(place, levels.in_black + gap));
    if (handle != 2 || levels.in_white == levels.in_black) return;
    // The grey handle stands at the input that comes out as one half.
    const float share = std::clamp((place - levels.in_black) / (levels.in_white - levels.in_black), 0.001F, 0.999F);
    levels.gamma = std::clamp(std::round(-100 * std::log2(share)) / 100, limits::gamma.least, limits::gamma.most);
}

void fill(LayerPage& page, const LevelsLayer& /*kind*/) {
    const auto levels = [&page](GradeLayer& layer) -> ChannelLevels& {
        return as<LevelsLayer>(layer).channels[page.channel];
    };
    const auto add_number = [&](QHBoxLayout* row, const QString& name, const LayerPage::Scale& scale,
                                float ChannelLevels::* value) {
        if (row->count() > 0) row->addStretch(1);
        row->addWidget(page.new_number(name, scale, [=](GradeLayer& layer) -> float& { return levels(layer).*value; }),
                       1);
    };
    page.add_tabs(page.add_row(), channel_names, page.channel);
    HandleBar* input = page.adopt(new HandleBar(black_to_white, 84), "input");
    page.column()->addWidget(input);
    input->on_drag = [=, &page](int handle, float place) {
        page.drag([&](GradeLayer& layer) { drag_input_handle(levels(layer), handle, place); });
    };
    QHBoxLayout* row = page.add_row();
    add_number(row, "Input black", as_code, &ChannelLevels::in_black);
    add_number(row, "Gamma", {limits::gamma}, &ChannelLevels::gamma);
    add_number(row, "Input white", as_code, &ChannelLevels::in_white);

    HandleBar* output = page.adopt(new HandleBar(black_to_white), "output");
    page.column()->addWidget(output);
    output->on_drag = [=, &page](int handle, float place) {
        page.drag(
            [&](GradeLayer& layer) { (handle == 0 ? levels(layer).out_black : levels(layer).out_white) = place; });
    };
    row = page.add_row();
    add_number(row, "Output black", as_code, &ChannelLevels::out_black);
    row->addStretch(1);
    row->addWidget(new_note("Output"), 1, Qt::AlignCenter);
    add_number(row, "Output white", as_code, &ChannelLevels::out_white);

    const auto counts = std::make_shared<ChannelCounts>();
    page.show_counts = [=, &page](const ChannelCounts& now) { input->show_counts(*counts = now, page.channel); };
    page.shows([=, &page](GradeLayer& layer) {
        const ChannelLevels& own = levels(layer);
        const float grey = glm::mix(own.in_black, own.in_white, std::exp2(-own.gamma));
        input->show_handles({{own.in_black, Qt::black}, {own.in_white, Qt::white}, {grey, QColor(128, 128, 128)}});
        input->show_counts(*counts, page.channel);
        output->show_handles({{own.out_black, Qt::black}, {own.out_white, Qt::white}});
    });

    row = page.add_row();
    for (int point = 0; const QString name : {"black", "grey", "white"}) {
        page.add_picker(row, "Pick " + name, "Click what is to be " + name + ".",
                        [point = static_cast<LevelsPoint>(point++)](GradeLayer& layer, const glm::vec3& color) {
                            pick_levels(as<LevelsLayer>(layer), point, color);
                        });
    }
    row = page.add_row();
    row->addWidget(page.new_check("Clamp in", member(&LevelsLayer::clamp_input)));
    row->addWidget(page.new_check("Clamp out", member(&LevelsLayer::clamp_output)));
    row->addWidget(page.new_check("Linear", member(&LevelsLayer::linear)));
}

/// Works a colour as its luma, on a bar, and its chroma, in the disc.
struct Wheel {
    QString name;
    LayerPage::Part<glm::vec3> part;
    Limits limits;
    float neutral;
    float reach;  ///< Of the disc's rim in the chroma plane. The bar goes three times as far each way.
};

void add_wheels(LayerPage& page, const std::array<Wheel, 3>& wheels) {
    QHBoxLayout* row = page.add_row();
    for (const Wheel& wheel : wheels) {
        const auto set = [wheel](GradeLayer& layer, float luma, const glm::vec2& chroma) {
            const glm::vec3 color = glm::round((luma + from_chroma_plane(chroma)) * 1000.0F) / 1000.0F;
            wheel.part(layer) = glm::clamp(color, wheel.limits.least, wheel.limits.most);
        };
        const auto set_chroma = [=](const glm::vec2& puck) -> GradeSession::LayerChange {
            return [=](GradeLayer& layer) { set(layer, luma_of(wheel.part(layer)), puck * wheel.reach); };
        };
        const auto set_luma = [=](float place) -> GradeSession::LayerChange {
            return [=](GradeLayer& layer) {
                set(layer, wheel.neutral + (place - 0.5F) * 6 * wheel.reach, chroma_plane(wheel.part(layer)));
            };
        };
        ColorWheel* disc = page.adopt(new ColorWheel, wheel.name);
        disc->on_drag = [=, &page](const glm::vec2& puck) { page.drag(set_chroma(puck)); };
        disc->on_reset = [=, &page] { page.edit(set_chroma({0, 0})); };
        HandleBar* bar = page.adopt(new HandleBar(black_to_white), wheel.name);
        bar->on_drag = [=, &page](int /*handle*/, float place) { page.drag(set_luma(place)); };
        bar->on_reset = [=, &page] { page.edit(set_luma(0.5F)); };
        page.shows([=](GradeLayer& layer) {
            disc->show_puck(chroma_plane(wheel.part(layer)) / wheel.reach);
            bar->show_handles({{0.5F + (luma_of(wheel.part(layer)) - wheel.neutral) / (6 * wheel.reach)}});
        });

        auto* column = new QVBoxLayout;
        row->addLayout(column, 1);
        column->addWidget(new QLabel(wheel.name), 0, Qt::AlignCenter);
        column->addWidget(disc);
        column->addWidget(bar);
        for (int i = 0; i < 3; ++i) {
            NumberField* field =
                page.new_number(wheel.name + ", " + channel_names[i + 1].toLower(), {wheel.limits, 1, 3},
                                [=](GradeLayer& layer) -> float& { return wheel.part(layer)[i]; });
            QPalette colors = field->palette();
            colors.setColor(QPalette::Text, channel_color(i + 1).lighter(125));
            field->setPalette(colors);
            column->addWidget(field);
        }
    }
}

void fill(LayerPage& page, const WheelsLayer& /*kind*/) {
    add_wheels(page, {{{"Lift", member(&WheelsLayer::lift), limits::both_ways, 0, 0.08F},
                       {"Gamma", member(&WheelsLayer::gamma), limits::gamma, 1, 0.25F},
                       {"Gain", member(&WheelsLayer::gain), limits::gain, 1, 0.3F}}});
}

void fill(LayerPage& page, const BalanceLayer& /*kind*/) {
    page.channel = 1;
    page.add_tabs(page.add_row(), {"Shadows", "Midtones", "Highlights"}, page.channel);
    for (int i = 0; const char* label : {"Cyan–red", "Magenta–green", "Yellow–blue"}) {
        glm::vec3 primary(0.2F);
        primary[i] = 0.85F;
        page.add_slider(label, as_percent, 0, {color_of(1.05F - primary), QColor(128, 128, 128), color_of(primary)},
                        [&page, i = i++](GradeLayer& layer) -> float& {
                            constexpr std::array tones{&BalanceLayer::shadows, &BalanceLayer::midtones,
                                                       &BalanceLayer::highlights};
                            return (as<BalanceLayer>(layer).*tones[page.channel])[i];
                        });
    }
    page.column()->addWidget(page.new_check("Preserve luminosity", member(&BalanceLayer::preserve_luminosity)));
}

void fill(LayerPage& page, const HueSaturationLayer& /*kind*/) {
    page.add_slider("Hue", {limits::hue_shift, 1, 0}, 0, hue_gradient(180), member(&HueSaturationLayer::hue));
    page.add_slider("Saturation", as_percent, 0, {QColor(128, 128, 128), QColor(230, 50, 40)},
                    member(&HueSaturationLayer::saturation));
    page.add_slider("Lightness", as_percent, 0, black_to_white, member(&HueSaturationLayer::lightness));
}

void fill(LayerPage& page, const WhiteBalanceLayer& neutral) {
    const QColor white(205, 205, 205);
    page.add_slider("Temperature", {limits::temperature, 1, 0}, neutral.temperature,
                    {QColor(80, 130, 240), white, QColor(240, 160, 60)}, member(&WhiteBalanceLayer::temperature));
    page.add_slider("Tint", as_percent, 0, {QColor(80, 200, 90), white, QColor(215, 80, 215)},
                    member(&WhiteBalanceLayer::tint));
    page.add_picker(page.add_row(), "Pick a neutral", "Click what is to be grey.",
                    [](GradeLayer& layer, const glm::vec3& color) { layer.adjustment = balance_for(color); });
}

void fill(LayerPage& page, const TableLayer& /*kind*/) {
    QLabel* note = new_note();
    note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    page.column()->addWidget(note);
    page.shows([note](GradeLayer& layer) {
        const TableLayer& lut = as<TableLayer>(layer);
        QStringList facts{lut.file.empty() ? "No file yet" : to_qt(lut.file), to_qt(lut.choice)};
        if (lut.table && lut.table->size > 0) facts << QString::number(lut.table->size) + "³ entries";
        facts.removeAll("");
        note->setText(facts.join(", "));
    });
    add_button(page.add_row(), "Choose a file…", "Any table that Sconce or OpenColorIO reads.",
               [&session = page.session(), window = &page] {
                   std::optional<ImportedGrade> imported = ask_grade_file(window, session.editor());
                   if (!imported) return;
                   if (imported->grade.layers.size() != 1 ||
                       !std::holds_alternative<TableLayer>(imported->grade.layers[0].adjustment)) {
                       Q_EMIT session.editor().message("That file holds layers, not a table: use Import.", true);
                       return;
                   }
                   move_grade(imported->grade, imported->name, session.name());
                   session.edit_layer("Change LUT", [&](GradeLayer& layer) {
                       layer.adjustment = imported->grade.layers[0].adjustment;
                   });
               });
}

void fill(LayerPage& page, const XboxGammaLayer& /*kind*/) {
    auto* way = new QComboBox;
    way->addItems({"From Xbox 360 gamma to sRGB", "From sRGB to Xbox 360 gamma"});
    QObject::connect(way, &QComboBox::activated, &page, [&page](int index) {
        page.edit([index](GradeLayer& layer) { layer.adjustment = XboxGammaLayer{index == 1}; });
    });
    page.shows([way](GradeLayer& layer) { way->setCurrentIndex(as<XboxGammaLayer>(layer).to_xbox ? 1 : 0); });
    page.column()->addWidget(way);
}

}  // namespace

LayerPage* new_adjustment_page(GradeSession& session, std::size_t kind) {
    auto* page = new LayerPage(session, std::string(adjustment_kinds()[kind].title));
    std::visit([page](const auto& neutral) { fill(*page, neutral); }, adjustment_kinds()[kind].neutral);
    return page;
}

}  // namespace sconce
