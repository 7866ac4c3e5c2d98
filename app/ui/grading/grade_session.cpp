#include "app/ui/grading/grade_session.h"

#include <QEvent>
#include <QObject>
#include <QString>
#include <QTimer>
#include <QWidget>
#include <algorithm>
#include <memory>
#include <numbers>
#include <optional>
#include <span>

#include "app/editing/grade_edits.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/scene_view.h"
#include "colorgrade/grader.h"
#include "colorgrade/hue.h"
#include "io/files/file_names.h"
#include "io/grade/grade_store.h"

namespace sconce {

namespace {

constexpr int sample_width = 256;

glm::u8vec4 pixel_of(const glm::vec3& color) {
    return {saturate(color) * 255.0F + 0.5F, 255};
}

/// Greys out all but the colours that the last of `layers` is limited to.
Lut range_view(std::span<const GradeLayer> layers) {
    Lut lut = Lut::identity(Grade().size);
    apply_grade(layers.first(layers.size() - 1), lut.entries);
    for (glm::vec3& color : lut.entries)
        color = glm::mix(glm::vec3(0.4F), color, qualify(layers.back().only, saturate(color)));
    return lut;
}

}  // namespace

GradeSession::GradeSession(QObject* parent, Editor& editor, SceneView& view)
    : QObject(parent), editor_(editor), view_(view), picture_timer_(deferred(this, 50, [this] { take_picture(); })) {
    connect(&editor, &Editor::opened, this, [this] { open({}); });
    connect(&editor, &Editor::changed, this, [this](const Workspace::News& news) {
        view_.grading.dragging &= editor_.workspace().editing();
        if (news.selection) follow_selection();
        if (!editor_.workspace().editing() || news.changes.objects.contains(ObjectId::settings)) reload();
    });
    connect(&editor, &Editor::walked, this, [this, walking = false]() mutable {
        if (std::exchange(walking, editor_.walk() != nullptr) != (editor_.walk() != nullptr)) show_in_view();
    });
    view.grading.on_frame = [this] {
        if (!picture_timer_->isActive()) picture_timer_->start();
    };
}

void GradeSession::follow_selection() {
    const ObjectIds entities = grade_entities(editor_.level(), editor_.workspace().selected());
    if (entities.size() != 1) return;
    const std::string name(editor_.level().find<Entity>(*entities.begin())->value("filename"));
    if (!name.empty()) open(name);
}

void GradeSession::open(const std::string& name) {
    const std::string full = name.empty() ? name : editor_.project().library().grades().full_name(name);
    if (std::exchange(name_, full) == full) return;
    current_ = Grade::most_layers;
    reload();
    announce();
}

void GradeSession::reload() {
    GradeStore& store = editor_.project().library().grades();
    std::optional<Grade> grade;
    std::string error;
    try {
        if (!name_.empty()) grade = store.stack(name_);
        if (grade) store.load_tables(*grade, name_);
        if (!grade && !name_.empty()) error = name_ + " does not exist.";
    } catch (const InputError& bad) {
        error = bad.what();
    }
    const bool editable = grade && extension_of(name_) == ".grade" && !name_.starts_with('/');
    const bool same = grade.value_or(Grade()) == grade_ && error == error_ && editable == editable_;
    grade_ = grade.value_or(Grade());
    error_ = error;
    editable_ = editable;
    current_ = std::min(current_, grade_.layers.size() - 1);
    if (!same) announce();
}

void GradeSession::announce() {
    show_in_view();
    for (const Listener& listener : on_change_) listener();
    if (!picture_timer_->isActive()) picture_timer_->start();
}

void GradeSession::show_in_view() {
    std::shared_ptr<const Lut> lut;
    if (preview_.panel_open && editor_.walk() == nullptr && error_.empty() && !name_.empty()) {
        if (preview_.range && layer() != nullptr && layer()->only.limits()) {
            lut = std::make_shared<const Lut>(range_view(std::span(grade_.layers).first(current_ + 1)));
        } else if (preview_.alone) {
            try {
                lut = editor_.project().library().lut(name_);
            } catch (const InputError& error) {  // The file has only just changed.
                error_ = error.what();
            }
        }
    }
    if (std::exchange(view_.grading.alone, lut) != lut) view_.redraw();
}

void GradeSession::set_preview(const Preview& preview) {
    preview_ = preview;
    announce();
}

void GradeSession::select(std::size_t layer) {
    if (layer < grade_.layers.size() && std::exchange(current_, layer) != layer) announce();
}

void GradeSession::write(const std::string& step, const Change& change) {
    Grade grade = grade_;
    change(grade);
    fit_table_size(grade, grade_);
    if (editable_ && grade != grade_)
        editor_.workspace().preview(step, [name = name_, grade](Transaction& edit) { set_grade(edit, name, grade); });
}

void GradeSession::edit(const std::string& step, const Change& change) {
    editor_.tools().abort_drag();
    write(step, change);
    editor_.workspace().commit();
}

void GradeSession::edit_layer(const std::string& step, const LayerChange& change) {
    if (layer() != nullptr) edit(step, [&](Grade& grade) { change(grade.layers[current_]); });
}

void GradeSession::drag_layer(const std::string& step, const LayerChange& change) {
    view_.grading.dragging = true;
    if (layer() != nullptr) write(step, [&](Grade& grade) { change(grade.layers[current_]); });
}

void GradeSession::end_drag() {
    editor_.workspace().commit();
    view_.grading.dragging = false;
}

void GradeSession::add_layers(const std::string& step, const std::vector<GradeLayer>& layers) {
    const std::size_t place = layer() != nullptr ? current_ + 1 : 0;
    edit(step, [&](Grade& grade) {
        grade.layers.insert(grade.layers.begin() + static_cast<long>(place), layers.begin(), layers.end());
    });
    select(place + layers.size() - 1);
}

void GradeSession::create(const std::string& step, std::string_view stem, Grade grade, const std::string& from,
                          const std::function<void(Transaction&, const std::string&)>& use) {
    const std::string name = free_grade_name(editor_.project(), stem);
    move_grade(grade, from, name);
    const bool done = editor_.edit(step, [&](Transaction& edit) {
        set_grade(edit, name, grade);
        if (use) use(edit, name);
    });
    if (done) open(name);
}

void GradeSession::pick(const QString& prompt, const std::string& step,
                        const std::function<void(GradeLayer&, const glm::vec3&)>& change) {
    const auto take = [=, this, name = name_, layer = current_, count = grade_.layers.size()](const glm::ivec2& pixel,
                                                                                              const Image& picture) {
        if (name != name_ || layer != current_ || count != grade_.layers.size()) return;
        glm::vec3 sum(0);
        for (int i = 0; i < 9; ++i) {
            const glm::ivec2 place = glm::clamp(pixel + glm::ivec2(i % 3, i / 3) - 1, glm::ivec2(0),
                                                glm::ivec2(picture.width, picture.height) - 1);
            sum += glm::vec3(picture.at(place.x, place.y));
        }
        const glm::vec3 color = saturate(apply_grade(std::span(grade_.layers).first(current_), sum / (9 * 255.0F)));
        edit_layer(step, [&](GradeLayer& own) { change(own, color); });
    };
    view_.pick_once(prompt, [this, take](const Pointer& pointer) {
        view_.read_ungraded(view_.width(), std::bind_front(take, glm::ivec2(pointer.pixel)));
    });
}

Image GradeSession::entering_layer(const Image& picture) const {
    if (layer() == nullptr || current_ == 0) return picture;
    std::vector<glm::vec3> colors;
    colors.reserve(picture.pixels.size());
    for (const glm::u8vec4& pixel : picture.pixels) colors.push_back(glm::vec3(pixel) / 255.0F);
    apply_grade(std::span(grade_.layers).first(current_), colors);
    Image result = picture;
    std::ranges::transform(colors, result.pixels.begin(), pixel_of);
    return result;
}

void GradeSession::on_picture(QWidget* widget, Listener listener) {
    widget->installEventFilter(this);
    on_picture_.emplace_back(widget, std::move(listener));
}

bool GradeSession::eventFilter(QObject* /*target*/, QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::Resize) picture_timer_->start();
    return false;
}

void GradeSession::take_picture() {
    const auto wanted = [](const auto& listener) { return listener.first->isVisible(); };
    if (std::ranges::none_of(on_picture_, wanted)) return;
    const auto tell = [this, wanted] {
        for (const auto& listener : on_picture_) {
            if (wanted(listener)) listener.second();
        }
    };
    if (view_.grading.dragging) return tell();
    view_.read_ungraded(sample_width, [this, tell](Image picture) {
        ungraded_ = std::move(picture);
        tell();
    });
}

Image graded(Image picture, const Lut& lut) {
    // Each value is spread over the step that it was rounded to, or contrast would leave gaps in the scopes.
    float noise = 0;
    for (glm::u8vec4& pixel : picture.pixels) {
        noise = glm::fract(noise + std::numbers::phi_v<float>);
        const glm::vec3 codes(pixel);
        const glm::vec3 unclipped = glm::sign(codes * (255.0F - codes));
        pixel = pixel_of(lut.apply((codes + unclipped * 0.98F * (noise - 0.5F)) / 255.0F));
    }
    return picture;
}

}  // namespace sconce
