#include "app/ui/views/wayland_pointer_lock.h"

#include <pointer-constraints-unstable-v1.h>
#include <qpa/qplatformnativeinterface.h>
#include <relative-pointer-unstable-v1.h>
#include <wayland-client.h>

#include <QGuiApplication>
#include <string_view>

namespace sconce {

struct WaylandPointerLock::State {
    std::function<void(const QPointF&)> on_motion;
    bool locked = false;
    zwp_pointer_constraints_v1* constraints = nullptr;
    zwp_relative_pointer_manager_v1* relative_pointers = nullptr;
    zwp_locked_pointer_v1* lock = nullptr;
    zwp_relative_pointer_v1* relative_pointer = nullptr;

    void bind_globals(wl_display* display);
    void listen();
};

// The round trip has a queue of its own, so that it dispatches none of Qt's events. What it binds then moves to the
// default queue, which Qt dispatches on the GUI thread.
void WaylandPointerLock::State::bind_globals(wl_display* display) {
    static constexpr wl_registry_listener listener{
        .global =
            [](void* data, wl_registry* registry, std::uint32_t name, const char* offered, std::uint32_t /*version*/) {
                const auto bind = [&]<typename Global>(Global*& global, const wl_interface& wanted) {
                    if (std::string_view(offered) != wanted.name) return;
                    global = static_cast<Global*>(wl_registry_bind(registry, name, &wanted, 1));
                    wl_proxy_set_queue(reinterpret_cast<wl_proxy*>(global), nullptr);
                };
                bind(static_cast<State*>(data)->constraints, zwp_pointer_constraints_v1_interface);
                bind(static_cast<State*>(data)->relative_pointers, zwp_relative_pointer_manager_v1_interface);
            },
        .global_remove = [](void*, wl_registry*, std::uint32_t) {}};
    wl_event_queue* queue = wl_display_create_queue(display);
    void* wrapper = wl_proxy_create_wrapper(display);
    wl_proxy_set_queue(static_cast<wl_proxy*>(wrapper), queue);
    wl_registry* registry = wl_display_get_registry(static_cast<wl_display*>(wrapper));
    wl_registry_add_listener(registry, &listener, this);
    wl_display_roundtrip_queue(display, queue);
    wl_registry_destroy(registry);
    wl_proxy_wrapper_destroy(wrapper);
    wl_event_queue_destroy(queue);
}

void WaylandPointerLock::State::listen() {
    static constexpr zwp_locked_pointer_v1_listener lock_listener{
        .locked = [](void* data, zwp_locked_pointer_v1*) { static_cast<State*>(data)->locked = true; },
        .unlocked = [](void* data, zwp_locked_pointer_v1*) { static_cast<State*>(data)->locked = false; }};
    // The first pair is the accelerated motion, which is what X11 gives too.
    static constexpr zwp_relative_pointer_v1_listener motion_listener{
        .relative_motion = [](void* data, zwp_relative_pointer_v1*, std::uint32_t, std::uint32_t, wl_fixed_t x,
                              wl_fixed_t y, wl_fixed_t, wl_fixed_t) {
            const State& state = *static_cast<State*>(data);
            if (state.locked) state.on_motion({wl_fixed_to_double(x), wl_fixed_to_double(y)});
        }};
    zwp_locked_pointer_v1_add_listener(lock, &lock_listener, this);
    zwp_relative_pointer_v1_add_listener(relative_pointer, &motion_listener, this);
}

WaylandPointerLock::WaylandPointerLock(QWindow& window, std::function<void(const QPointF&)> on_motion)
    : state_(std::make_unique<State>()) {
    // Qt 6.4 has no public way to these.
    QPlatformNativeInterface* native = QGuiApplication::platformNativeInterface();
    auto* display = static_cast<wl_display*>(native->nativeResourceForIntegration("wl_display"));
    auto* pointer = static_cast<wl_pointer*>(native->nativeResourceForIntegration("wl_pointer"));
    auto* surface = static_cast<wl_surface*>(native->nativeResourceForWindow("surface", &window));
    if (display == nullptr || pointer == nullptr || surface == nullptr) return;

    State& state = *state_;
    state.on_motion = std::move(on_motion);
    state.bind_globals(display);
    if (state.constraints == nullptr || state.relative_pointers == nullptr) return;
    state.relative_pointer = zwp_relative_pointer_manager_v1_get_relative_pointer(state.relative_pointers, pointer);
    state.lock = zwp_pointer_constraints_v1_lock_pointer(state.constraints, surface, pointer, nullptr,
                                                         ZWP_POINTER_CONSTRAINTS_V1_LIFETIME_PERSISTENT);
    state.listen();
    wl_display_flush(display);
}

WaylandPointerLock::~WaylandPointerLock() {
    if (state_->lock != nullptr) zwp_locked_pointer_v1_destroy(state_->lock);
    if (state_->relative_pointer != nullptr) zwp_relative_pointer_v1_destroy(state_->relative_pointer);
    if (state_->constraints != nullptr) zwp_pointer_constraints_v1_destroy(state_->constraints);
    if (state_->relative_pointers != nullptr) zwp_relative_pointer_manager_v1_destroy(state_->relative_pointers);
}

}  // namespace sconce
