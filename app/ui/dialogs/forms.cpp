// The dialogs that are a few fields and OK.

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>

#include "app/ui/dialogs/dialogs.h"
#include "app/ui/panels/number_field.h"
#include "app/ui/qt_support.h"
#include "entities/base/text.h"
#include "entities/edit/faces.h"
#include "entities/edit/objects.h"

namespace sconce {
namespace {

class Form : public QDialog {
public:
    Form(QWidget* parent, const QString& title, const QString& note) : QDialog(parent), rows_(new QFormLayout(this)) {
        setWindowTitle(title);
        setMinimumWidth(360);
        rows_->addRow(new_note(note));
    }

    template <typename Field>
    Field* add(const QString& label, Field* field) {
        rows_->addRow(label, field);
        return field;
    }

    NumberField* add_number(const QString& label, double value, double least, double most) {
        return add(label, new NumberField(value, least, most));
    }

    std::function<glm::dvec3()> add_vector(const QString& label, double value) {
        auto* row = new QHBoxLayout;
        std::array<NumberField*, 3> fields{};
        for (int axis = 0; axis < 3; ++axis) {
            row->addWidget(fields[axis] = new NumberField(value, -1e6, 1e6));
            fields[axis]->setPrefix(QString("%1  ").arg(QChar('X' + axis)));
            fields[axis]->setMinimumWidth(96);
        }
        rows_->addRow(label, row);
        return [fields] { return glm::dvec3(fields[0]->value(), fields[1]->value(), fields[2]->value()); };
    }

    bool run() {
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        rows_->addRow(buttons);
        if (auto* first = findChild<QDoubleSpinBox*>()) first->selectAll();
        return exec() == Accepted;
    }

private:
    QFormLayout* rows_;
};

}  // namespace

std::optional<NumericTransform> ask_transform(QWidget* parent) {
    Form form(parent, "Transform", "Scales, then rotates about the middle of the selection, then moves.");
    const auto offset = form.add_vector("Move", 0);
    const auto degrees = form.add_vector("Rotate", 0);
    const auto factors = form.add_vector("Scale", 1);
    if (!form.run()) return std::nullopt;
    return {{offset(), rotation_about(2, degrees().z) * rotation_about(1, degrees().y) *
                           rotation_about(0, degrees().x) * scaling(factors())}};
}

std::optional<PasteSeries> ask_paste_series(QWidget* parent) {
    Form form(parent, "Paste special",
              "Starts where the original stood. Each copy is moved and rotated once more than the last.");
    NumberField* copies = form.add_number("Copies", 1, 1, 1000);
    copies->setDecimals(0);
    const auto offset = form.add_vector("Move", 0);
    const auto degrees = form.add_vector("Rotate", 0);
    if (!form.run()) return std::nullopt;
    return {{static_cast<int>(copies->value()), offset(), {degrees().y, degrees().z, degrees().x}}};
}

std::optional<double> ask_wall_thickness(QWidget* parent, double suggestion) {
    Form form(parent, "Hollow", "A negative thickness builds the walls outside the brush.");
    const NumberField* thickness = form.add_number("Wall thickness", suggestion, -4096, 4096);
    return form.run() ? std::optional(thickness->value()) : std::nullopt;
}

void run_replace_material(QWidget* parent, Editor& editor) {
    std::set<std::string> used;
    editor.level().for_each<Solid>([&](ObjectId, const Solid& solid) {
        for (const Side& side : solid.sides) used.insert(asset_key(side.material));
    });
    const auto list_of = [](const std::set<std::string>& names) {
        auto* box = new QComboBox;
        box->setEditable(true);
        for (const std::string& name : names) box->addItem(to_qt(name));
        return box;
    };
    Form form(parent, "Replace material", "Alignment stays as it is.");
    QComboBox* from = form.add("Replace", list_of(used));
    QComboBox* to = form.add("With", list_of(editor.project().library().material_names()));
    to->setCurrentText(to_qt(editor.settings.material));
    QCheckBox* selected_only = form.add("", new QCheckBox("Only in the selection"));
    selected_only->setEnabled(!editor.workspace().selected().empty());
    if (!form.run() || to->currentText().isEmpty()) return;

    int count = 0;
    editor.edit("Replace material", [&](Transaction& edit) {
        const ObjectIds objects =
            selected_only->isChecked() ? editor.workspace().selected() : all_objects(edit.level());
        count = replace_material(edit, objects, from->currentText().toStdString(), to->currentText().toStdString());
    });
    Q_EMIT editor.message(QString("Replaced the material on %1 faces").arg(count));
}

std::optional<glm::ivec2> ask_picture_size(QWidget* parent, const glm::ivec2& suggestion) {
    Form form(parent, "Screenshot", "The 3D view, without the editor's icons and outlines.");
    const NumberField* width = form.add_number("Width", suggestion.x, 1, 16384);
    const NumberField* height = form.add_number("Height", suggestion.y, 1, 16384);
    return form.run() ? std::optional(glm::ivec2(width->value(), height->value())) : std::nullopt;
}

}  // namespace sconce
