#include "io/fgd/fgd_reader.h"

#include <fmt/format.h>

#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "entities/base/text.h"
#include "io/fgd/class_reader.h"
#include "io/fgd/fgd_sections.h"
#include "io/files/file_names.h"
#include "io/files/read_file.h"
#include "io/files/scanner.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t max_include_depth = 32;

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
    FgdParser(fs::path file, EntityClasses& classes, Warnings& warnings, Includes& includes)
        : file_(std::move(file)), classes_(classes), warnings_(warnings), includes_(includes) {}

    void parse() {
        const std::string text = read_text(file_);
        if (trim(text).empty()) warnings_.add({file_, 1, "the file is empty"});
        const std::vector<FgdSection> sections = split_fgd(text);
        for (const FgdSection& section : sections) {
            Scanner in(section.text, file_, {}, section.first_line);
            if (sections.size() == 1 && !in.at_end() && in.peek() != '@')
                in.fail("this is not an FGD: it has no class");
            while (const std::optional<std::string> other = parse_until_include(in)) include(in, *other);
        }
    }

private:
    /// Returns the name of the file to include, or nothing once the section is done. As in Hammer, a fault is a
    /// warning, and reading goes on with the next section.
    std::optional<std::string> parse_until_include(Scanner& in) {
        try {
            while (!in.at_end()) {
                if (!in.accept('@')) in.fail_expecting("'@' and a class");
                const std::string kind = to_lower(in.word("a kind of class", fgd_symbols));
                if (kind == "include") return std::string(in.quoted());
                if (kind.ends_with("class")) {
                    classes_.add(parse_fgd_class(in, kind, classes_, warnings_));
                } else {
                    skip_directive(in);
                }
            }
        } catch (const InputError& error) {
            warnings_.add(error.diagnostic());
        }
        return std::nullopt;
    }

    void include(const Scanner& in, const std::string& other) {
        const std::optional<fs::path> file = find_in_any_case(file_.parent_path(), other);
        if (!file) in.fail(fmt::format("the included file '{}' was not found", other));
        const fs::path real = fs::canonical(*file);
        if (includes_.done.contains(real)) return;
        if (!includes_.open.insert(real).second) in.fail(fmt::format("'{}' includes itself, through this line", other));
        if (includes_.open.size() > max_include_depth)
            in.fail(fmt::format("includes nest too deeply: the limit is {}", max_include_depth));
        FgdParser(*file, classes_, warnings_, includes_).parse();
        includes_.done.insert(includes_.open.extract(real));
    }

    /// One that only sets up Hammer, such as `@mapsize`.
    static void skip_directive(Scanner& in) {
        while (!in.at_end() && in.peek() != '@') {
            const char next = in.peek();
            if (next == '"') {
                in.quoted_with_escapes(fgd_symbols);
            } else if (fgd_symbols.find(next) == std::string_view::npos) {
                in.word("a name", fgd_symbols);
            } else {
                in.expect(next);
            }
        }
    }

    fs::path file_;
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
