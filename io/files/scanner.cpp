#include "io/files/scanner.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "entities/base/diagnostics.h"
#include "entities/base/text.h"

namespace sconce {
namespace {

/// Control characters count too: old editors end a file with one.
bool is_space(char symbol) {
    return static_cast<unsigned char>(symbol) <= ' ';
}

std::string_view without_leading_blanks(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(" \t"), text.size()));
}

/// The place of the first quote that no backslash escapes, or npos.
std::size_t find_bare_quote(std::string_view text, std::size_t from = 0) {
    std::size_t at = text.find_first_of("\"\\", from);
    while (at != std::string_view::npos && text[at] == '\\') at = text.find_first_of("\"\\", at + 2);
    return at;
}

}  // namespace

Scanner::Scanner(std::string_view text, std::string file, CommentStyles comments, int first_line)
    : rest_(text), file_(std::move(file)), comments_(comments), line_(first_line) {
    while (rest_.ends_with('\0')) rest_.remove_suffix(1);
    if (const std::size_t zero = rest_.find('\0'); zero != std::string_view::npos) {
        take(zero);
        fail("this is not a text file: it holds a zero byte");
    }
}

std::string_view Scanner::take(std::size_t count, std::size_t skip) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size() + skip);
    for (std::size_t i = 0; i < taken.size(); ++i) {
        const bool lone_return = taken[i] == '\r' && (i + 1 == taken.size() || taken[i + 1] != '\n');
        if (taken[i] == '\n' || lone_return) ++line_;
    }
    return taken;
}

void Scanner::skip_white_space() {
    const auto* next = std::ranges::find_if_not(rest_, is_space);
    if (next == rest_.end()) {
        rest_ = {};  // An error at the end names the last line that has text.
    } else {
        take(next - rest_.begin());
    }
}

bool Scanner::starts_with_comment(std::string_view text) const {
    return text.starts_with("//") || (comments_.block && text.starts_with("/*")) ||
           (comments_.semicolon && text.starts_with(';'));
}

std::optional<std::string_view> Scanner::comment() {
    skip_white_space();
    if (!starts_with_comment(rest_)) return std::nullopt;
    if (rest_.starts_with("/*")) {
        const std::size_t end = rest_.find("*/", 2);
        if (end == std::string_view::npos) fail("the file ends inside this comment; it may be cut off");
        return take(end, 2).substr(2);
    }
    const std::size_t mark_length = rest_.starts_with(';') ? 1 : 2;
    return take(rest_.find_first_of("\r\n")).substr(mark_length);
}

char Scanner::peek() {
    while (comment()) continue;
    return rest_.empty() ? '\0' : rest_.front();
}

bool Scanner::at_line_end() const {
    const std::string_view next = without_leading_blanks(rest_);
    return next.empty() || is_space(next[0]) || starts_with_comment(next);
}

bool Scanner::accept(char symbol) {
    if (peek() != symbol) return false;
    rest_.remove_prefix(1);
    return true;
}

void Scanner::expect(char symbol) {
    if (!accept(symbol)) fail_expecting(fmt::format("'{}'", symbol));
}

std::string_view Scanner::word(std::string_view what, std::string_view stops) {
    peek();
    const auto* end = std::ranges::find_if(
        rest_, [&](char symbol) { return is_space(symbol) || stops.find(symbol) != std::string_view::npos; });
    if (end == rest_.begin()) fail_expecting(what);
    return take(end - rest_.begin());
}

std::string_view Scanner::until(char closing) {
    const std::size_t end = rest_.find(closing);
    if (end == std::string_view::npos)
        fail(fmt::format("the file ends before the closing {}; it may be cut off", closing));
    return take(end, 1);
}

std::string_view Scanner::quoted() {
    expect('"');
    return until('"');
}

/// Some tools escape a quote, and others write a folder as "C:\maps\", so a backslash alone does not tell. The string
/// ends if what comes `after` the quote could follow one, and the rest of the line has no quote left to close it.
bool Scanner::ends_string(std::string_view after, std::string_view followers) const {
    constexpr std::size_t max_look_ahead = 4096;  // Keeps a huge line of escapes linear.
    const auto may_follow = [&](std::string_view text) {
        text = without_leading_blanks(text);
        return text.empty() || starts_with_comment(text) || followers.find(text[0]) != std::string_view::npos;
    };
    std::string_view line = after.substr(0, max_look_ahead);
    line = line.substr(0, line.find_first_of("\r\n"));
    if (!may_follow(line)) return false;

    const std::size_t next = find_bare_quote(line);
    int quotes = 0;
    for (std::size_t at = next; at != std::string_view::npos; at = find_bare_quote(line, at + 1)) ++quotes;
    if (quotes % 2 == 0) return true;
    // The count is odd too if the next string is another folder. Its quote then stands where only an opening one can.
    const std::string_view before = trim(line.substr(0, next));
    return (before.empty() || followers.find(before.back()) != std::string_view::npos) &&
           !may_follow(line.substr(next + 1));
}

std::string_view Scanner::until_closing_quote(std::string_view followers) {
    for (std::size_t at = rest_.find('"'); at != std::string_view::npos; at = rest_.find('"', at + 1)) {
        const std::size_t backslashes = at - (rest_.substr(0, at).find_last_not_of('\\') + 1);
        if (backslashes % 2 == 0 || ends_string(rest_.substr(at + 1), followers)) return take(at, 1);
    }
    fail("the file ends before the closing \"; it may be cut off");
}

std::string_view Scanner::quoted_with_escapes(std::string_view followers) {
    expect('"');
    return until_closing_quote(followers);
}

std::string_view Scanner::quoted_value() {
    constexpr std::string_view followers = "\"{}";
    const std::string_view start = quoted_with_escapes(followers);
    if (!start.empty() && rest_.starts_with('"') && rest_.size() > 1 && std::isalpha(rest_[1] & 0xFF) != 0)
        return start;  // The next key, with no space before it.
    std::size_t length = start.size();
    while (!rest_.empty() && !is_space(rest_[0]) && rest_[0] != '{' && rest_[0] != '}' && !starts_with_comment(rest_))
        length += 1 + until_closing_quote(followers).size();
    return {start.begin(), start.begin() + length};
}

double Scanner::number() {
    const std::string_view text = word("a number", "()[]{}");
    const std::optional<double> value = parse_number(with_decimal_points(text));
    if (!value) fail(fmt::format("expected a number, found '{}'", text.substr(0, 40)));
    return *value;
}

void Scanner::fail(const std::string& cause) const {
    throw InputError(file_, line_, cause);
}

void Scanner::fail_expecting(std::string_view what) {
    if (at_end()) fail(fmt::format("expected {}, but the file ends; it may be cut off", what));
    const std::string_view next = rest_.substr(0, std::ranges::find_if(rest_, is_space) - rest_.begin());
    fail(fmt::format("expected {}, found '{}'", what, next.substr(0, 40)));
}

std::string with_plain_quotes(std::string_view text) {
    std::string plain;
    for (const char symbol : text) {
        if (symbol == '"' && plain.ends_with('\\')) plain.pop_back();
        plain += symbol;
    }
    return plain;
}

std::string with_decimal_points(std::string_view numbers) {
    std::string text(numbers);
    std::ranges::replace(text, ',', '.');
    return text;
}

}  // namespace sconce
