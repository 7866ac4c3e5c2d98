#include "io/grade/grade_text.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <limits>
#include <map>
#include <optional>
#include <sstream>
#include <utility>
#include <variant>
#include <vector>

#include "colorgrade/grader.h"
#include "entities/base/diagnostics.h"
#include "entities/base/text.h"

namespace sconce {

namespace {

using Json = nlohmann::json;

constexpr int version = 1;
constexpr int deepest = 8;
constexpr std::array<const char*, 4> channel_names{"master", "red", "green", "blue"};
constexpr std::array<std::string_view, 3> spline_names{"natural", "hermite", "straight"};

// Each `describe` names the members of a type once, for the Reader and the Writer alike.

void describe(auto& io, ToneCurve& curve) {
    io("points", curve.points);
    io("spline", curve.spline);
}
void describe(auto& io, ChannelLevels& levels) {
    io("in_black", levels.in_black, limits::unit);
    io("in_white", levels.in_white, limits::unit);
    io("gamma", levels.gamma, limits::gamma);
    io("out_black", levels.out_black, limits::unit);
    io("out_white", levels.out_white, limits::unit);
}
void describe(auto& io, CurvesLayer& layer) {
    for (std::size_t i = 0; i < 4; ++i) io.object(channel_names[i], layer.channels[i]);
    io("linear", layer.linear);
}
void describe(auto& io, LevelsLayer& layer) {
    for (std::size_t i = 0; i < 4; ++i) io.object(channel_names[i], layer.channels[i]);
    io("linear", layer.linear);
    io("clamp_input", layer.clamp_input, true);
    io("clamp_output", layer.clamp_output, true);
}
void describe(auto& io, BalanceLayer& layer) {
    io("shadows", layer.shadows, limits::both_ways);
    io("midtones", layer.midtones, limits::both_ways);
    io("highlights", layer.highlights, limits::both_ways);
    io("preserve_luminosity", layer.preserve_luminosity, true);
}
void describe(auto& io, WheelsLayer& layer) {
    io("lift", layer.lift, limits::both_ways);
    io("gamma", layer.gamma, limits::gamma);
    io("gain", layer.gain, limits::gain);
}
void describe(auto& io, HueSaturationLayer& layer) {
    io("hue", layer.hue, limits::hue_shift);
    io("saturation", layer.saturation, limits::both_ways);
    io("lightness", layer.lightness, limits::both_ways);
}
void describe(auto& io, WhiteBalanceLayer& layer) {
    io("temperature", layer.temperature, limits::temperature);
    io("tint", layer.tint, limits::both_ways);
}
void describe(auto& io, TableLayer& layer) {
    io("file", layer.file);
    io("choice", layer.choice);
}
void describe(auto& io, XboxGammaLayer& layer) {
    io("to_xbox", layer.to_xbox, true);
}
void describe(auto& io, Qualifier& only) {
    io("hue", only.hue, limits::hue);
    io("saturation", only.saturation, limits::unit);
    io("lightness", only.lightness, limits::unit);
    io("invert", only.invert);
}
void describe(auto& io, GradeLayer& layer) {
    io("name", layer.name);
    io("opacity", layer.opacity, limits::unit);
    io("bypass", layer.bypass);
    std::visit([&](auto& adjustment) { describe(io, adjustment); }, layer.adjustment);
    io.object("only", layer.only);
}

std::string in_quotes(std::string_view text) {
    return Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

class Writer {
public:
    std::vector<std::string> members;

    void operator()(const char* key, float value, Limits /*limits*/) { add(key, fmt::format("{}", value)); }
    void operator()(const char* key, const glm::vec3& value, Limits /*limits*/) {
        add(key, fmt::format("[{}, {}, {}]", value.x, value.y, value.z));
    }
    void operator()(const char* key, const std::optional<SoftRange>& range, Limits limits) {
        if (range) (*this)(key, glm::vec3{range->low, range->high, range->softness}, limits);
    }
    void operator()(const char* key, bool value, bool even_if_false = false) {
        if (value || even_if_false) add(key, value ? "true" : "false");
    }
    void operator()(const char* key, const std::string& value) {
        if (!value.empty()) add(key, in_quotes(value));
    }
    void operator()(const char* key, ToneCurve::Spline spline) {
        if (spline != ToneCurve().spline) add(key, in_quotes(spline_names[static_cast<int>(spline)]));
    }
    void operator()(const char* key, const std::vector<glm::vec2>& points) {
        std::vector<std::string> pairs;
        pairs.reserve(points.size());
        for (const glm::vec2& point : points) pairs.push_back(fmt::format("[{}, {}]", point.x, point.y));
        add(key, fmt::format("[{}]", fmt::join(pairs, ", ")));
    }
    template <typename Value>
    void object(const char* key, Value& value) {
        if (value == Value()) return;
        Writer inner;
        describe(inner, value);
        add(key, fmt::format("{{{}}}", fmt::join(inner.members, ", ")));
    }

private:
    void add(const char* key, const std::string& value) { members.push_back(fmt::format("\"{}\": {}", key, value)); }
};

/// Takes the members of one JSON object by their lower-case names. What is absent keeps its value.
class Reader {
public:
    Reader(const Json& object, std::string file, int line) : file_(std::move(file)), line_(line) {
        if (!object.is_object()) fail(fmt::format("expected an object in braces, found {}", object.type_name()));
        for (const auto& [key, value] : object.items()) unread_[to_lower(key)] = &value;
    }

    [[noreturn]] void fail(const std::string& cause) const { throw InputError(file_, line_, cause); }
    /// A misspelt key must not pass for an absent one.
    void finish() const {
        if (!unread_.empty()) fail(fmt::format("the key {} means nothing here", in_quotes(unread_.begin()->first)));
    }
    const Json* take(const char* key) {
        const auto member = unread_.extract(key);
        return member ? member.mapped() : nullptr;
    }

    void operator()(const char* key, float& value, Limits limits) {
        if (const Json* json = take(key)) value = number(key, *json, limits);
    }
    void operator()(const char* key, glm::vec3& value, Limits limits) {
        if (const Json* json = take(key)) value = numbers<3>(key, *json, limits);
    }
    void operator()(const char* key, std::optional<SoftRange>& range, Limits limits) {
        const Json* json = take(key);
        if (json == nullptr) return;
        const glm::vec3 read = numbers<3>(key, *json, limits);
        const bool wraps = limits.most == limits::hue.most;
        if (read.x > read.y && !wraps) fail(fmt::format("the range of \"{}\" must be [low, high, softness]", key));
        range = {read.x, read.y, read.z};
    }
    void operator()(const char* key, bool& value, bool /*even_if_false*/ = false) {
        const Json* json = take(key);
        if (json == nullptr) return;
        if (!json->is_boolean()) fail(fmt::format("\"{}\" must be true or false", key));
        value = json->get<bool>();
    }
    void operator()(const char* key, std::string& value) {
        const Json* json = take(key);
        if (json == nullptr) return;
        if (!json->is_string()) fail(fmt::format("\"{}\" must be text in quotes", key));
        value = json->get<std::string>();
    }
    void operator()(const char* key, ToneCurve::Spline& spline) {
        std::string name(spline_names[static_cast<int>(spline)]);
        (*this)(key, name);
        const auto* found = std::ranges::find(spline_names, to_lower(name));
        if (found == spline_names.end())
            fail(fmt::format("\"{}\" must be one of {}", key, fmt::join(spline_names, ", ")));
        spline = static_cast<ToneCurve::Spline>(found - spline_names.begin());
    }
    void operator()(const char* key, std::vector<glm::vec2>& points) {
        const Json* json = take(key);
        if (json == nullptr) return;
        points.clear();
        for (const Json& point : *json) points.push_back(numbers<2>(key, point, limits::unit));
        if (!ToneCurve{points}.sound())
            fail(fmt::format("a curve needs from 1 to {} points, by rising input", ToneCurve::most_points));
    }
    void object(const char* key, auto& value) {
        const Json* json = take(key);
        if (json == nullptr) return;
        Reader inner(*json, file_, line_);
        describe(inner, value);
        inner.finish();
    }

private:
    float number(const char* key, const Json& json, Limits limits) const {
        const float value = json.is_number() ? json.get<float>() : std::numeric_limits<float>::infinity();
        if (value < limits.least || value > limits.most) {
            fail(fmt::format("\"{}\" takes numbers from {} to {}, not {:.40}", key, limits.least, limits.most,
                             json.dump()));
        }
        return value;
    }
    template <int Count>
    glm::vec<Count, float> numbers(const char* key, const Json& json, Limits limits) const {
        if (!json.is_array() || json.size() != Count)
            fail(fmt::format("\"{}\" takes {} numbers in brackets, not {:.40}", key, Count, json.dump()));
        glm::vec<Count, float> values;
        for (int i = 0; i < Count; ++i) values[i] = number(key, json[i], limits);
        return values;
    }

    std::string file_;
    int line_;
    std::map<std::string, const Json*> unread_;
};

/// JSON knows `true` only in lower case, and lines are counted by their line feeds.
std::string normalised(std::string_view text) {
    std::string result;
    bool quoted = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char letter = text[i];
        if (text.substr(i, 2) == "\r\n") continue;
        quoted ^= letter == '"';
        result += letter == '\r' ? '\n' : !quoted && letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
        if (quoted && letter == '\\' && i + 1 < text.size()) result += text[++i];
    }
    return result;
}

/// Notes the line on which each layer starts.
Json parse_json(const std::string& text, const std::string& file, std::vector<int>& layer_lines) {
    std::istringstream stream(text);
    const auto line = [&] {
        const std::streamoff read = stream.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in);
        return 1 +
               static_cast<int>(std::count(text.begin(), text.begin() + std::max<std::streamoff>(read - 1, 0), '\n'));
    };
    const auto watch = [&](int depth, Json::parse_event_t event, const Json& /*value*/) {
        if (depth > deepest) throw InputError(file, line(), "the brackets nest too deeply");
        if (depth != 2 || event != Json::parse_event_t::object_start) return true;
        layer_lines.push_back(line());
        if (layer_lines.size() > Grade::most_layers)
            throw InputError(file, line(), fmt::format("a grade has at most {} layers", Grade::most_layers));
        return true;
    };
    try {
        return Json::parse(stream, watch, true, true);
    } catch (const Json::exception& error) {
        const std::string_view message = error.what();
        const std::size_t cause = message.find(" - ");
        throw InputError(file, line(),
                         fmt::format("this is not JSON: {:.160}",
                                     message.substr(cause != std::string::npos ? cause + 3 : message.find(' ') + 1)));
    }
}

GradeLayer read_layer(Reader reader) {
    std::string type;
    reader("type", type);
    const auto kinds = adjustment_kinds();
    const auto kind = std::ranges::find(kinds, to_lower(type), &AdjustmentKind::key);
    if (kind == kinds.end()) {
        std::vector<std::string_view> keys;
        for (const AdjustmentKind& known : kinds) keys.push_back(known.key);
        reader.fail(fmt::format("a layer's \"type\" is one of {}, not {}", fmt::join(keys, ", "), in_quotes(type)));
    }
    GradeLayer layer{.adjustment = kind->neutral};
    describe(reader, layer);
    reader.finish();
    return layer;
}

}  // namespace

Grade parse_grade(std::string_view text, const std::string& file) {
    std::vector<int> lines;
    const Json json = parse_json(normalised(text), file, lines);
    Reader reader(json, file, 1);
    const Json* stated = reader.take("version");
    if (stated == nullptr) reader.fail("a grade needs a \"version\"");
    if (*stated != version)
        reader.fail(fmt::format("this Sconce reads grades of version {}, not {:.20}", version, stated->dump()));

    Grade grade;
    auto size = static_cast<float>(grade.size);
    reader("size", size, {2, largest_lut});
    grade.size = static_cast<int>(size);
    const Json* layers = reader.take("layers");
    if (layers == nullptr || !layers->is_array()) reader.fail("a grade needs a list of \"layers\"");
    reader.finish();
    lines.resize(layers->size(), 1);
    for (const Json& layer : *layers) grade.layers.push_back(read_layer({layer, file, lines[grade.layers.size()]}));
    return grade;
}

std::string format_grade(const Grade& grade) {
    std::vector<std::string> layers;
    for (GradeLayer layer : grade.layers) {
        Writer writer;
        writer("type", std::string(adjustment_kinds()[layer.adjustment.index()].key));
        describe(writer, layer);
        layers.push_back(fmt::format("\n    {{\n      {}\n    }}", fmt::join(writer.members, ",\n      ")));
    }
    return fmt::format("{{\n  \"version\": {},\n  \"size\": {},\n  \"layers\": [{}\n  ]\n}}\n", version, grade.size,
                       fmt::join(layers, ","));
}

}  // namespace sconce
