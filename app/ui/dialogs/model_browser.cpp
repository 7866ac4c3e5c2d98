#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

#include "app/ui/dialogs/dialogs.h"
#include "app/ui/failures.h"
#include "app/ui/qt_support.h"
#include "app/ui/render_thread.h"
#include "entities/base/failure.h"
#include "entities/base/text.h"
#include "entities/geometry/angles.h"

namespace sconce {
namespace {

constexpr int preview_size = 300;

class ModelBrowser : public QDialog {
public:
    ModelBrowser(QWidget* parent, Editor& editor, const ModelChoice& current)
        : QDialog(parent), library_(editor.project().library()) {
        setWindowTitle("Choose a model");
        QLineEdit* search = new_search_field("Find a model");
        auto* left = new QVBoxLayout;
        left->addWidget(search);
        left->addWidget(list_);
        add_button(left, "Another file…", "Any model that Assimp reads.", [this] {
            add_file();
        })->setAutoDefault(false);
        list_->setMinimumWidth(280);

        auto* right = new QVBoxLayout;
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        preview_->setFixedSize(preview_size, preview_size);
        facts_->setFixedSize(preview_size, 3 * fontMetrics().lineSpacing());
        facts_->setAlignment(Qt::AlignTop);
        up_axis_->addItems({"Y is up in the file", "Z is up in the file"});
        up_axis_->setCurrentIndex(current.z_up ? 1 : 0);
        for (QWidget* widget : std::initializer_list<QWidget*>{preview_, facts_, up_axis_, buttons})
            right->addWidget(widget);
        auto* row = new QHBoxLayout(this);
        row->addLayout(left);
        row->addLayout(right);

        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(list_, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
        connect(list_, &QListWidget::currentRowChanged, this, &ModelBrowser::show_choice);
        connect(up_axis_, &QComboBox::currentIndexChanged, this, &ModelBrowser::show_choice);
        connect(&editor, &Editor::decoded, this, &ModelBrowser::show_choice);
        connect(search, &QLineEdit::textChanged, this, [this](const QString& text) {
            for (int i = 0; i < list_->count(); ++i) list_->item(i)->setHidden(!matches(list_->item(i)->text(), text));
        });
        for (const std::string& name : library_.model_names()) list_->addItem(to_qt(name));
        const QList<QListWidgetItem*> same = list_->findItems(to_qt(current.name), Qt::MatchFixedString);
        list_->setCurrentItem(same.value(0, list_->item(0)));
    }

    ModelChoice choice() const {
        return {list_->currentItem() ? list_->currentItem()->text().toStdString() : "", up_axis_->currentIndex() == 1};
    }

private:
    void add_file() {
        const QString file = QFileDialog::getOpenFileName(this, "Choose a model");
        if (file.isEmpty()) return;
        list_->addItem(to_qt(library_.roots().name_of(file.toStdString())));
        list_->setCurrentRow(list_->count() - 1);
    }

    void show_choice() {
        preview_->clear();
        ++choice_number_;
        try {
            const ModelPtr model = library_.model(choice().name);
            if (!model) return facts_->setText("The file was not found.");
            const Prop prop{model, placement(glm::dvec3(0), choice().upright(), sensible_scale(*model))};
            const glm::dvec3 size = glm::round(prop.bounds().size());
            facts_->setText(QString("%1 × %2 × %3 units at a scale of %4. A player is 72 high.")
                                .arg(size.x)
                                .arg(size.y)
                                .arg(size.z)
                                .arg(sensible_scale(*model)));
            draw(prop);
        } catch (const std::exception& error) {
            facts_->setText(describe_failure(error));
        }
    }

    void draw(Prop prop) {
        // A camera keeps its distance, so a small model is shown larger.
        prop.transform = glm::mat4(placement(glm::dvec3(0), glm::dvec3(0),
                                             256 / std::max(glm::length(prop.bounds().size()), 1e-6))) *
                         prop.transform;
        const glm::vec3 grey(0.03F);
        Scene scene{.sky = {grey, grey, grey}};
        scene.parts[ObjectId::world] = {std::make_shared<const Shape>(Shape{.props = {prop}}),
                                        std::make_shared<const Meshes>()};
        const Camera camera = Camera::framing(prop.bounds(), {20, 215, 0}, 35, 1);
        render_thread_.post([this, camera, update = SceneUpdate::of(scene, all_parts(scene)),
                             number = choice_number_](Renderer& renderer) {
            reporting_failure([&] {
                renderer.update(update);
                renderer.draw({.camera = camera, .view = ViewMode::textured}, glm::ivec2(2 * preview_size));
                const auto show = std::bind_front(&ModelBrowser::show_picture, this, number, renderer.read_picture());
                QMetaObject::invokeMethod(this, show, Qt::QueuedConnection);
            });
        });
    }

    void show_picture(int number, const Image& drawn) {
        if (number != choice_number_) return;
        QPixmap picture = QPixmap::fromImage(
            to_qt(drawn).scaled(preview_->size() * devicePixelRatioF(), Qt::KeepAspectRatio, Qt::SmoothTransformation));
        picture.setDevicePixelRatio(devicePixelRatioF());
        preview_->setPixmap(picture);
    }

    ContentLibrary& library_;
    RenderThread render_thread_;
    int choice_number_ = 0;  ///< Tells the picture of an earlier choice from that of this one.
    QListWidget* list_ = new QListWidget;
    QLabel* preview_ = new QLabel;
    QLabel* facts_ = new_note("Models are found under models/, beside the level or in a content folder.");
    QComboBox* up_axis_ = new QComboBox;
};

}  // namespace

std::optional<ModelChoice> ask_model(QWidget* parent, Editor& editor, const ModelChoice& current) {
    editor.project().library().roots().forget();
    ModelBrowser browser(parent, editor, current);
    return browser.exec() == QDialog::Accepted && !browser.choice().name.empty() ? std::optional(browser.choice())
                                                                                 : std::nullopt;
}

}  // namespace sconce
