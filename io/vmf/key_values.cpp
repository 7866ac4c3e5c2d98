#include "io/vmf/key_values.h"

#include <fmt/format.h>

#include "entities/base/diagnostics.h"
#include "io/files/scanner.h"

namespace sconce {
namespace {

constexpr int max_depth = 64;
constexpr std::string_view word_stops = "{}\"";

void parse_children(Scanner& in, KeyNode& block, int depth) {
    const auto take_comments = [&] {
        while (const auto text = in.comment()) {
            block.children.push_back({.kind = KeyNode::Kind::comment, .line = in.line(), .value = std::string(*text)});
        }
    };
    if (depth > max_depth) in.fail("blocks nest too deeply");
    for (take_comments(); depth == 0 ? !in.at_end() : !in.accept('}'); take_comments()) {
        if (in.at_end()) {
            in.fail(fmt::format("the file ends inside the block '{}' of line {}; it may be cut off", block.key,
                                block.line));
        }
        KeyNode node{.line = in.line()};
        node.key = in.peek() == '"' ? in.quoted() : in.word("a key or a block", word_stops);
        const bool alone = in.at_line_end();
        if (alone) take_comments();
        if (in.accept('{')) {
            parse_children(in, node, depth + 1);
            node.children.shrink_to_fit();
        } else if (alone) {
            throw InputError(in.file(), node.line,
                             fmt::format("'{}' has neither a value nor a block{}",
                                         node.key.substr(0, node.key.find('\n')).substr(0, 40),
                                         in.at_end() ? "; the file may be cut off" : ""));
        } else {
            node.kind = KeyNode::Kind::pair;
            node.value = in.peek() == '"' ? in.quoted_value() : in.word("a value", word_stops);
        }
        block.children.push_back(std::move(node));
    }
}

/// The format has no escapes, so a quote that would end the text becomes an apostrophe.
void append_quoted(std::string& out, std::string_view text, bool is_key) {
    out += '"';
    const std::size_t start = out.size();
    out += text;
    for (std::size_t at = text.find('"'); at != std::string_view::npos; at = text.find('"', at + 1)) {
        const std::string_view after = text.substr(at + 1);
        const bool ends = !after.empty() && (static_cast<unsigned char>(after[0]) <= ' ' || after[0] == '{' ||
                                             after[0] == '}' || after.starts_with("//"));
        if (is_key || ends) out[start + at] = '\'';
    }
    out += '"';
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
            if (node.key.empty() || node.key.find_first_of(" \t\r\n{}/") != std::string::npos) {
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
    Scanner in(text, file);
    KeyNode root{.line = 1};
    parse_children(in, root, 0);
    return root;
}

std::string format_key_values(const KeyNode& root, bool crlf) {
    std::string out;
    format_children(root, 0, crlf ? "\r\n" : "\n", out);
    return out;
}

}  // namespace sconce
