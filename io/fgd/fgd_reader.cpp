#include "io/fgd/fgd_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "entities/base/text.h"
#include "io/files/file_names.h"
#include "io/files/read_file.h"
#include "io/files/scanner.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t max_include_depth = 32;
constexpr std::string_view symbols = "()[]=:,+\"@";

KeyType key_type(std::string_view name) {
    static constexpr std::array<std::pair<std::string_view, KeyType>, 20> types{{
        {"integer", KeyType::integer},
        {"float", KeyType::number},
        {"boolean", KeyType::boolean},
        {"choices", KeyType::choices},
        {"flags", KeyType::flags},
        {"color255", KeyType::color255},
        {"color1", KeyType::color1},
        {"vector", KeyType::vector},
        {"origin", KeyType::vector},
        {"vecline", KeyType::vector},
        {"angle", KeyType::angles},
        {"angle_negative_pitch", KeyType::negative_pitch},
        {"studio", KeyType::model},
        {"material", KeyType::material},
        {"decal", KeyType::material},
        {"instance_file", KeyType::instance_file},
        {"grade_file", KeyType::grade_file},
        {"sidelist", KeyType::side_list},
        {"target_source", KeyType::entity_name},
        {"target_destination", KeyType::entity_reference},
    }};
    const auto* found = std::ranges::find_if(types, [&](const auto& type) { return same_name(type.first, name); });
    return found != types.end() ? found->second : KeyType::text;
}

std::optional<KeyDefinition::Range> range_in(std::string_view help) {
    constexpr std::string_view opening = "Usually ";
    const std::size_t start = help.rfind(opening);
    if (start == std::string_view::npos || !help.ends_with('.')) return std::nullopt;
    help.remove_suffix(1);
    const std::vector<std::string_view> words = split(help.substr(start + opening.size()), ' ');
    if (words.size() != 3 || words[1] != "to") return std::nullopt;
    const std::optional<double> min = parse_number(words[0]);
    const std::optional<double> max = parse_number(words[2]);
    return min && max && *min < *max ? std::optional(KeyDefinition::Range{*min, *max}) : std::nullopt;
}

void drop_repeats(std::vector<std::string>& names) {
    std::set<std::string> seen;
    std::erase_if(names, [&](const std::string& name) { return !seen.insert(name).second; });
}

/// A game's class, with what Sconce's class of the same name adds to it.
EntityClass on_top_of(const EntityClass& own, EntityClass game) {
    for (const KeyDefinition& key : own.keys) {
        const KeyDefinition* known = game.find_key(key.name);
        KeyDefinition merged = known != nullptr ? *known : key;
        if (merged.type == KeyType::text && key.choices.empty()) merged.type = key.type;
        if (!merged.range) merged.range = key.range;
        if (merged.default_value.empty()) merged.default_value = key.default_value;
        game.define(std::move(merged));
    }
    game.inherit({.box_keys = own.box_keys, .inputs = own.inputs, .outputs = own.outputs});
    if (!own.sphere_keys.empty()) game.sphere_keys = own.sphere_keys;
    if (!own.icon.empty()) game.icon = own.icon;
    return game;
}

/// The files of one chain of includes.
struct Includes {
    std::set<fs::path> open;
    std::set<fs::path> done;
};

class FgdParser {
public:
    FgdParser(const fs::path& file, EntityClasses& classes, Warnings& warnings, Includes& includes)
        : text_(read_text(file)), in_(text_, file), classes_(classes), warnings_(warnings), includes_(includes) {}

    void parse() {
        while (!in_.at_end()) {
            in_.expect('@');
            const std::string kind = to_lower(name());
            if (kind == "include") {
                include(std::string(in_.quoted()));
            } else if (kind.ends_with("class")) {
                parse_class(kind);
            } else {
                while (!in_.at_end() && in_.peek() != '@') skip_token();
            }
        }
    }

private:
    void include(const std::string& other) {
        const std::optional<fs::path> file = find_in_any_case(fs::path(in_.file()).parent_path(), other);
        if (!file) in_.fail(fmt::format("the included file '{}' was not found", other));
        const fs::path real = fs::canonical(*file);
        if (includes_.done.contains(real)) return;
        if (!includes_.open.insert(real).second)
            in_.fail(fmt::format("'{}' includes itself, through this line", other));
        if (includes_.open.size() > max_include_depth)
            in_.fail(fmt::format("includes nest too deeply: the limit is {}", max_include_depth));
        FgdParser(*file, classes_, warnings_, includes_).parse();
        includes_.done.insert(includes_.open.extract(real));
    }

    std::string_view name() { return in_.word("a name", symbols); }

    void skip_token() {
        const char next = in_.peek();
        if (next == '"') {
            in_.quoted();
        } else if (next == 0 || symbols.find(next) == std::string_view::npos) {
            name();
        } else {
            in_.expect(next);
        }
    }

    /// Quoted strings joined by `+`, a bare number, or nothing.
    std::string field() {
        const char next = in_.peek();
        if (next == '-' || next == '.' || (next >= '0' && next <= '9')) return std::string(name());
        std::string text;
        for (bool more = next == '"'; more; more = in_.accept('+') && in_.peek() == '"') text += in_.quoted();
        for (std::size_t at = 0; (at = text.find("\\n", at)) != std::string::npos;) text.replace(at, 2, "\n");
        return text;
    }

    /// The colon-led fields that follow; at least `count`.
    std::vector<std::string> fields(std::size_t count) {
        std::vector<std::string> result;
        while (in_.accept(':')) result.push_back(field());
        result.resize(std::max(count, result.size()));
        return result;
    }

    /// What stands in the parentheses that follow, if any do.
    std::string arguments() {
        std::string text;
        for (int depth = in_.accept('(') ? 1 : 0; depth > 0;) {
            const std::string_view piece = in_.until(')');
            depth += static_cast<int>(std::ranges::count(piece, '(')) - 1;
            text.append(piece).append(depth > 0 ? ")" : "");
        }
        std::erase(text, '"');
        return std::string(trim(text));
    }

    void parse_hint(EntityClass& entity_class) {
        const std::string hint = to_lower(name());
        std::string text = arguments();
        if (hint == "base") {
            for (const std::string_view base_name : split(text, ',')) {
                if (const EntityClass* base = classes_.find(trim(base_name))) {
                    entity_class.inherit(*base);
                    drop_repeats(entity_class.sphere_keys);
                } else if (!trim(base_name).empty()) {
                    warnings_.add(
                        {in_.file(), in_.line(), fmt::format("the base class '{}' is not defined", trim(base_name))});
                }
            }
        } else if (hint == "size") {
            std::ranges::replace(text, ',', ' ');
            const std::vector<double> n = parse_numbers(text).value_or(std::vector<double>());
            if (n.size() == 6) entity_class.size = {{n[0], n[1], n[2]}, {n[3], n[4], n[5]}};
            if (n.size() == 3)
                entity_class.size = {glm::dvec3(n[0], n[1], n[2]) / -2.0, glm::dvec3(n[0], n[1], n[2]) / 2.0};
        } else if (hint == "color") {
            if (const auto color = parse_vector(text)) entity_class.color = glm::clamp(*color, 0.0, 255.0);
        } else if (hint == "iconsprite") {
            entity_class.icon = text;
        } else if (hint == "wirebox") {
            for (const std::string_view key : split(text, ',')) entity_class.box_keys.emplace_back(trim(key));
        } else if (hint == "sphere") {
            entity_class.sphere_keys.push_back(text.empty() ? "radius" : text);
        }
    }

    void parse_class(std::string_view kind) {
        using Kind = EntityClass::Kind;
        EntityClass result{.kind = kind == "baseclass" ? Kind::base : kind == "solidclass" ? Kind::solid : Kind::point};
        while (!in_.accept('=')) parse_hint(result);
        result.name = name();
        result.help = fields(1)[0];
        in_.expect('[');
        while (!in_.accept(']')) {
            const std::string member(name());
            const bool is_input = same_name(member, "input");
            if (in_.peek() != '(' && (is_input || same_name(member, "output"))) {
                const std::string port(name());
                arguments();
                (is_input ? result.inputs : result.outputs).push_back({port, fields(1)[0]});
            } else {
                result.define(parse_key(member, result.find_key(member)));
            }
        }
        classes_.add(std::move(result));
    }

    KeyDefinition parse_key(const std::string& key_name, const KeyDefinition* inherited) {
        if (in_.peek() != '(') in_.fail_expecting(fmt::format("the type of '{}' in parentheses", key_name));
        KeyDefinition key{key_name, key_type(arguments())};
        while (!in_.at_line_end() && symbols.find(in_.peek()) == std::string_view::npos) name();  // readonly, report
        const std::vector<std::string> texts = fields(3);
        key.label = texts[0].empty() ? key_name : texts[0];
        key.default_value = texts[1];
        key.help = texts[2];
        key.range = range_in(key.help);
        if (!in_.accept('=')) return key;

        const bool flags = key.type == KeyType::flags;
        const bool extends = flags && inherited != nullptr && inherited->type == KeyType::flags;
        if (extends) key.choices = inherited->choices;
        int default_bits = extends ? parse_integer(inherited->default_value).value_or(0) : 0;
        in_.expect('[');
        while (!in_.accept(']')) {
            const std::string value(in_.peek() == '"' ? in_.quoted() : name());
            const std::vector<std::string> choice = fields(2);
            std::erase_if(key.choices, [&](const KeyDefinition::Choice& known) { return known.value == value; });
            key.choices.push_back({value, choice[0]});
            if (choice[1] == "1") default_bits |= parse_integer(value).value_or(0);
        }
        if (flags) key.default_value = std::to_string(default_bits);
        return key;
    }

    std::string text_;
    Scanner in_;
    EntityClasses& classes_;
    Warnings& warnings_;
    Includes& includes_;
};

}  // namespace

void read_fgd(const fs::path& file, EntityClasses& classes, Warnings& warnings) {
    std::error_code unreadable;  // Reading says what is wrong.
    Includes includes{.open = {fs::canonical(file, unreadable)}};
    FgdParser(file, classes, warnings, includes).parse();
}

void read_game_fgd(const fs::path& file, EntityClasses& classes, Warnings& warnings) {
    EntityClasses game = classes;
    read_fgd(file, game, warnings);
    for (const auto& [name, theirs] : game.all()) {
        const EntityClass* own = classes.find(name);
        // Names ignore case, so a game's base class `Light` must not take the place of `light`.
        const bool hides = own != nullptr && theirs.kind == EntityClass::Kind::base && own->kind != theirs.kind;
        if (!hides) classes.add(own != nullptr ? on_top_of(*own, theirs) : theirs);
    }
}

}  // namespace sconce
