// The texture alignment, lightmap scale and smoothing groups of the selected faces.

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

#include "app/ui/panels/number_field.h"
#include "app/ui/panels/panels.h"
#include "app/ui/qt_support.h"
#include "entities/edit/faces.h"

namespace sconce {
namespace {

using SideChange = std::function<void(Side&, const Polygon&)>;

/// "1 3 4" for the bits 0, 2 and 3.
std::string group_numbers(std::uint32_t groups) {
    std::string text;
    for (int bit = 0; bit < 32; ++bit) {
        if ((groups >> bit & 1) != 0) text += (text.empty() ? "" : " ") + std::to_string(bit + 1);
    }
    return text;
}

class FacePanel : public QWidget {
public:
    explicit FacePanel(Editor& editor) : editor_(editor), grid_(new QGridLayout(this)) {
        grid_->setContentsMargins(6, 6, 6, 6);
        grid_->setSpacing(4);
        grid_->setColumnStretch(1, 1);
        grid_->setColumnStretch(2, 1);
        grid_->addWidget(summary_, 0, 0, 1, 3);
        for (const auto axis : {&TextureAxes::u, &TextureAxes::v}) {
            const int column = axis == &TextureAxes::u ? 1 : 2;
            const QString which = column == 1 ? "Across the texture, in " : "Down the texture, in ";
            add_number(
                "Shift", 1, column, new NumberField(0, -1e7, 1e7), which + "texels.",
                [axis](const Side& side) { return (side.texture.*axis).shift; },
                [axis](Side& side, double value) { (side.texture.*axis).shift = value; });
            add_number(
                "Scale", 2, column, new NumberField(0, -1e4, 1e4, 0.05),
                which + "units to a texel. A negative scale mirrors it.",
                [axis](const Side& side) { return (side.texture.*axis).scale; },
                [axis](Side& side, double value) {
                    (side.texture.*axis).scale = value != 0 ? value : -(side.texture.*axis).scale;
                });
        }
        add_number(
            "Rotation", 3, 1, new NumberField(0, -361, 360, 15), "In degrees.",
            [](const Side& side) { return side.texture.rotation; },
            [](Side& side, double value) { set_rotation(side.texture, value); });
        add_number(
            "Lightmap scale", 4, 1, new NumberField(16, 0, 1024),
            "Units to a luxel. Smaller values give sharper shadows and slower bakes.",
            [](const Side& side) { return side.lightmap_scale; },
            [](Side& side, double value) { side.lightmap_scale = std::max(static_cast<int>(value), 1); })
            ->setDecimals(0);
        add_smoothing(5);
        add_placement(6);
        grid_->setRowStretch(8, 1);

        QTimer* timer = deferred(this, 0, [this] { refresh(); });
        connect(&editor, &Editor::changed, timer, qOverload<>(&QTimer::start));
        refresh();
    }

private:
    void change(const std::string& name, const SideChange& how) {
        editor_.edit(name, [&](Transaction& edit) { modify_faces(edit, editor_.workspace().selected_faces(), how); });
    }

    /// Nothing if the selected faces differ in it.
    template <typename Read>
    auto shared(const Read& read) const {
        std::optional<std::invoke_result_t<Read, Side>> value;
        for (const FaceId& face : editor_.workspace().selected_faces()) {
            const auto own = read(editor_.level().find<Solid>(face.solid)->sides[face.side]);
            if (value && *value != own) return decltype(value)();
            value = own;
        }
        return value;
    }

    NumberField* add_number(const QString& label, int row, int column, NumberField* field, const QString& tip,
                            const std::function<double(const Side&)>& read,
                            const std::function<void(Side&, double)>& write) {
        if (column == 1) grid_->addWidget(new QLabel(label), row, 0);
        grid_->addWidget(field, row, column);
        field->setObjectName(label + (column == 1 ? "" : " v"));
        field->setToolTip(tip);
        connect(field, &QDoubleSpinBox::valueChanged, this, [=, this](double value) {
            change("Set " + label.toLower().toStdString(), [&](Side& side, const Polygon&) { write(side, value); });
        });
        shows_.emplace_back([=, this] { field->show_value(isEnabled() ? shared(read) : 0); });
        return field;
    }

    void add_smoothing(int row) {
        auto* field = new QLineEdit;
        field->setToolTip("Numbers from 1 to 32. Faces that meet and share one are lit as one curved surface.");
        grid_->addWidget(new QLabel("Smoothing groups"), row, 0);
        grid_->addWidget(field, row, 1, 1, 2);
        connect(field, &QLineEdit::editingFinished, this, [this, field] {
            if (!field->isModified()) return;
            const std::optional<std::vector<double>> numbers =
                parse_numbers(field->text().replace(',', ' ').toStdString());
            field->setModified(false);
            change("Set smoothing groups", [&](Side& side, const Polygon&) {
                side.smoothing_groups = 0;
                for (const double number : numbers.value_or(std::vector<double>{0})) {
                    if (number < 1 || number > 32) throw EditRefused("Smoothing groups are numbers from 1 to 32.");
                    side.smoothing_groups |= 1U << static_cast<int>(number - 1);
                }
            });
        });
        shows_.emplace_back([this, field] {
            const std::optional<std::uint32_t> groups = shared([](const Side& side) { return side.smoothing_groups; });
            field->setText(to_qt(group_numbers(groups.value_or(0))));
            field->setPlaceholderText(groups || !isEnabled() ? "none" : "mixed");
        });
    }

    void add_placement(int row) {
        auto* justify_row = new QHBoxLayout;
        auto* align_row = new QHBoxLayout;
        grid_->addLayout(justify_row, row, 0, 1, 3);
        grid_->addLayout(align_row, row + 1, 0, 1, 3);
        for (int index = 0; const char* text : {"Left", "Right", "Top", "Bottom", "Centre", "Fit"}) {
            const auto how = static_cast<Justify>(index++);
            add_button(justify_row, text,
                       how == Justify::fit ? "Scales one repeat of the texture over the face."
                                           : "Shifts the texture to this part of the face.",
                       [this, how] { justify_faces(how); });
        }
        for (const Alignment alignment : {Alignment::world, Alignment::face}) {
            const bool world = alignment == Alignment::world;
            add_button(align_row, world ? "Align to world" : "Align to face",
                       world ? "Projects the texture along the nearest axis." : "Lays the texture flat on the face.",
                       [=, this] {
                           change("Align texture", [&](Side& side, const Polygon&) {
                               align(side.texture, Plane::through(side.points).value_or(Plane()).normal, alignment);
                           });
                       });
        }
        as_one_->setToolTip("Justifies and fits over all selected faces together.");
        align_row->addWidget(as_one_);
    }

    void justify_faces(Justify how) {
        Polygon all;
        for (const FaceId& face : editor_.workspace().selected_faces()) {
            std::ranges::copy(editor_.level().find<Solid>(face.solid)->polyhedron().faces[face.side],
                              std::back_inserter(all));
        }
        change(how == Justify::fit ? "Fit texture" : "Justify texture", [&](Side& side, const Polygon& face) {
            justify(side.texture, as_one_->isChecked() ? all : face,
                    editor_.project().compiler().material(side.material)->size(), how);
        });
    }

    void refresh() {
        const std::size_t count = editor_.workspace().selected_faces().size();
        setEnabled(count > 0);
        const std::string material =
            shared([](const Side& side) { return asset_key(side.material); }).value_or("mixed materials");
        summary_->setText(count == 0
                              ? "Click a face in the 3D view."
                              : QString("%1 %2: %3").arg(count).arg(count == 1 ? "face" : "faces", to_qt(material)));
        for (const auto& show : shows_) show();
    }

    Editor& editor_;
    QGridLayout* grid_;
    QLabel* summary_ = new_note();
    QCheckBox* as_one_ = new QCheckBox("As one");
    std::vector<std::function<void()>> shows_;
};

}  // namespace

QWidget* new_face_panel(Editor& editor) {
    return new FacePanel(editor);
}

}  // namespace sconce
