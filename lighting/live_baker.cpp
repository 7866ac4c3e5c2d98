#include "lighting/live_baker.h"

#include <utility>

#include "entities/base/failure.h"
#include "entities/base/platform.h"
#include "lighting/lit_geometry.h"

namespace sconce {
namespace {

/// A drag changes geometry many times a second. Baking waits for a pause this long.
constexpr std::chrono::milliseconds quiet_time{120};

}  // namespace

struct LiveBaker::Work {
    SceneShapes unconverted;  ///< Null for one that is gone. They stay here until all are converted.
    ShapeConverter converter;
    SceneShapes shapes;
    std::vector<Probe> probes;
    BakeInput input;

    std::unique_ptr<Baker> baker;
    std::optional<LitGeometry> geometry;      ///< Of `shapes` and `probes`, on the baker's layout.
    std::shared_ptr<const BakedLight> light;  ///< Once it is final for `input`.

    /// Drops the results that no longer hold. `next` has no shapes.
    void catch_up(BakeInput next, std::vector<Probe> next_probes) {
        if (!unconverted.empty() || next_probes != probes) geometry.reset();
        probes = std::move(next_probes);
        next.shapes = unconverted.empty() ? input.shapes : converter.updated(input.shapes, unconverted);
        for (const auto& [id, shape] : unconverted) {
            if (shape) {
                shapes[id] = shape;
            } else {
                shapes.erase(id);
            }
        }
        unconverted.clear();
        if (next != input) light.reset();
        input = std::move(next);
    }

    void drop_results() {
        baker.reset();
        geometry.reset();
        light.reset();
    }
};

LiveBaker::LiveBaker(BakeQuality quality, std::function<void()> on_result, Shelf shelf)
    : on_result_(std::move(on_result)),
      shelf_(std::move(shelf)),
      input_{.quality = quality},
      thread_([this] { run(); }) {}

LiveBaker::~LiveBaker() {
    {
        const std::scoped_lock lock(mutex_);
        ending_ = true;
        interrupt(true);
    }
    thread_.join();
}

void LiveBaker::update(const Scene& scene, const SceneChanges& changes, const std::set<ObjectId>& silenced) {
    const std::scoped_lock lock(mutex_);
    BakeInput input = bake_input_without_shapes(scene, input_.quality);
    for (Light& light : input.lighting.lights) {
        if (!silenced.contains(light.entity)) continue;
        light.color = glm::vec3(0);
        if (light.kind == Light::Kind::sun) input.lighting.sky_light = glm::vec3(0);
    }
    // If memory runs out half way, a call with the same changes makes up for it.
    for (const ObjectId id : changes) {
        const auto found = scene.parts.find(id);
        if (found != scene.parts.end() && takes_part_in_light(*found->second.shape)) {
            baked_parts_.insert(id);
            news_.shapes[id] = found->second.shape;
        } else if (baked_parts_.contains(id)) {
            news_.shapes[id] = nullptr;
            baked_parts_.erase(id);
        }
    }
    const bool reshaped = !news_.shapes.empty();
    if (!reshaped && input == input_ && scene.probes == probes_ && has_published_ && !failure_) return;
    probes_ = std::vector(scene.probes);
    input_ = std::move(input);
    interrupt(reshaped);
}

void LiveBaker::look_from(const Camera& camera) {
    const std::scoped_lock lock(mutex_);
    camera_ = camera;
}

void LiveBaker::set_quality(BakeQuality quality) {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(input_.quality, quality) != quality) interrupt(true);
}

void LiveBaker::set_paused(bool paused) {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(paused_, paused) != paused && !status_.settled) interrupt(false);
}

std::optional<BakeResult> LiveBaker::take_result() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(result_, std::nullopt);
}

LiveBaker::Status LiveBaker::status() const {
    const std::scoped_lock lock(mutex_);
    Status status = status_;
    if (failure_) status.error = describe_failure(failure_);
    return status;
}

std::exception_ptr LiveBaker::take_failure() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(failure_is_new_, false) ? failure_ : nullptr;
}

/// With the mutex held.
void LiveBaker::interrupt(bool geometry_too) {
    news_.any = true;
    news_.start_over |= geometry_too;
    status_.settled = false;
    stop_refining_.request_stop();
    if (geometry_too) stop_all_.request_stop();
    wake_.notify_all();
}

void LiveBaker::run() {
    lower_thread_priority();  // The interface comes first.
    Work work;
    while (await()) {
        std::exception_ptr failure;
        try {
            bake(work);
        } catch (const Interrupted&) {
            continue;
        } catch (...) {
            work.drop_results();
            failure = std::current_exception();
        }
        {
            const std::scoped_lock lock(mutex_);
            failure_is_new_ = failure != nullptr;
            failure_ = std::move(failure);
            status_.settled = !news_.any;
        }
        on_result_();
    }
}

bool LiveBaker::await() {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [&] { return ending_ || (news_.any && !paused_); });
    while (!ending_ && news_.start_over && has_published_ &&
           wake_.wait_for(lock, quiet_time) == std::cv_status::no_timeout) {
    }
    return !ending_;
}

void LiveBaker::bake(Work& work) {
    const auto progress = [this](std::string_view stage, float done) {
        const std::scoped_lock lock(mutex_);
        status_.stage = stage;
        status_.done = done;
    };
    std::unique_lock lock(mutex_);
    if (ending_ || paused_) throw Interrupted();
    News news = std::exchange(news_, {});
    news.shapes.merge(work.unconverted);
    work.unconverted = std::move(news.shapes);
    stop_all_ = {};
    stop_refining_ = {};
    // The first bounced result always finishes, or a light that is being dragged would never show.
    const Job first{stop_all_.get_token(), progress};
    const Job refining{stop_refining_.get_token(), progress};
    BakeInput next_input = input_;
    std::vector<Probe> probes = probes_;
    const bool nothing_shown = !has_published_;
    const std::optional<Camera> camera = camera_;
    lock.unlock();

    work.catch_up(std::move(next_input), std::move(probes));
    const BakeInput& input = work.input;
    const auto make_geometry = [&](const Baker& baker) {
        if (!work.geometry) work.geometry = make_lit_geometry(baker.layout(), work.shapes, work.probes, first);
    };
    const auto show = [&](const std::shared_ptr<const BakedLight>& light) {
        publish(work.geometry->with(light, input));
    };
    if (work.light) {  // The edit was to what the baker does not see, such as a texture's place or a probe.
        make_geometry(*work.baker);
        return show(work.light);
    }

    // An interruption spoils a baker until its lighting is set, so the last good one is kept meanwhile.
    const bool renew = !work.baker || !work.baker->suits(input);
    std::unique_ptr<Baker> next =
        renew ? std::make_unique<Baker>(input, first, work.baker.get()) : std::move(work.baker);
    lock.lock();
    status_.coarsening = next->counts().coarsening;
    lock.unlock();
    if (renew) work.geometry.reset();
    std::shared_ptr<const BakedLight> light;
    try {
        Job::both([&] { make_geometry(*next); },
                  [&] {
                      if (nothing_shown && shelf_.load) light = shelf_.load(input);
                      if (!light) next->set_lighting(input, first);
                  });
    } catch (const Interrupted&) {
        work.geometry.reset();  // It is of the baker that is now lost.
        throw;
    }
    work.baker = std::move(next);
    if (light) {
        work.light = light;
        return show(light);
    }

    Baker& baker = *work.baker;
    if (camera) baker.look_from(*camera);
    if (nothing_shown) show(baker.light(first));
    baker.advance(first);
    light = baker.light(first);
    show(light);
    while (!refining.stop.stop_requested() && baker.advance(refining)) {
        light = baker.light(refining);
        show(light);
    }
    if (refining.stop.stop_requested()) return;
    work.light = light;
    if (nothing_shown && shelf_.store) shelf_.store(input, *light);
}

void LiveBaker::publish(BakeResult result) {
    {
        const std::scoped_lock lock(mutex_);
        result_ = std::move(result);
        has_published_ = true;
    }
    on_result_();
}

}  // namespace sconce
