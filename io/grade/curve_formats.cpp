#include "io/grade/curve_formats.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <optional>
#include <utility>

#include "entities/base/diagnostics.h"
#include "entities/base/text.h"
#include "io/files/scanner.h"
#include "io/grade/word_lines.h"

namespace sconce {

namespace {

constexpr std::string_view old_curves_lead = "# GIMP Curves File";
constexpr std::string_view old_levels_lead = "# GIMP Levels File";
constexpr const char* unsound_curve = "a curve's points must be in range and by rising input";
constexpr const char* unsound_levels = "the levels must be in range, with a gamma from 0.1 to 10";

class BigEndianWords {
public:
    BigEndianWords(std::string_view bytes, std::string file) : rest_(bytes), file_(std::move(file)) {}

    bool at_end() const { return rest_.empty() || rest_.starts_with("Crv "); }
    int next() {
        if (rest_.size() < 2) fail("the file is cut off");
        const int word = static_cast<unsigned char>(rest_[0]) << 8 | static_cast<unsigned char>(rest_[1]);
        rest_.remove_prefix(2);
        return word;
    }
    float share() { return static_cast<float>(next()) / 255; }
    [[noreturn]] void fail(const std::string& cause) const { throw InputError(file_, 0, cause); }

private:
    std::string_view rest_;
    std::string file_;
};

bool sound(const ChannelLevels& levels) {
    const glm::vec4 ends(levels.in_black, levels.in_white, levels.out_black, levels.out_white);
    return ends == glm::clamp(ends, 0.0F, 1.0F) && levels.gamma >= limits::gamma.least &&
           levels.gamma <= limits::gamma.most;
}

/// From pairs of input and output, of which a negative input marks an empty slot.
ToneCurve gimp_curve(const std::vector<float>& pairs, float white) {
    ToneCurve curve{{}, ToneCurve::Spline::hermite};
    for (std::size_t i = 0; i + 1 < pairs.size(); i += 2) {
        if (pairs[i] >= 0) curve.points.emplace_back(pairs[i] / white, pairs[i + 1] / white);
    }
    return curve;
}

GradeLayer parse_old_gimp(std::string_view text, const std::string& file) {
    WordLines lines(text, file);
    const bool has_curves = has_prefix(text, old_curves_lead);
    CurvesLayer curves;
    LevelsLayer levels;
    for (std::size_t channel = 0; channel < 4;) {
        if (!lines.next()) lines.fail("the file is cut off");
        if (lines.words().empty()) continue;
        const std::vector<float> n = lines.numbers(0, has_curves ? 34 : 5);
        if (has_curves) {
            curves.channels[channel] = gimp_curve(n, 255);
        } else {
            levels.channels[channel] = {n[0] / 255, n[1] / 255, n[4], n[2] / 255, n[3] / 255};
        }
        if (!curves.channels[channel].sound()) lines.fail(unsound_curve);
        if (!sound(levels.channels[channel])) lines.fail(unsound_levels);
        ++channel;
    }
    return {.adjustment = has_curves ? Adjustment(curves) : levels};
}

/// `(name word … (inner …) …)`.
struct List {
    std::string name;
    int line = 0;
    std::vector<std::string_view> words;
    std::vector<List> lists;

    bool says(std::string_view word) const {
        return std::ranges::any_of(words, [&](std::string_view own) { return same_name(own, word); });
    }
};

List read_list(Scanner& scanner, int depth) {
    if (depth > 8) scanner.fail("the brackets nest too deeply");
    scanner.expect('(');
    List list{to_lower(scanner.word("a name", "()")), scanner.line()};
    while (!scanner.accept(')')) {
        if (scanner.peek() == '(') {
            list.lists.push_back(read_list(scanner, depth + 1));
        } else {
            list.words.push_back(scanner.peek() == '"' ? scanner.quoted() : scanner.word("a value or ')'", "()"));
        }
    }
    return list;
}

class GimpPreset {
public:
    explicit GimpPreset(std::string file) : file_(std::move(file)) {}

    Adjustment read(const List& preset) {
        for (const List& list : preset.lists) take(list);
        if (!has_curves_ && !has_levels_) throw InputError(file_, preset.line, "this holds neither curves nor levels");
        levels_.linear = curves_.linear;
        return has_curves_ ? Adjustment(curves_) : levels_;
    }

private:
    void take(const List& list) {
        static const std::map<std::string, float ChannelLevels::*> level_keys{
            {"low-input", &ChannelLevels::in_black},
            {"high-input", &ChannelLevels::in_white},
            {"gamma", &ChannelLevels::gamma},
            {"low-output", &ChannelLevels::out_black},
            {"high-output", &ChannelLevels::out_white}};
        constexpr std::array<std::string_view, 4> channels{"value", "red", "green", "blue"};
        if (list.name == "linear" || list.name == "trc") {
            curves_.linear = list.says("yes") || list.says("linear");
        } else if (list.name == "clamp-input" || list.name == "clamp-output") {
            (list.name == "clamp-input" ? levels_.clamp_input : levels_.clamp_output) = list.says("yes");
        } else if (list.name == "channel") {
            channel_ = std::ranges::find_if(channels, [&](auto name) { return list.says(name); }) - channels.begin();
        } else if (channel_ == channels.size()) {
            return;  // Alpha.
        } else if (list.name == "curve") {
            has_curves_ = true;
            curves_.channels[channel_] = curve_of(list);
            if (!curves_.channels[channel_].sound()) throw InputError(file_, list.line, unsound_curve);
        } else if (const auto key = level_keys.find(list.name); key != level_keys.end()) {
            has_levels_ = true;
            levels_.channels[channel_].*key->second = numbers(list)[0];
            if (!sound(levels_.channels[channel_])) throw InputError(file_, list.line, unsound_levels);
        }
    }

    /// At least one.
    std::vector<float> numbers(const List& list) const {
        std::vector<float> values;
        for (const std::string_view word : list.words) {
            if (const std::optional<double> value = parse_number(word)) values.push_back(static_cast<float>(*value));
        }
        if (values.empty() || values.size() != list.words.size())
            throw InputError(file_, list.line, fmt::format("\"{}\" takes numbers", list.name));
        return values;
    }

    /// Without the count that comes first.
    std::vector<float> counted(const List& list) const {
        const std::vector<float> values = numbers(list);
        if (values[0] != static_cast<float>(values.size() - 1))
            throw InputError(file_, list.line,
                             fmt::format("expected {} numbers, found {}", values[0], values.size() - 1));
        return {values.begin() + 1, values.end()};
    }

    /// Points stay points. A curve that was drawn freely, or has corners, is taken from its samples.
    ToneCurve curve_of(const List& list) const {
        ToneCurve curve;
        std::vector<float> samples;
        bool smooth = true;
        for (const List& part : list.lists) {
            smooth &= !part.says("free") && !part.says("corner");
            if (part.name == "points") curve = gimp_curve(counted(part), 1);
            if (part.name == "samples") samples = counted(part);
        }
        if ((smooth && curve.sound()) || samples.size() < 2) return curve.points.empty() ? ToneCurve() : curve;
        curve = {{}, ToneCurve::Spline::straight};
        const std::size_t last = std::min(samples.size(), ToneCurve::most_points) - 1;
        for (std::size_t i = 0; i <= last; ++i) {
            const std::size_t sample = i * (samples.size() - 1) / last;
            curve.points.emplace_back(static_cast<float>(sample) / (samples.size() - 1), samples[sample]);
        }
        return curve;
    }

    std::string file_;
    CurvesLayer curves_;
    LevelsLayer levels_;
    bool has_curves_ = false;
    bool has_levels_ = false;
    std::size_t channel_ = 0;
};

}  // namespace

CurvesLayer decode_acv(std::string_view bytes, const std::string& file) {
    BigEndianWords words(bytes, file);
    const int version = words.next();
    if (version != 1 && version != 4)
        words.fail(fmt::format("Photoshop's curves have version 1 or 4, not {}", version));
    const std::size_t count = words.next();
    std::vector<ToneCurve> curves;
    while (version == 1 ? !words.at_end() : curves.size() < count) {
        ToneCurve& curve = curves.emplace_back(std::vector<glm::vec2>(words.next()));
        for (glm::vec2& point : curve.points) {
            point.y = words.share();
            point.x = words.share();
        }
        if (curves.size() <= 4 && !curve.sound()) words.fail(unsound_curve);
    }
    // In version 1 the count may be a mask of the curves that follow.
    const std::size_t present = curves.size() == count ? 15 : count;
    if (curves.size() != count && curves.size() != static_cast<std::size_t>(std::popcount(count)))
        words.fail("the file is cut off");
    CurvesLayer layer;
    for (std::size_t channel = 0, next = 0; channel < 4 && next < curves.size(); ++channel) {
        if ((present >> channel & 1) != 0) layer.channels[channel] = curves[next++];
    }
    return layer;
}

LevelsLayer decode_alv(std::string_view bytes, const std::string& file) {
    BigEndianWords words(bytes, file);
    if (const int version = words.next(); version != 2)
        words.fail(fmt::format("Photoshop's levels have version 2, not {}", version));
    LevelsLayer layer;
    for (ChannelLevels& levels : layer.channels) {
        for (float* end : {&levels.in_black, &levels.in_white, &levels.out_black, &levels.out_white})
            *end = words.share();
        levels.gamma = static_cast<float>(words.next()) / 100;
        if (!sound(levels)) words.fail(unsound_levels);
    }
    return layer;
}

bool is_gimp_file(std::string_view text) {
    WordLines lines(text, {});
    while (lines.next() && lines.words().empty()) {
    }
    return has_prefix(text, "# GIMP") || (!lines.words().empty() && lines.words()[0].starts_with('('));
}

std::vector<GradeLayer> parse_gimp_presets(std::string_view text, const std::string& file) {
    if (has_prefix(text, old_curves_lead) || has_prefix(text, old_levels_lead)) return {parse_old_gimp(text, file)};
    std::string lines(text);
    if (lines.find('\n') == std::string::npos) std::ranges::replace(lines, '\r', '\n');
    lines += '\n';
    Scanner scanner(lines, file);
    std::vector<GradeLayer> presets;
    List loose{.line = 1};  // An exported preset has nothing round it.
    while (!scanner.at_end()) {
        if (scanner.accept('#')) {
            scanner.until('\n');
        } else if (List list = read_list(scanner, 0); list.name.starts_with("gimp")) {
            presets.push_back({std::string(list.words.empty() ? "" : list.words[0]), GimpPreset(file).read(list)});
        } else {
            loose.lists.push_back(std::move(list));
        }
    }
    if (presets.empty()) presets.push_back({.adjustment = GimpPreset(file).read(loose)});
    return presets;
}

}  // namespace sconce
