#include "io/vmf/key_values.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>

#include "entities/base/text.h"
#include "io/files/scanner.h"

namespace sconce {
namespace {

constexpr int max_depth = 64;
constexpr int max_nodes = 8'000'000;
constexpr std::string_view word_stops = "{}\"";

/// Whether a condition such as `!$X360 && $WIN32` holds on a desktop.
bool condition_holds(std::string_view condition) {
    const auto term_holds = [](std::string_view term) {
        term = trim(term);
        const bool negated = term.starts_with('!');
        term.remove_prefix(negated ? 1 : 0);
        return term.empty() || (same_name(term, "$WIN32") || same_name(term, "$WINDOWS")) != negated;
    };
    return std::ranges::any_of(split(condition, '|'), [&](std::string_view option) {
        return !trim(option).empty() && std::ranges::all_of(split(option, '&'), term_holds);
    });
}

class KeyValueParser {
public:
    KeyValueParser(std::string_view text, const std::string& file, bool script, Warnings* warnings)
        : in_(text, file), script_(script), warnings_(warnings) {}

    KeyNode parse() {
        KeyNode root{.line = 1};
        parse_children(root, 0);
        return root;
    }

private:
    void add(KeyNode& block, KeyNode node) {
        if (++count_ > max_nodes) in_.fail(fmt::format("the file has too many keys: the limit is {}", max_nodes));
        block.children.push_back(std::move(node));
    }

    void take_comments(KeyNode& block) {
        while (const auto text = in_.comment())
            add(block, {.kind = KeyNode::Kind::comment, .line = in_.line(), .value = std::string(*text)});
    }

    /// Games load scripts whose braces do not pair up, so some are shipped like that.
    void fail_unless_script(const std::string& cause) const {
        if (!script_) in_.fail(cause);
        if (warnings_ != nullptr) warnings_->add({in_.file(), in_.line(), cause});
    }

    /// Takes a condition in brackets, if one is next on this line, and tells whether it holds.
    bool take_condition() {
        if (!script_ || in_.at_line_end() || !(in_.next_is("[$") || in_.next_is("[!"))) return true;
        in_.expect('[');
        return condition_holds(in_.until(']'));
    }

    std::string take_value(Scanner& in) const {
        if (in.peek() == '"') return std::string(script_ ? in.quoted() : in.quoted_value());
        if (script_ && in.accept('[')) return fmt::format("[{}]", in.until(']'));
        return std::string(in.word("a value", word_stops));
    }

    /// In a script, `$color {255 128 0}` is a pair.
    bool at_braced_numbers() const {
        if (!script_ || in_.at_line_end()) return false;
        Scanner ahead = in_;
        return ahead.accept('{') && !ahead.at_line_end() && ahead.peek() >= '0' && ahead.peek() <= '9';
    }

    /// After a key that is alone on its line: whether its value is next. If the key has none, the next word is another
    /// key or a block's name, which shows in that the words after it on its line do not pair up.
    bool at_value_on_later_line() {
        if (in_.at_end() || in_.peek() == '}') return false;
        Scanner ahead = in_;
        int words = 0;
        do {
            if (ahead.peek() == '{' || ahead.peek() == '}') break;
            const bool is_condition = script_ && (ahead.next_is("[$") || ahead.next_is("[!"));
            take_value(ahead);
            words += is_condition ? 0 : 1;
        } while (!ahead.at_line_end());
        const int block_names = ahead.peek() == '{' ? 1 : 0;
        return (words - block_names) % 2 == 1;
    }

    void parse_node(KeyNode& block, int depth) {
        KeyNode node{.line = in_.line()};
        node.key = in_.peek() == '"' ? in_.quoted() : in_.word("a key or a block", word_stops);
        bool wanted = take_condition();
        const bool alone = in_.at_line_end();
        if (alone) take_comments(block);
        if (at_braced_numbers() && node.key.starts_with('$')) {
            node.kind = KeyNode::Kind::pair;
            node.value = fmt::format("{}}}", in_.until('}'));
        } else if (in_.accept('{')) {
            parse_children(node, depth + 1);
            node.children.shrink_to_fit();
        } else if (alone && !at_value_on_later_line()) {
            throw InputError(in_.file(), node.line,
                             fmt::format("'{}' has neither a value nor a block{}",
                                         node.key.substr(0, node.key.find('\n')).substr(0, 40),
                                         in_.at_end() ? "; the file may be cut off" : ""));
        } else {
            node.kind = KeyNode::Kind::pair;
            node.value = take_value(in_);
            wanted &= take_condition();
        }
        if (wanted) add(block, std::move(node));
    }

    void parse_children(KeyNode& block, int depth) {
        if (depth > max_depth) in_.fail(fmt::format("blocks nest too deeply: the limit is {}", max_depth));
        for (take_comments(block); !in_.at_end(); take_comments(block)) {
            if (!in_.accept('}')) {
                parse_node(block, depth);
            } else if (depth > 0) {
                return;
            } else {
                fail_unless_script("this '}' closes no block");
            }
        }
        if (depth > 0)
            fail_unless_script(fmt::format("the file ends inside the block '{}' of line {}; it may be cut off",
                                           block.key.substr(0, 40), block.line));
    }

    Scanner in_;
    bool script_;
    Warnings* warnings_;
    int count_ = 0;
};

bool reads_back_as_value(std::string_view text) {
    const std::string line = fmt::format("\"{}\"\n", text);
    try {
        return Scanner(line, "").quoted_value() == text;
    } catch (const InputError&) {
        return false;
    }
}

/// The format has no escapes, so quotes that would not read back become apostrophes.
void append_quoted(std::string& out, std::string_view text, bool is_key) {
    out += '"';
    const std::size_t start = out.size();
    out += text;
    if (text.find('"') != std::string_view::npos && (is_key || !reads_back_as_value(text)))
        std::replace(out.begin() + start, out.end(), '"', '\'');
    out += '"';
}

bool is_plain_word(std::string_view text) {
    const auto is_plain = [](unsigned char symbol) { return symbol > ' ' && std::strchr("{}/\"", symbol) == nullptr; };
    return !text.empty() && std::ranges::all_of(text, is_plain);
}

void format_children(const KeyNode& block, int depth, std::string_view newline, std::string& out) {
    for (const KeyNode& node : block.children) {
        out.append(depth, '\t');
        if (node.kind == KeyNode::Kind::comment) {
            out.append("//").append(node.value);
        } else if (node.kind == KeyNode::Kind::pair) {
            append_quoted(out, node.key, true);
            out += ' ';
            append_quoted(out, node.value, false);
        } else {
            if (!is_plain_word(node.key)) {
                append_quoted(out, node.key, true);
            } else {
                out += node.key;
            }
            out.append(newline).append(depth, '\t').append("{").append(newline);
            format_children(node, depth + 1, newline, out);
            out.append(depth, '\t').append("}");
        }
        out += newline;
    }
}

}  // namespace

KeyNode parse_key_values(std::string_view text, const std::string& file) {
    return KeyValueParser(text, file, false, nullptr).parse();
}

KeyNode parse_script(std::string_view text, const std::string& file, Warnings* warnings) {
    return KeyValueParser(text, file, true, warnings).parse();
}

std::string format_key_values(const KeyNode& root, bool crlf) {
    std::string out;
    format_children(root, 0, crlf ? "\r\n" : "\n", out);
    return out;
}

}  // namespace sconce
