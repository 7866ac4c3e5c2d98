#include <QCheckBox>
#include <QDialog>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QPushButton>
#include <thread>

#include "app/project/bump_files.h"
#include "app/ui/dialogs/dialogs.h"
#include "app/ui/failures.h"
#include "app/ui/panels/number_field.h"
#include "app/ui/qt_support.h"
#include "colorgrade/srgb.h"
#include "entities/base/failure.h"

namespace sconce {
namespace {

constexpr int preview_size = 400;

/// An ssbump under a light that follows the pointer.
class LitPreview : public QLabel {
public:
    LitPreview() {
        setFixedSize(preview_size, preview_size);
        setAlignment(Qt::AlignCenter);
        setFrameShape(StyledPanel);
        setToolTip("Drag to move the light.");
    }

    void show_map(Image ssbump) {
        ssbump_ = std::move(ssbump);
        redraw();
    }

private:
    void mouseMoveEvent(QMouseEvent* event) override {
        light_ = glm::normalize(glm::vec3(from_qt(event->position()) / (preview_size / 2.0) - 1.0, 0.4));
        redraw();
    }

    void redraw() {
        if (ssbump_.pixels.empty()) return;
        const QSize size =
            QSize(ssbump_.width, ssbump_.height).scaled(this->size(), Qt::KeepAspectRatio).expandedTo({1, 1});
        glm::vec3 lightmaps(0);
        for (int b = 0; b < 3; ++b) lightmaps[b] = std::max(glm::dot(light_, bump_basis[b]), 0.0F) + 0.05F;
        QImage picture(size, QImage::Format_Grayscale8);
        for (int y = 0; y < size.height(); ++y) {
            for (int x = 0; x < size.width(); ++x) {
                const glm::vec3 weights =
                    glm::vec3(ssbump_.at(x * ssbump_.width / size.width(), y * ssbump_.height / size.height())) /
                    255.0F;
                picture.scanLine(y)[x] =
                    static_cast<uchar>(255 * linear_to_srgb(std::min(1.3F * glm::dot(weights, lightmaps), 1.0F)));
            }
        }
        setPixmap(QPixmap::fromImage(picture));
    }

    Image ssbump_;
    glm::vec3 light_ = glm::normalize(glm::vec3(-1, -0.6F, 0.45F));
};

class SsbumpDialog : public QDialog {
public:
    SsbumpDialog(QWidget* parent, Editor& editor) : QDialog(parent), editor_(editor) {
        setWindowTitle("Self-shadowed bump map");
        auto* whole = new QHBoxLayout(this);
        whole->addWidget(preview_);
        whole->addLayout(rows_);
        add_file("Height map", height_file_);
        add_file("Brightness map", brightness_file_);
        brightness_file_->setPlaceholderText("none");
        add_number("Bump height", options_.height, 0, 1024, "Of white above black, in texels.");
        add_number("Rays", options_.rays, 48, 8192, "More give smoother shadows.");
        add_number("Sharpness", options_.sharpness, 0.1, 64, "Higher gives harder shadows.");
        add_number("Smoothing", options_.smoothing, 0, 8,
                   "Takes out the steps of an 8-bit height map, and keeps its edges.");
        auto* tiling = new QCheckBox("The texture tiles");
        tiling->setChecked(options_.tiling);
        connect(tiling, &QCheckBox::toggled, this, [this](bool on) {
            options_.tiling = on;
            generate();
        });
        rows_->addRow("", tiling);
        rows_->addRow(note_);
        auto* buttons = new QHBoxLayout;
        save_ = add_button(buttons, "Save…", "Also writes the normal map and the occlusion.", [this] { save(); });
        add_button(buttons, "Close", "", [this] { reject(); });
        rows_->addRow(buttons);
        for (QPushButton* button : findChildren<QPushButton*>()) button->setAutoDefault(false);
        generate();
    }

private:
    void add_file(const QString& label, QLineEdit* field) {
        auto* row = new QHBoxLayout;
        field->setMinimumWidth(170);
        row->addWidget(field, 1);
        connect(field, &QLineEdit::editingFinished, this, &SsbumpDialog::generate);
        add_button(row, "Choose…", "", [=, this] {
            const QString file =
                QFileDialog::getOpenFileName(this, label, height_file_->text(), "Images (*.png *.tga *.jpg *.jpeg)");
            if (!file.isEmpty()) field->setText(file);
            generate();
        });
        rows_->addRow(label, row);
    }

    template <typename Value>
    void add_number(const QString& label, Value& value, double least, double most, const QString& tip) {
        auto* field = new NumberField(value, least, most, std::is_integral_v<Value> ? 48 : 1);
        field->setToolTip(tip);
        field->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        connect(field, &QDoubleSpinBox::valueChanged, this, [this, &value](double number) {
            value = static_cast<Value>(number);
            generate();
        });
        rows_->addRow(label, field);
    }

    /// Starting a new thread stops the one before.
    void generate() {
        save_->setEnabled(false);
        note_->setText(height_file_->text().isEmpty() ? "Choose an 8- or 16-bit height map." : "Working…");
        if (height_file_->text().isEmpty()) return;
        worker_ = std::jthread([this, run = ++run_, options = options_, heights = height_file_->text().toStdString(),
                                tones = brightness_file_->text().toStdString()](const std::stop_token& stop) {
            try {
                const GreyImage brightness = tones.empty() ? GreyImage() : read_grey_image(tones);
                BumpMaps maps =
                    make_bump_maps(read_grey_image(heights), tones.empty() ? nullptr : &brightness, options, {stop});
                QMetaObject::invokeMethod(this, [this, run, maps = std::move(maps)] {
                    if (run == run_) show_result(maps);
                });
            } catch (const Interrupted&) {
                return;
            } catch (const std::exception& error) {
                reporting_failure([&] {
                    QMetaObject::invokeMethod(
                        this, [this, text = QString(describe_failure(error))] { note_->setText(text); });
                });
            }
        });
    }

    void show_result(const BumpMaps& maps) {
        maps_ = maps;
        preview_->show_map(maps.ssbump);
        save_->setEnabled(true);
        note_->setText("Drag in the picture to move the light. Save it beside a material as NAME_ssbump.png.");
    }

    void save() {
        const QFileInfo source(height_file_->text());
        const QString file = QFileDialog::getSaveFileName(
            this, "Save the ssbump", source.dir().filePath(source.completeBaseName().remove("_height") + "_ssbump.png"),
            "PNG (*.png)");
        if (file.isEmpty()) return;
        try {
            write_bump_maps(maps_, file.toStdString());
            editor_.workspace().reload_assets();
            accept();
        } catch (const InputError& error) {
            note_->setText(error.what());
        }
    }

    Editor& editor_;
    LitPreview* preview_ = new LitPreview;
    QFormLayout* rows_ = new QFormLayout;
    QLineEdit* height_file_ = new QLineEdit;
    QLineEdit* brightness_file_ = new QLineEdit;
    QLabel* note_ = new_note();
    QPushButton* save_;
    SsbumpOptions options_;
    BumpMaps maps_;
    int run_ = 0;
    std::jthread worker_;
};

}  // namespace

void run_ssbump_dialog(QWidget* parent, Editor& editor) {
    SsbumpDialog(parent, editor).exec();
}

}  // namespace sconce
