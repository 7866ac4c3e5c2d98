#include "app/ui/views/scene_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QOpenGLContext>
#include <QPainter>

#include "app/editing/walk.h"
#include "app/ui/qt_support.h"
#include "app/ui/views/frame_gauges.h"
#include "app/ui/views/sketch_painter.h"
#include "viewport/graphics.h"

namespace sconce {

constexpr double fluent_ms = 45;

SceneView::SceneView(Editor& editor)
    : editor_(editor), pilot_(*this, editor), sharpen_(deferred(this, 160, [this] { update(); })) {
    device_.renderer().set_icons(entity_icon_images());
    software_ = is_software_opengl();
    if (software_) editor.look.preset = Preset::medium;
    installEventFilter(this);
    auto* watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, &SceneView::reload_shaders);
    watch->start(1000);

    clock_.start();

    connect(&editor, &Editor::changed, this, [this] {  // A drag is drawn as coarsely as a flight.
        const bool held = QApplication::mouseButtons().testFlag(Qt::LeftButton);
        if (held && editor_.workspace().editing() && !grading.dragging && is_slow()) sharpen_->start();
    });
    connect(&editor, &Editor::lit, this, qOverload<>(&QWidget::update));
}

SceneView::~SceneView() {
    if (context() != nullptr) context()->disconnect(this);
    release_blitter();
}

void SceneView::initializeGL() {
    blitter_.emplace().create();
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &SceneView::release_blitter);
}

void SceneView::release_blitter() {
    makeCurrent();
    blitter_.reset();
    doneCurrent();
}

FrameState SceneView::frame_state() {
    const Scene& scene = editor_.project().scene();
    const Look& look = editor_.look;
    const Camera& camera = view().projection.camera;
    const Walk* walk = editor_.walk();
    FrameState state = walk != nullptr ? walk->simulation().frame(camera) : FrameState::at(scene, camera);
    state.view = needs_bake(look.mode) && (scene.dark() || !scene.lightmaps) ? ViewMode::textured : look.mode;
    state.preset = look.preset;
    state.exposure = look.exposure;
    state.switched_off = look.switched_off;
    state.render_scale = look.render_scale;
    state.steady_shutter = true;
    std::erase_if(state.ambience.lights,
                  [&](const DynamicLight& light) { return editor_.silenced().contains(light.entity); });
    // The time spent idle must not count as time to adapt in.
    state.elapsed = adapting_ ? static_cast<float>(since_frame_.elapsed()) / 1000 : 0.02F;
    since_frame_.start();
    if (walk == nullptr) {
        state.flicker = look.flicker;
        state.time = look.flicker ? static_cast<double>(clock_.elapsed()) / 1000 : 0;
        state.switched = editor_.switched();
        fader_.follow(scene.grades, scene.player_at(camera.position), *state.elapsed);
        state.grades = fader_.grades(scene.grades);
    }
    if (grading.alone) state.grades = {{grading.alone, 1}};
    if (!look.graded) state.grades.clear();
    return state;
}

bool SceneView::is_slow() const {
    return software_ && sharp_frame_ms_ >= 1.5 * fluent_ms;
}

float SceneView::scale_for_speed() {
    const bool moving = std::exchange(last_camera_, view().projection.camera) != view().projection.camera;
    if (!is_slow() || !(moving || sharpen_->isActive())) return 1;
    if (moving) sharpen_->start();
    return sharp_frame_ms_ < 5 * fluent_ms ? 0.5F : 1.0F / 3;
}

void SceneView::paintGL() {
    const bool walking = editor_.walk() != nullptr;
    if (walking) {
        editor_.walk()->simulation().controls().seen_exposure = stats_.exposure;
        pilot_.walk_on();
    }
    Sketch sketch = walking ? Sketch() : editor_.tools().sketch(view().projection);
    sketch.pixel_ratio = static_cast<float>(devicePixelRatioF());
    const QSize pixels = size() * devicePixelRatioF();

    QString failure;
    GLuint picture = 0;
    try {
        Renderer& renderer = device_.renderer();
        editor_.baker().look_from(view().projection.camera);
        renderer.time_passes(editor_.look.timings);
        renderer.set_aids(grading.aids);
        FrameState state = frame_state();
        shown_grades_ = state.view == ViewMode::lit ? state.grades : std::vector<WeightedLut>();
        const bool regrading = grading.dragging && drawn_size_ == pixels && last_camera_ == state.camera;
        const float scale = scale_for_speed();
        state.render_scale *= scale;
        const int compiled = stats_.shaders_compiled;
        if (regrading) {
            stats_ = renderer.regrade(state.grades, walking ? nullptr : &sketch);
        } else {
            renderer.update(editor_.shown_scene(), editor_.take_scene_changes());
            stats_ = renderer.draw(state, {pixels.width(), pixels.height()}, walking ? nullptr : &sketch);
        }
        drawn_size_ = scale == 1 ? pixels : QSize();
        picture = renderer.picture_texture();
        device_.finish();
        adapting_ = renderer.adapting() || fader_.fading() || walking;
        if (!regrading && scale == 1 && compiled == stats_.shaders_compiled)
            sharp_frame_ms_ = static_cast<double>(since_frame_.elapsed());
    } catch (const GraphicsError& error) {
        failure = error.what();
    }
    ++frames_drawn_;
    if (grading.on_frame) grading.on_frame();

    makeCurrent();
    glViewport(0, 0, pixels.width(), pixels.height());
    blitter_->bind();
    blitter_->blit(picture, QMatrix4x4(), QOpenGLTextureBlitter::OriginBottomLeft);
    blitter_->release();
    paint_over(sketch, failure);
    if (adapting_ || editor_.look.flicker) QTimer::singleShot(adapting_ ? 10 : 40, this, qOverload<>(&QWidget::update));
}

void SceneView::paint_over(const Sketch& sketch, const QString& failure) {
    const Look& look = editor_.look;
    const Scene& scene = editor_.project().scene();
    QStringList captions{failure, to_qt(stats_.atlas_warning()).replace("the shadow", "The shadow")};
    if (scene.dark() && needs_bake(look.mode)) captions << "No lights yet, so textures show unlit";
    if (look.mode == ViewMode::false_color) captions << "Blue 1/64   cyan 1/16   green 1/4   yellow 1   red 4";
    if (look.mode == ViewMode::light_count) captions << "Blue 1 light   cyan 4   green 16   yellow 64   red 256";
    if (grading.alone && look.graded && look.mode == ViewMode::lit) captions << "Showing the open grade alone";
    if (!editor_.silenced().empty()) captions << "Some lights are muted";
    if (editor_.walk() != nullptr)
        captions << (pilot_.mouse_look() ? "Walking. Space jumps, a click frees the mouse, Esc returns"
                                         : "Walking. Z takes the mouse again, Esc returns");
    captions.removeAll("");
    if (sketch.labels.empty() && captions.empty() && !look.timings && !look.histogram) return;

    QPainter painter(this);
    paint_labels(painter, sketch, view().projection);
    if (!captions.empty()) paint_caption(painter, {6, 6}, captions.join('\n'));
    if (look.timings) paint_timings(painter, QPointF(width() - 206, 6), stats_);
    if (look.histogram)
        paint_histogram(painter, QPointF(6, height() - 126), stats_, editor_.shown_scene().ambience.tonemap);
}

const Renderer& SceneView::draw_still(const glm::ivec2& size, const std::function<void(FrameState&)>& adjust) {
    Renderer& renderer = device_.renderer();
    renderer.update(editor_.shown_scene(), editor_.take_scene_changes());
    FrameState state = frame_state();
    state.elapsed.reset();
    state.exposure = stats_.exposure;
    state.render_scale = 1;
    if (adjust) adjust(state);
    renderer.set_aids({});
    renderer.draw(state, size);
    drawn_size_ = {};
    update();  // So that the renderer's last frame is the view's again.
    return renderer;
}

Image SceneView::read_ungraded(int width) {
    try {
        return device_.renderer().read_ungraded(width);
    } catch (const GraphicsError&) {
        return {};  // The view shows the error.
    }
}

void SceneView::reload_shaders() {
    try {
        std::optional<ShaderFiles> files = shaders_.take_changes();
        if (!files) return;
        device_.renderer().replace_shaders(std::move(*files));
        Q_EMIT editor_.message("Shaders reloaded");
        update();
    } catch (const std::runtime_error& error) {
        Q_EMIT editor_.message(QString(error.what()).simplified(), true);
    }
}

void SceneView::pick_once(const QString& prompt, std::function<void(const Pointer&)> take) {
    on_pick_ = std::move(take);
    setCursor(Qt::CrossCursor);
    Q_EMIT editor_.message(prompt);
}

/// It comes before those of the pilot and the tools.
bool SceneView::eventFilter(QObject* /*target*/, QEvent* event) {
    if (!on_pick_) return false;
    const bool escape =
        event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape;
    if (event->type() != QEvent::MouseButtonPress && !escape) return event->type() == QEvent::MouseMove;
    const auto take = std::exchange(on_pick_, {});
    unsetCursor();
    if (escape || static_cast<QMouseEvent*>(event)->button() != Qt::LeftButton) return false;
    take({view().projection, from_qt(static_cast<QMouseEvent*>(event)->position())});
    return true;
}

bool SceneView::event(QEvent* event) {
    // Qt would redraw for a change of focus.
    return event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut || QOpenGLWidget::event(event);
}

const GradeFader& SceneView::fader() const {
    return editor_.walk() != nullptr ? editor_.walk()->simulation().fader() : fader_;
}

}  // namespace sconce
