#pragma once

#include <glm/glm.hpp>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace sconce {

/// Reads a text line by line as words, whatever its line ends. `#` starts a comment.
class WordLines {
public:
    /// `text` must outlive the reader.
    WordLines(std::string_view text, std::string file) : rest_(text), file_(std::move(file)) {}

    /// Goes to the next line that holds a word or a comment; false at the end.
    bool next();

    int line() const { return line_; }
    const std::vector<std::string_view>& words() const { return words_; }
    std::string_view comment() const { return comment_; }
    bool starts_with_number() const;

    // These throw InputError.

    /// The words from `first` on. A comma inside a number is a decimal sign, unless only commas part the numbers.
    std::vector<float> numbers(std::size_t first = 0) const;
    /// The same, of which there must be `count`.
    std::vector<float> numbers(std::size_t first, std::size_t count) const;
    [[noreturn]] void fail(const std::string& cause) const;

private:
    std::string_view rest_;
    std::string file_;
    int line_ = 0;
    std::vector<std::string_view> words_;
    std::string_view comment_;
};

}  // namespace sconce
