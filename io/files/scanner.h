#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sconce {

/// The comments that a format has besides `//`.
struct CommentStyles {
    bool block = false;      ///< From `/*` to `*/`.
    bool semicolon = false;  ///< From `;` to the end of the line.
};

/// Reads a text format piece by piece and counts its lines. Unless said otherwise, each call first skips white space
/// and comments. What does not fit throws an InputError with the file and line.
class Scanner {
public:
    /// `text` must outlive the scanner and all that it returns.
    Scanner(std::string_view text, std::string file, CommentStyles comments = {}, int first_line = 1);

    const std::string& file() const { return file_; }
    int line() const { return line_; }

    /// The next character, or 0 at the end.
    char peek();
    bool at_end() { return peek() == 0; }
    /// Whether only blanks or a comment are left on this line. Skips nothing.
    bool at_line_end() const;
    /// Skips white space only, and takes the comment that follows, if one does.
    std::optional<std::string_view> comment();

    bool accept(char symbol);
    /// Whether `text` comes next. Does not take it.
    bool next_is(std::string_view text) { return peek() != 0 && rest_.starts_with(text); }
    void expect(char symbol);

    /// Up to white space or any of `stops`; never empty. `what` names it in an error.
    std::string_view word(std::string_view what, std::string_view stops = {});
    /// Between two quotes.
    std::string_view quoted();
    /// As `quoted`, but `\"` belongs to the text, backslash and all, unless it ends a folder's name. That is told by
    /// what comes after it: `followers` are the symbols that may follow a string in this format.
    std::string_view quoted_with_escapes(std::string_view followers);
    /// The value of a key: as `quoted_with_escapes`, and a quote that no white space, brace or comment follows belongs
    /// to the text too.
    std::string_view quoted_value();
    /// Up to `closing`, which is taken too.
    std::string_view until(char closing);
    double number();

    [[noreturn]] void fail(const std::string& cause) const;
    /// "expected `what`, found …".
    [[noreturn]] void fail_expecting(std::string_view what);

private:
    void skip_white_space();
    bool starts_with_comment(std::string_view text) const;
    std::string_view until_closing_quote(std::string_view followers);
    bool ends_string(std::string_view after, std::string_view followers) const;
    std::string_view take(std::size_t count, std::size_t skip = 0);

    std::string_view rest_;
    std::string file_;
    CommentStyles comments_;
    int line_;
};

/// `text` with each `\"` as a plain quote.
std::string with_plain_quotes(std::string_view text);

/// For numbers that a program wrote, in which a comma can only be a decimal one.
std::string with_decimal_points(std::string_view numbers);

}  // namespace sconce
