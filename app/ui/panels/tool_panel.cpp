#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>

#include "app/ui/panels/number_field.h"
#include "app/ui/panels/panels.h"
#include "app/ui/qt_support.h"

namespace sconce {
namespace {

/// A form whose fields write straight into the editor's settings.
class OptionsPage : public QWidget {
public:
    explicit OptionsPage(Editor& editor) : editor_(editor), rows_(new QFormLayout(this)) {
        rows_->setContentsMargins(6, 6, 6, 6);
    }

    template <typename Value>
    QComboBox* add_choice(const QString& label, Value& value, const QStringList& names) {
        auto* box = new QComboBox;
        box->setObjectName(label);
        box->addItems(names);
        box->setCurrentIndex(static_cast<int>(value));
        connect(box, &QComboBox::currentIndexChanged, this, [this, &value](int index) { set(value, index); });
        rows_->addRow(label, box);
        return box;
    }

    template <typename Value>
    NumberField* add_number(const QString& label, Value& value, double least, double most, double step) {
        auto* field = new NumberField(value, least, most, step);
        field->setDecimals(std::is_integral_v<Value> ? 0 : 2);
        connect(field, &QDoubleSpinBox::valueChanged, this, [this, &value](double number) { set(value, number); });
        rows_->addRow(label, field);
        return field;
    }

    QBoxLayout* add_row() {
        auto* row = new QHBoxLayout;
        rows_->addRow(row);
        return row;
    }

    void show_while(QWidget* field, const std::function<bool()>& applies) {
        const auto refresh = [=, this] { rows_->setRowVisible(field, applies()); };
        connect(&editor_, &Editor::tools_changed, this, refresh);
        refresh();
    }

private:
    template <typename Value, typename Number>
    void set(Value& value, Number number) {
        value = static_cast<Value>(number);
        Q_EMIT editor_.tools_changed();
    }

    Editor& editor_;
    QFormLayout* rows_;
};

void add_confirm(OptionsPage& page, Editor& editor, const QString& text) {
    add_button(page.add_row(), text, "Or press Enter in a view.", [&editor] {
        editor.tools().tool().confirm();
        Q_EMIT editor.tools_changed();
    });
}

QWidget* new_block_page(Editor& editor) {
    using enum Primitive::Kind;
    Primitive& shape = editor.settings.primitive;
    auto* page = new OptionsPage(editor);
    page->add_choice("Shape", shape.kind, {"Block", "Wedge", "Cylinder", "Cone", "Sphere", "Arch", "Stairs"});
    page->show_while(page->add_number("Sides", shape.sides, 3, 64, 1),
                     [&] { return shape.kind >= cylinder && shape.kind <= arch; });
    page->show_while(page->add_number("Thickness", shape.thickness, 1, 4096, 4), [&] { return shape.kind == arch; });
    page->show_while(page->add_number("Step height", shape.step_height, 1, 1024, 1),
                     [&] { return shape.kind == stairs; });
    page->show_while(page->add_choice("Turn", shape.turns, {"None", "90°", "180°", "270°"}),
                     [&] { return shape.kind == wedge || shape.kind >= arch; });
    add_confirm(*page, editor, "Create");
    return page;
}

QWidget* new_clip_page(Editor& editor) {
    auto* page = new OptionsPage(editor);
    page->add_row()->addWidget(new_note("Select brushes, then drag a line across them. White stays and red goes."));
    add_button(page->add_row(), "Change the side to keep", "One side, the other, or both.",
               [&] { editor.choose_tool(ToolKind::clip); });
    add_confirm(*page, editor, "Cut");
    return page;
}

QWidget* new_terrain_page(Editor& editor) {
    auto* page = new OptionsPage(editor);
    auto* power = new QComboBox;
    power->addItems({"4 × 4 cells", "8 × 8 cells", "16 × 16 cells"});
    power->setCurrentIndex(1);
    const auto on_faces = [&editor](const std::string& name,
                                    const std::function<void(Transaction&, const FaceIds&)>& change) {
        return [=, &editor] {
            editor.edit(name, [&](Transaction& edit) { change(edit, editor.workspace().selected_faces()); });
        };
    };
    QBoxLayout* row = page->add_row();
    row->addWidget(power, 1);
    add_button(row, "Create", "Turns the selected faces into displacements, or changes their number of cells.",
               on_faces("Create displacement", [power](Transaction& edit, const FaceIds& faces) {
                   create_displacements(edit, faces, power->currentIndex() + 2);
               }));
    row = page->add_row();
    add_button(row, "Sew", "Closes the gaps between the selected displacements.", on_faces("Sew", sew));
    add_button(row, "Remove", "Makes the selected faces flat again.",
               on_faces("Remove displacement", remove_displacements));
    Dab& dab = editor.settings.dab;
    page->add_choice("Brush", dab.effect, {"Raise", "Lower", "Smooth", "Paint blend", "Erase blend"});
    page->show_while(page->add_choice("Texture", dab.layer, {"Second", "Third", "Fourth"}),
                     [&] { return dab.effect >= Dab::Effect::paint; });
    page->add_number("Radius", dab.radius, 4, 8192, 16);
    page->add_number("Strength", dab.strength, 0.01, 1, 0.05);
    return page;
}

QWidget* new_text_page(Editor& editor, const QString& text, const QString& confirm = {}) {
    auto* page = new OptionsPage(editor);
    page->add_row()->addWidget(new_note(text));
    if (!confirm.isEmpty()) add_confirm(*page, editor, confirm);
    return page;
}

}  // namespace

QWidget* new_tool_panel(Editor& editor) {
    auto* pages = new QStackedWidget;
    // In the order of ToolKind.
    for (QWidget* page :
         {new_text_page(editor,
                        "Click to select, and click again to change between scale, rotate and shear handles.\n\nIn 3D, "
                        "hold the right button to look and fly with W, A, S and D. With Alt it orbits."),
          new_block_page(editor), new_entity_palette(editor), new_clip_page(editor),
          new_text_page(editor,
                        "Drag a corner or the middle of an edge. A face that would bend is split; a dent is "
                        "refused.\n\nIn a flat view a handle takes all corners behind it."),
          new_face_panel(editor), new_terrain_page(editor),
          new_text_page(editor,
                        "While the cordon is on, the editor shows and lights only what reaches into its box. The "
                        "export is always whole.",
                        "Turn on or off")}) {
        pages->addWidget(scrolling(page));
    }
    QObject::connect(&editor, &Editor::tools_changed, pages,
                     [&editor, pages] { pages->setCurrentIndex(static_cast<int>(editor.tools().kind())); });
    return pages;
}

}  // namespace sconce
