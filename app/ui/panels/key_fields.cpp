#include "app/ui/panels/key_fields.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QFileDialog>
#include <QFileInfo>
#include <QFormLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QToolButton>

#include "app/ui/dialogs/dialogs.h"
#include "app/ui/grading/grade_dialogs.h"
#include "app/ui/qt_support.h"
#include "entities/base/text.h"
#include "entities/classes/key_spellings.h"
#include "entities/edit/faces.h"

namespace sconce {
namespace {

using Value = std::optional<std::string>;

constexpr int slider_steps = 1000;
constexpr double brightest = 5000;

/// What counts for `entity`: its own value, under whichever spelling, or else the default of its own class.
std::string value_for(const Workspace& workspace, const Entity& entity, const KeyDefinition& key) {
    if (const std::string* value = entity.find(spelling(entity, key.name, workspace.level().dialect()))) return *value;
    const EntityClass* described = workspace.class_of(entity);
    const KeyDefinition* definition = described != nullptr ? described->find_key(key.name) : nullptr;
    return (definition != nullptr ? *definition : key).default_value;
}

/// Writes one key.
struct KeyWriter {
    Editor* editor;
    ObjectIds entities;
    KeyDefinition key;

    KeyEdit change;

    void preview(const Rewrite& rewrite) const {
        editor->workspace().preview("Set " + (key.label.empty() ? key.name : key.label),
                                    [own = change, rewrite](Transaction& edit) { own(edit, rewrite); });
    }
    void set(const Rewrite& rewrite) const {
        preview(rewrite);
        editor->workspace().commit();
    }
    void set(const std::string& value) const {
        set([value](const std::string&) { return value; });
    }
};

template <typename Layout>
QWidget* stacked(std::initializer_list<std::pair<QWidget*, int>> widgets) {
    auto* holder = new QWidget;
    auto* layout = new Layout(holder);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (const auto& [widget, stretch] : widgets) layout->addWidget(widget, stretch);
    return holder;
}

/// The whole path of a file counts as choosing that file, which lets the level reach its folder.
std::string as_typed(const KeyWriter& writer, const QString& text) {
    const KeyType type = writer.key.type;
    const bool names_a_file = type == KeyType::grade_file || type == KeyType::instance_file || type == KeyType::model;
    if (const QFileInfo file(text); !names_a_file || file.isRelative() || !file.isFile()) return text.toStdString();
    return writer.editor->project().library().roots().name_of(text.toStdString());
}

KeyField text_field(const KeyWriter& writer) {
    auto* line = new QLineEdit;
    line->setObjectName(to_qt(writer.key.name));
    line->setMinimumWidth(48);
    line->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QObject::connect(line, &QLineEdit::editingFinished, line, [line, writer] {
        if (!line->isModified()) return;
        line->setModified(false);
        writer.set(as_typed(writer, line->text()));
    });
    return {line, [line](const Value& value) {
                if (line->isModified()) return;
                line->setText(to_qt(value.value_or("")));
                line->setCursorPosition(0);
                line->setPlaceholderText(value ? "" : "mixed");
            }};
}

/// `rewrite` gets the slider's position, from 0 to 1.
QSlider* new_slider(const KeyWriter& writer, const std::function<Rewrite(double)>& rewrite) {
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(to_qt(writer.key.name));
    slider->setRange(0, slider_steps);
    slider->setSingleStep(slider_steps / 100);
    slider->setPageStep(slider_steps / 10);
    QObject::connect(slider, &QSlider::valueChanged, slider, [=](int step) {
        const Rewrite change = rewrite(static_cast<double>(step) / slider_steps);
        slider->isSliderDown() ? writer.preview(change) : writer.set(change);
    });
    QObject::connect(slider, &QSlider::sliderReleased, slider,
                     [editor = writer.editor] { editor->workspace().commit(); });
    return slider;
}

void show_share(QSlider* slider, double share) {
    const QSignalBlocker quiet(slider);
    if (!slider->isSliderDown())
        slider->setValue(static_cast<int>(std::round(std::clamp(share, 0.0, 1.0) * slider_steps)));
}

KeyField number_field(const KeyWriter& writer) {
    const KeyField text = text_field(writer);
    const auto [low, high] = *writer.key.range;
    const int decimals = writer.key.type == KeyType::integer || high - low > 50 ? 0 : 2;
    const double power = high - low >= 10000 ? 3 : 1;  // A wide range gives its low end more room.
    QSlider* slider = new_slider(writer, [=, low = low, high = high](double share) -> Rewrite {
        return [=](const std::string&) {
            return format_number(rounded(glm::mix(low, high, std::pow(share, power)), decimals));
        };
    });
    return {stacked<QHBoxLayout>({{slider, 2}, {text.widget, 1}}), [=, low = low, high = high](const Value& value) {
                text.show(value);
                const double above = std::max(parse_number(value.value_or("")).value_or(low) - low, 0.0);
                show_share(slider, std::pow(above / (high - low), 1 / power));
            }};
}

/// At least `count` numbers: those of `text`, or else white.
std::vector<double> color_numbers(const std::string& text, std::size_t count, double white) {
    std::vector<double> numbers = parse_numbers(text).value_or(std::vector<double>());
    if (numbers.size() < 3 || numbers[0] < 0) numbers.clear();
    numbers.resize(std::max(numbers.size(), count), white);
    return numbers;
}

std::string joined(const std::vector<double>& numbers) {
    std::string text;
    for (const double number : numbers) text += (text.empty() ? "" : " ") + format_number(number);
    return text;
}

KeyField color_field(const KeyWriter& writer) {
    const double white = writer.key.type == KeyType::color1 ? 1 : 255;
    const std::size_t count =
        std::max<std::size_t>(parse_numbers(writer.key.default_value).value_or(std::vector<double>()).size(), 3);
    const KeyField text = text_field(writer);
    auto* swatch = new QToolButton;
    swatch->setObjectName(to_qt(writer.key.name));
    swatch->setFixedWidth(30);
    QObject::connect(swatch, &QToolButton::clicked, swatch, [=, parent = swatch] {
        const auto own = std::make_shared<KeyWriter>(writer);  // The field may be rebuilt while the dialog is open.
        QColorDialog dialog(parent->property("color").value<QColor>(), parent->window());
        dialog.setOption(QColorDialog::DontUseNativeDialog);
        QObject::connect(&dialog, &QColorDialog::currentColorChanged, &dialog, [=](const QColor& color) {
            own->preview([=](const std::string& old) {
                std::vector<double> numbers = color_numbers(old, count, white);
                for (int i = 0; const float channel : {color.redF(), color.greenF(), color.blueF()})
                    numbers[i++] = rounded(channel * white, white > 1 ? 0 : 3);
                return joined(numbers);
            });
        });
        dialog.exec() == QDialog::Accepted ? own->editor->workspace().commit() : own->editor->workspace().cancel();
    });

    // Cubed, so that dim lights have room too.
    QSlider* brightness = new_slider(writer, [=](double share) -> Rewrite {
        return [=](const std::string& old) {
            std::vector<double> numbers = color_numbers(old, 4, white);
            numbers[3] = std::round(std::pow(share, 3) * brightest);
            return joined(numbers);
        };
    });
    QWidget* whole =
        stacked<QVBoxLayout>({{stacked<QHBoxLayout>({{swatch, 0}, {text.widget, 1}}), 0}, {brightness, 0}});
    return {whole, [=](const Value& value) {
                text.show(value);
                const std::vector<double> n = parse_numbers(value.value_or("")).value_or(std::vector<double>());
                const bool valid = n.size() >= 3 && n[0] >= 0;
                const glm::dvec3 rgb = valid ? glm::dvec3(n[0], n[1], n[2]) : glm::dvec3(white);
                const QColor color = to_qt(Color(
                    glm::clamp(rgb * 255.0 / (std::max({rgb.r, rgb.g, rgb.b}) > 1 ? 255 : white), 0.0, 255.0), 255));
                swatch->setProperty("color", color);
                swatch->setStyleSheet(
                    QString("QToolButton { background: %1; border: 1px solid #18181a; border-radius: 2px }")
                        .arg(valid ? color.name() : "#3a3a3d"));
                brightness->setVisible(count > 3 && (valid || !value));
                show_share(brightness, std::cbrt((n.size() > 3 ? n[3] : white) / brightest));
            }};
}

KeyField choice_field(const KeyWriter& writer) {
    auto* box = new QComboBox;
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const auto& [value, label] : writer.key.choices) box->addItem(to_qt(label), to_qt(value));
    QObject::connect(box, &QComboBox::activated, box, [=] { writer.set(box->currentData().toString().toStdString()); });
    return {box, [box](const Value& value) {
                box->setPlaceholderText(to_qt(value.value_or("mixed")));
                box->setCurrentIndex(value ? box->findData(to_qt(*value)) : -1);
            }};
}

/// Of one flag, over all entities. Their other flags may differ.
Qt::CheckState flag_state(const KeyWriter& writer, const Value& shared, int bit) {
    const auto state_in = [bit](const std::string& value) {
        return (parse_integer(value).value_or(0) & bit) != 0 ? Qt::Checked : Qt::Unchecked;
    };
    if (shared) return state_in(*shared);
    const Workspace& workspace = writer.editor->workspace();
    std::set<Qt::CheckState> states;
    for (const ObjectId id : writer.entities)
        states.insert(state_in(value_for(workspace, *workspace.level().find<Entity>(id), writer.key)));
    return states.size() == 1 ? *states.begin() : Qt::PartiallyChecked;
}

/// A boolean is one nameless flag.
KeyField flags_field(const KeyWriter& writer) {
    const bool lone = writer.key.type == KeyType::boolean;
    QWidget* column = stacked<QVBoxLayout>({});
    std::vector<std::pair<QCheckBox*, int>> boxes;
    for (const auto& [value, label] : lone ? std::vector<KeyDefinition::Choice>{{"-1", ""}} : writer.key.choices) {
        auto* box = new QCheckBox(to_qt(label));
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box->setObjectName(to_qt(lone ? writer.key.name : label));
        const int bit = parse_integer(value).value_or(0);
        column->layout()->addWidget(box);
        boxes.emplace_back(box, bit);
        QObject::connect(box, &QCheckBox::clicked, box, [=](bool on) {
            writer.set([=](const std::string& old) {
                return std::to_string((parse_integer(old).value_or(0) & ~bit) | (!on ? 0 : lone ? 1 : bit));
            });
        });
    }
    return {column, [boxes, writer](const Value& value) {
                for (const auto& [box, bit] : boxes) {
                    const Qt::CheckState state = flag_state(writer, value, bit);
                    box->setCheckState(state);
                    box->setTristate(state == Qt::PartiallyChecked);
                }
            }};
}

void browse(const KeyWriter& writer, QWidget* parent, const std::string& current) {
    Editor& editor = *writer.editor;
    if (writer.key.type == KeyType::model) {
        const std::optional<ModelChoice> choice = ask_model(parent, editor, {current});
        if (choice)
            editor.edit("Set model", [&](Transaction& edit) {
                dress_prop(edit, writer.entities, *choice, editor.project().library());
            });
        return;
    }
    ContentRoots& roots = editor.project().library().roots();
    if (writer.key.type == KeyType::material) {
        const QString file = QFileDialog::getOpenFileName(parent, "Choose a texture",
                                                          to_qt(editor.project().file().parent_path().string()),
                                                          "Images (*.png *.jpg *.jpeg *.tga)");
        if (file.isEmpty()) return;
        const std::string name = roots.name_of(file.toStdString());
        if (!has_prefix(name, "materials/") && !has_prefix(name, "textures/")) {
            Q_EMIT editor.message("Put the image under a materials folder beside the level first.", true);
            return;
        }
        return writer.set(name.substr(name.find('/') + 1, name.rfind('.') - name.find('/') - 1));
    }
    const bool grade = writer.key.type == KeyType::grade_file;
    const QString start = to_qt(roots.find(current).value_or(editor.project().file().parent_path()).string());
    const QString file = QFileDialog::getOpenFileName(parent, grade ? "Choose a grade" : "Choose an instance", start,
                                                      grade ? grade_file_filter() : "Levels (*.vmf)");
    roots.forget();
    if (!file.isEmpty()) writer.set(roots.name_of(file.toStdString()));
}

KeyField file_field(const KeyWriter& writer) {
    const KeyField text = text_field(writer);
    auto* button = new QToolButton;
    button->setIcon(icon("open"));
    QObject::connect(button, &QToolButton::clicked, button, [=] {
        browse(KeyWriter(writer), button->window(), static_cast<QLineEdit*>(text.widget)->text().toStdString());
    });
    return {stacked<QHBoxLayout>({{text.widget, 1}, {button, 0}}), text.show};
}

KeyField side_list_field(const KeyWriter& writer) {
    const KeyField text = text_field(writer);
    auto* button = new QToolButton;
    button->setText("Pick");
    button->setObjectName("Pick");
    QObject::connect(button, &QToolButton::clicked, button, [editor = writer.editor, id = *writer.entities.begin()] {
        editor->choose_tool(ToolKind::face);
        editor->settings.picking_faces_for = id;
        editor->workspace().select_faces(listed_faces(editor->level(), *editor->level().find<Entity>(id)));
        Q_EMIT editor->tools_changed();
    });
    return {stacked<QHBoxLayout>({{text.widget, 1}, {button, 0}}), text.show};
}

}  // namespace

KeyField make_key_field(const KeyDefinition& key, const ObjectIds& entities, Editor& editor, KeyEdit change) {
    const auto on_entities = [entities, key, &editor](Transaction& edit, const Rewrite& rewrite) {
        for (const ObjectId id : entities) {
            if (const auto* entity = edit.level().find<Entity>(id))
                set_key(edit, {id}, spelling(*entity, key.name, edit.level().dialect()),
                        rewrite(value_for(editor.workspace(), *entity, key)));
        }
    };
    const KeyWriter writer{&editor, entities, key, change ? std::move(change) : on_entities};
    switch (key.type) {
        case KeyType::color255:
        case KeyType::color1: return color_field(writer);
        case KeyType::side_list: return side_list_field(writer);
        case KeyType::choices: return choice_field(writer);
        case KeyType::boolean:
        case KeyType::flags: return flags_field(writer);
        case KeyType::model:
        case KeyType::material:
        case KeyType::grade_file:
        case KeyType::instance_file: return file_field(writer);
        default: return key.range ? number_field(writer) : text_field(writer);
    }
}

std::optional<std::string> shown_value(const Workspace& workspace, const ObjectIds& entities,
                                       const KeyDefinition& key) {
    Value shared;
    for (const ObjectId id : entities) {
        std::string value = value_for(workspace, *workspace.level().find<Entity>(id), key);
        if (shared && *shared != value) return std::nullopt;
        shared = std::move(value);
    }
    return shared;
}

void add_key_row(QFormLayout& rows, const KeyDefinition& key, QWidget* field) {
    auto* label = new QLabel(to_qt(key.type == KeyType::flags ? "Flags" : key.label.empty() ? key.name : key.label));
    label->setWordWrap(true);
    label->setFixedWidth(112);
    const std::string help = key.help.substr(0, key.range ? key.help.rfind(" Usually") : std::string::npos);
    for (QWidget* widget : {static_cast<QWidget*>(label), field}) {
        widget->setToolTip("<b>" + to_qt(key.name).toHtmlEscaped() + "</b><br>" + to_qt(help).toHtmlEscaped());
        widget->setWhatsThis(to_qt(help));
    }
    rows.addRow(label, field);
}

}  // namespace sconce
