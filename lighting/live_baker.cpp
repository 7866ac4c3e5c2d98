#include "lighting/live_baker.h"

#include <utility>

#include "entities/base/platform.h"

namespace sconce {
namespace {

/// A drag changes geometry many times a second. Baking waits for a pause this long.
constexpr std::chrono::milliseconds quiet_time{120};

}  // namespace

LiveBaker::LiveBaker(BakeQuality quality, std::function<void()> on_result, Shelf shelf)
    : on_result_(std::move(on_result)), shelf_(std::move(shelf)), quality_(quality), thread_([this] { run(); }) {}

LiveBaker::~LiveBaker() {
    {
        const std::scoped_lock lock(mutex_);
        ending_ = true;
        interrupt(true);
    }
    thread_.join();
}

void LiveBaker::update(const Scene& scene, const SceneChanges& changes, const std::set<ObjectId>& silenced) {
    Lighting lighting = scene.lighting;
    for (Light& light : lighting.lights) {
        if (!silenced.contains(light.entity)) continue;
        light.color = glm::vec3(0);
        if (light.kind == Light::Kind::sun) lighting.sky_light = glm::vec3(0);
    }
    const std::optional<glm::vec3> eye =
        scene.player_start ? std::optional(glm::vec3(scene.player_start->position)) : std::nullopt;
    const std::scoped_lock lock(mutex_);
    bool reshaped = false;
    for (const ObjectId id : changes) {
        const auto found = scene.parts.find(id);
        const bool counts = found != scene.parts.end() && takes_part_in_light(*found->second.shape);
        if (counts) baked_parts_.insert(id);
        if (!counts && baked_parts_.erase(id) == 0) continue;
        news_.shapes[id] = counts ? found->second.shape : nullptr;
        reshaped = true;
    }
    if (!reshaped && lighting == lighting_ && scene.probes == probes_ && eye == player_eye_ && has_published_) return;
    lighting_ = std::move(lighting);
    probes_ = scene.probes;
    player_eye_ = eye;
    interrupt(reshaped);
}

void LiveBaker::look_from(const Camera& camera) {
    const std::scoped_lock lock(mutex_);
    camera_ = camera;
}

void LiveBaker::set_quality(BakeQuality quality) {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(quality_, quality) != quality) interrupt(true);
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
    return status_;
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
    BakeInput input;
    std::unique_ptr<Baker> baker;
    for (bool outdated = true; await(input, outdated);) {
        std::string error;
        try {
            bake(input, baker, outdated);
        } catch (const Interrupted&) {
            continue;
        } catch (const std::exception& failure) {
            baker.reset();
            error = failure.what();
        }
        {
            const std::scoped_lock lock(mutex_);
            status_.error = error;
            status_.settled = !news_.any;
        }
        on_result_();
    }
}

bool LiveBaker::await(BakeInput& input, bool& outdated) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [&] { return ending_ || (news_.any && !paused_); });
    while (!ending_ && news_.start_over && has_published_ &&
           wake_.wait_for(lock, quiet_time) == std::cv_status::no_timeout) {
    }
    const News news = std::exchange(news_, {});
    outdated |= news.start_over;
    input.lighting = lighting_;
    input.player_eye = player_eye_;
    input.probes = probes_;
    stop_all_ = {};
    stop_refining_ = {};
    if (ending_) return false;
    lock.unlock();

    for (const auto& [id, shape] : news.shapes) {
        if (shape) {
            input.shapes[id] = shape;
        } else {
            input.shapes.erase(id);
        }
    }
    return true;
}

void LiveBaker::bake(const BakeInput& input, std::unique_ptr<Baker>& baker, bool& outdated) {
    const auto progress = [this](std::string_view stage, float done) {
        const std::scoped_lock lock(mutex_);
        status_.stage = stage;
        status_.done = done;
    };
    std::unique_lock lock(mutex_);
    // The first bounced result always finishes, or a light that is being dragged would never show.
    const Job first{stop_all_.get_token(), progress};
    const Job refining{stop_refining_.get_token(), progress};
    const BakeQuality quality = quality_;
    const bool nothing_shown = !has_published_;
    const std::optional<Camera> camera = camera_;
    lock.unlock();

    // An interruption spoils a baker until its lighting is set, so the last good one is kept meanwhile.
    const bool renew = outdated || !baker || !baker->suits(input);
    std::unique_ptr<Baker> next =
        renew ? std::make_unique<Baker>(input, quality, first, baker.get()) : std::move(baker);
    lock.lock();
    status_.coarsening = next->counts().coarsening;
    lock.unlock();
    const auto shelved = nothing_shown && shelf_.load ? shelf_.load(input, quality) : nullptr;
    if (!shelved) next->set_lighting(input.lighting, first);
    baker = std::move(next);
    outdated = false;
    if (shelved) return publish(baker->result_with(shelved, input.lighting));

    if (camera) baker->look_from(*camera);
    if (nothing_shown) publish(baker->result(first));
    baker->advance(first);
    BakeResult result = baker->result(first);
    publish(result);
    while (!refining.stop.stop_requested() && baker->advance(refining)) publish(result = baker->result(refining));
    if (nothing_shown && shelf_.store && !refining.stop.stop_requested()) shelf_.store(input, quality, *result.light);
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
