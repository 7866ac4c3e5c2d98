#include "io/files/scanner.h"

#include <fmt/format.h>

#include <algorithm>

#include "entities/base/diagnostics.h"
#include "entities/base/text.h"

namespace sconce {
namespace {

/// Control characters count too: old editors end a file with one.
bool is_space(char symbol) {
    return static_cast<unsigned char>(symbol) <= ' ';
}

}  // namespace

Scanner::Scanner(std::string_view text, std::string file) : rest_(text), file_(std::move(file)) {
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

std::optional<std::string_view> Scanner::comment() {
    skip_white_space();
    if (!rest_.starts_with("//")) return std::nullopt;
    return take(rest_.find_first_of("\r\n")).substr(2);
}

char Scanner::peek() {
    while (comment()) continue;
    return rest_.empty() ? '\0' : rest_.front();
}

bool Scanner::at_line_end() const {
    const std::size_t next = rest_.find_first_not_of(" \t");
    return next == std::string_view::npos || is_space(rest_[next]) || rest_.substr(next).starts_with("//");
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

std::string_view Scanner::quoted_value() {
    const std::string_view start = quoted();
    std::size_t length = start.size();
    while (!rest_.empty() && !is_space(rest_[0]) && rest_[0] != '{' && rest_[0] != '}' && !rest_.starts_with("//")) {
        length += 1 + until('"').size();
    }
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

std::string with_decimal_points(std::string_view numbers) {
    std::string text(numbers);
    std::ranges::replace(text, ',', '.');
    return text;
}

}  // namespace sconce
