#pragma once

#include <glm/glm.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sconce {

/// What an actor can be told. Several names of Source may stand for one.
enum class Input : std::uint8_t {
    unknown,
    on,
    off,
    toggle,
    use,
    kill,
    add_output,
    fire_user,
    trigger,
    cancel_pending,
    touch_test,
    fire_timer,
    reset_timer,
    refire_time,
    open,
    close,
    set_position,
    set_speed,
    reverse,
    tint,
    pattern,
    intensity,
    light_color,
    godrays_on,
    godrays_off,
    fade_in,
    fade_out,
    fog_start,
    fog_end,
    fog_density,
    fog_color,
    fog_opposite_color,
    next_fog_start,
    next_fog_end,
    next_fog_color,
    fog_transition,
    least_exposure,
    most_exposure,
    default_exposure,
    bloom,
    default_bloom,
    exposure_rate,
    fixed_exposure,
    exposure_target,
    bright_share,
    least_median,
    focus_distance,
    sharp_range,
    blurred_range
};

/// An input with its parameter.
struct Command {
    /// An empty name means Use.
    Command(std::string_view input_name, std::string_view parameter);

    /// 0 where the parameter has none.
    float number(std::size_t index = 0) const {
        return index < numbers.size() ? static_cast<float>(numbers[index]) : 0;
    }
    /// "r g b" from 0 to 255 as a linear colour.
    glm::vec3 color() const;

    Input input = Input::unknown;
    std::string name;
    std::string text;
    std::vector<double> numbers;
};

}  // namespace sconce
