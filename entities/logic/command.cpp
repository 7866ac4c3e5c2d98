#include "entities/logic/command.h"

#include <algorithm>
#include <map>

#include "entities/base/text.h"

namespace sconce {

namespace {

Input input_named(std::string_view name) {
    using enum Input;
    static const std::map<std::string, Input> inputs{{"", use},
                                                     {"turnon", on},
                                                     {"enable", on},
                                                     {"start", on},
                                                     {"turnoff", off},
                                                     {"disable", off},
                                                     {"stop", off},
                                                     {"toggle", toggle},
                                                     {"use", use},
                                                     {"kill", kill},
                                                     {"killhierarchy", kill},
                                                     {"addoutput", add_output},
                                                     {"fireuser1", fire_user},
                                                     {"fireuser2", fire_user},
                                                     {"fireuser3", fire_user},
                                                     {"fireuser4", fire_user},
                                                     {"trigger", trigger},
                                                     {"cancelpending", cancel_pending},
                                                     {"touchtest", touch_test},
                                                     {"firetimer", fire_timer},
                                                     {"resettimer", reset_timer},
                                                     {"refiretime", refire_time},
                                                     {"open", open},
                                                     {"close", close},
                                                     {"setposition", set_position},
                                                     {"setspeed", set_speed},
                                                     {"reverse", reverse},
                                                     {"color", tint},
                                                     {"setpattern", pattern},
                                                     {"fadetopattern", pattern},
                                                     {"setintensityforlight", intensity},
                                                     {"setcolorlight", light_color},
                                                     {"turnongodrays", godrays_on},
                                                     {"turnoffgodrays", godrays_off},
                                                     {"setfadeinduration", fade_in},
                                                     {"setfadeoutduration", fade_out},
                                                     {"setstartdist", fog_start},
                                                     {"setenddist", fog_end},
                                                     {"setmaxdensity", fog_density},
                                                     {"setcolor", fog_color},
                                                     {"setcolorsecondary", fog_opposite_color},
                                                     {"setstartdistlerpto", next_fog_start},
                                                     {"setenddistlerpto", next_fog_end},
                                                     {"setcolorlerpto", next_fog_color},
                                                     {"startfogtransition", fog_transition},
                                                     {"setautoexposuremin", least_exposure},
                                                     {"setautoexposuremax", most_exposure},
                                                     {"usedefaultautoexposure", default_exposure},
                                                     {"setbloomscale", bloom},
                                                     {"usedefaultbloomscale", default_bloom},
                                                     {"settonemaprate", exposure_rate},
                                                     {"settonemapscale", fixed_exposure},
                                                     {"blendtonemapscale", fixed_exposure},
                                                     {"settonemappercenttarget", exposure_target},
                                                     {"settonemappercentbrightpixels", bright_share},
                                                     {"settonemapminavglum", least_median},
                                                     {"setfocusdistance", focus_distance},
                                                     {"setsharprange", sharp_range},
                                                     {"setblurredrange", blurred_range}};
    const auto found = inputs.find(to_lower(trim(name)));
    return found != inputs.end() ? found->second : unknown;
}

}  // namespace

Command::Command(std::string_view input_name, std::string_view parameter)
    : input(input_named(input_name)),
      name(trim(input_name)),
      text(parameter),
      numbers(parse_numbers(parameter).value_or(std::vector<double>())) {
    for (double& number : numbers) number = std::clamp(number, -1e9, 1e9);
}

glm::vec3 Command::color() const {
    return glm::pow(glm::clamp(glm::vec3(number(0), number(1), number(2)) / 255.0F, 0.0F, 100.0F), glm::vec3(2.2F));
}

}  // namespace sconce
