#include "io/fgd/class_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "entities/base/text.h"

namespace sconce {
namespace {

/// What may follow a string.
constexpr std::string_view string_followers = ":+=[]),";

KeyType key_type(std::string_view name) {
    static constexpr std::array<std::pair<std::string_view, KeyType>, 23> types{{
        {"int", KeyType::integer},
        {"bool", KeyType::boolean},
        {"integer", KeyType::integer},
        {"float", KeyType::number},
        {"boolean", KeyType::boolean},
        {"choices", KeyType::choices},
        {"flags", KeyType::flags},
        {"color255", KeyType::color255},
        {"color1", KeyType::color1},
        {"vector", KeyType::vector},
        {"origin", KeyType::position},
        {"vecline", KeyType::position},
        {"axis", KeyType::position},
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
    if (name.starts_with('*')) name.remove_prefix(1);  // An old spelling of `report`.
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

/// A flag's value, which srctools may write as a power: "2^4" or "^4".
std::string flag_value(std::string_view text) {
    if (!text.starts_with('^') && !text.starts_with("2^")) return std::string(text);
    const int bit = parse_integer(text.substr(text.find('^') + 1)).value_or(-1);
    return bit >= 0 && bit < 32 ? std::to_string(1U << bit) : std::string(text);
}

/// Whom a definition is for, by srctools' `[tags]`. Sconce does not know the game, so it prefers the widest.
enum class Audience : std::uint8_t { engine, some_games, any_game };

/// Picks one definition of each name in a class or a list: that for the widest audience. Of those for some games the
/// first counts, and of those for any the last, as in Hammer.
class Variants {
public:
    bool admits(std::string_view name, Audience audience) {
        const auto [known, is_new] = chosen_.try_emplace(to_lower(name), audience);
        if (!is_new && audience <= known->second && audience != Audience::any_game) return false;
        known->second = audience;
        return true;
    }

private:
    std::map<std::string, Audience> chosen_;
};

class ClassParser {
public:
    ClassParser(Scanner& in, const EntityClasses& known, Warnings& warnings)
        : in_(in), classes_(known), warnings_(warnings), first_line_(in.line()) {}

    EntityClass parse(std::string_view kind) {
        try {
            parse_head(kind);
            for (in_.expect('['); !in_.accept(']');) parse_member();
        } catch (const InputError& error) {
            throw explained(error.diagnostic());
        }
        return std::move(class_);
    }

private:
    /// Names the line on which the fault begins, which for an open quote or bracket is not where reading stops.
    InputError explained(Diagnostic fault) {
        if (open_line_ > 0) {
            fault.line = open_line_;
            fault.cause = "a quote or a parenthesis on this line is not closed";
        } else if (fault.cause.ends_with("cut off")) {
            fault.line = first_line_;
            fault.cause = "its closing ']' is missing";
        }
        const std::string which = class_.name.empty() ? "" : fmt::format(" '{}'", class_.name.substr(0, 60));
        return {fault.file, fault.line,
                fmt::format("{}; the class{} of line {} is left out", fault.cause, which, first_line_)};
    }

    /// Runs `read`, and notes the first that does not end on the line on which it began.
    template <typename Read>
    std::string_view enclosed(const Read& read) {
        if (open_line_ > 0) return read();
        const int line = in_.line();
        open_line_ = line;
        const std::string_view text = read();
        if (in_.line() == line) open_line_ = 0;
        return text;
    }

    std::string_view name() { return in_.word("a name", fgd_symbols); }

    std::string quoted() {
        return with_plain_quotes(enclosed([&] { return in_.quoted_with_escapes(string_followers); }));
    }

    /// Quoted strings joined by `+`, a bare number, or nothing.
    std::string field() {
        const char next = in_.peek();
        if (next == '-' || next == '.' || (next >= '0' && next <= '9')) return std::string(name());
        std::string text;
        for (bool more = next == '"'; more; more = in_.accept('+') && in_.peek() == '"') text += quoted();
        for (std::size_t at = text.find("\\n"); at != std::string::npos; at = text.find("\\n", at))
            text.replace(at, 2, "\n");
        return text;
    }

    /// Takes the `[tags]` that follow, if any do. Those that only rule games out, as `[!engine, -TF2]` does, leave a
    /// definition for any game.
    Audience tags() {
        Audience audience = Audience::any_game;
        if (!in_.accept('[')) return audience;
        while (!in_.accept(']')) {
            if (in_.accept(',') || in_.accept('+')) continue;
            const std::string_view tag = in_.word("a tag or ']'", fgd_symbols);
            if (tag.starts_with('!') || tag.starts_with('-')) continue;
            audience = std::min(audience, same_name(tag, "engine") ? Audience::engine : Audience::some_games);
        }
        return audience;
    }

    /// The type of a key, an input or an output.
    std::string_view type_of(std::string_view member) {
        if (!in_.accept('(')) in_.fail_expecting(fmt::format("the type of '{}' in parentheses", member.substr(0, 40)));
        const std::string_view type = enclosed([&] { return in_.until(')'); });
        if (type.find('(') != std::string_view::npos) in_.fail("a parenthesis on this line is not closed");
        return trim(type);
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
        tags();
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

    void parse_head(std::string_view kind) {
        using Kind = EntityClass::Kind;
        class_.kind = kind == "baseclass" ? Kind::base : kind == "solidclass" ? Kind::solid : Kind::point;
        while (!in_.accept('=')) parse_hint(class_);
        class_.name = name();
        class_.help = fields(1)[0];
        const EntityClass* extended = kind == "extendclass" ? classes_.find(class_.name) : nullptr;
        if (extended == nullptr) return;
        class_.kind = extended->kind;
        if (class_.help.empty()) class_.help = extended->help;
        class_.inherit(*extended);
        drop_repeats(class_.sphere_keys);
    }

    /// srctools lists the files that an entity loads. Each may have tags.
    void skip_resources() {
        if (!same_name(name(), "resources")) in_.fail("expected a key, found '@'");
        for (in_.expect('['); !in_.accept(']'); tags()) {
            if (in_.peek() == '"') {
                quoted();
            } else {
                name();
            }
        }
    }

    void parse_member() {
        if (in_.accept('@')) return skip_resources();
        const std::string member(in_.word("a key or ']'", fgd_symbols));
        const bool names_port = in_.peek() != '(' && in_.peek() != '[';
        if (names_port && same_name(member, "input")) return parse_port(class_.inputs);
        if (names_port && same_name(member, "output")) return parse_port(class_.outputs);
        const Audience audience = tags();
        KeyDefinition key = parse_key(member, class_.find_key(member));
        if (key_variants_.admits(member, audience)) class_.define(std::move(key));
    }

    void parse_port(std::vector<PortDefinition>& ports) {
        const std::string port(name());
        const Audience audience = tags();
        if (in_.peek() == '(') type_of(port);
        std::string help = fields(1)[0];
        const auto known = std::ranges::find_if(ports, [&](const auto& other) { return same_name(other.name, port); });
        if (known == ports.end()) {
            ports.push_back({port, std::move(help)});
        } else if (audience == Audience::any_game) {
            known->help = std::move(help);
        }
    }

    KeyDefinition parse_key(const std::string& key_name, const KeyDefinition* inherited) {
        KeyDefinition key{key_name, key_type(type_of(key_name))};
        while (!in_.at_line_end() && fgd_symbols.find(in_.peek()) == std::string_view::npos)
            name();  // readonly, report
        const std::vector<std::string> texts = fields(3);
        key.label = texts[0].empty() ? key_name : texts[0];
        key.default_value = texts[1];
        key.help = texts[2];
        key.range = range_in(key.help);
        if (in_.accept('=')) parse_choices(key, inherited);
        return key;
    }

    /// Flags add to those of a base class, and each says whether it starts set.
    void parse_choices(KeyDefinition& key, const KeyDefinition* inherited) {
        const bool flags = key.type == KeyType::flags;
        const bool extends = flags && inherited != nullptr && inherited->type == KeyType::flags;
        if (extends) key.choices = inherited->choices;
        int default_bits = extends ? parse_integer(inherited->default_value).value_or(0) : 0;
        Variants variants;
        for (in_.expect('['); !in_.accept(']');) {
            const std::string value = in_.peek() == '"' ? quoted() : flag_value(name());
            if (value.starts_with("#snippet")) in_.fail("srctools' snippets are not read");
            const std::vector<std::string> choice = fields(2);
            if (!variants.admits(value, tags())) continue;
            std::erase_if(key.choices, [&](const KeyDefinition::Choice& known) { return known.value == value; });
            key.choices.push_back({value, choice[0]});
            if (choice[1] == "1") default_bits |= parse_integer(value).value_or(0);
        }
        if (flags) key.default_value = std::to_string(default_bits);
    }

    Scanner& in_;
    const EntityClasses& classes_;
    Warnings& warnings_;
    int first_line_;
    int open_line_ = 0;  ///< Of the first quote or parenthesis that was not closed on its line, or 0.
    EntityClass class_;
    Variants key_variants_;
};

}  // namespace

EntityClass parse_fgd_class(Scanner& in, std::string_view kind, const EntityClasses& known, Warnings& warnings) {
    return ClassParser(in, known, warnings).parse(kind);
}

}  // namespace sconce
