#pragma once

#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>

#include "lighting/baker.h"
#include "lighting/input/from_scene.h"

namespace sconce {

/// Keeps a scene lit from a thread of its own. No call waits for baking, except the destructor for one small item.
class LiveBaker {
public:
    struct Status {
        bool settled = false;  ///< The last result is final for the last update.
        std::string stage;
        float done = 0;  ///< The share of that stage.
        double coarsening = 1;
        std::string error;  ///< Why there will be no result. The next update tries again.
    };

    /// Somewhere that finished bakes are kept. Both are called from the baker's thread, and may be empty.
    struct Shelf {
        std::function<std::shared_ptr<const BakedLight>(const BakeInput&)> load;
        std::function<void(const BakeInput&, const BakedLight&)> store;
    };

    /// `on_result` is called from the baker's thread when `take_result` has something new, and on settling. It must
    /// not throw. `shelf` is asked for the first bake, and is given that if it has to be made.
    LiveBaker(BakeQuality quality, std::function<void()> on_result, Shelf shelf = {});
    ~LiveBaker();

    /// Costs in proportion to `changes` and the number of lights.
    /// `silenced` lights are baked as black.
    void update(const Scene& scene, const SceneChanges& changes, const std::set<ObjectId>& silenced = {});
    /// After an edit, what this camera sees is lit first.
    void look_from(const Camera& camera);
    void set_quality(BakeQuality quality);
    void set_paused(bool paused);

    std::optional<BakeResult> take_result();
    Status status() const;
    /// What has stopped a bake since the last call, or null.
    std::exception_ptr take_failure();

private:
    /// What has happened since the thread last looked.
    struct News {
        SceneShapes shapes;  ///< Null for one that is gone.
        bool start_over = false;
        bool any = false;
    };

    /// What the baker's thread keeps from one bake to the next.
    struct Work;

    void run();
    /// Waits for news. False when it is time to end.
    bool await();
    void bake(Work& work);
    void publish(BakeResult result);
    void interrupt(bool geometry_too);

    std::function<void()> on_result_;
    Shelf shelf_;

    mutable std::mutex mutex_;  ///< Guards all below it.
    std::condition_variable wake_;
    std::set<ObjectId> baked_parts_;
    BakeInput input_;  ///< Without its shapes, which the thread converts.
    std::vector<Probe> probes_;
    std::optional<Camera> camera_;
    News news_;
    bool paused_ = false;
    bool ending_ = false;
    std::stop_source stop_all_;       ///< The geometry is out of date.
    std::stop_source stop_refining_;  ///< Anything is.
    std::optional<BakeResult> result_;
    bool has_published_ = false;
    Status status_;  ///< Without its error: that takes memory, which may be what is lacking.
    std::exception_ptr failure_;
    bool failure_is_new_ = false;

    std::thread thread_;
};

}  // namespace sconce
