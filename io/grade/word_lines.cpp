#include "io/grade/word_lines.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "entities/base/diagnostics.h"
#include "entities/base/text.h"

namespace sconce {

bool WordLines::next() {
    using namespace std::string_view_literals;
    constexpr std::string_view blanks = " \t;\f\v\x1A\0"sv;
    words_.clear();
    comment_ = {};
    while (words_.empty() && comment_.empty()) {
        if (rest_.empty()) return false;
        std::string_view text = rest_.substr(0, rest_.find_first_of("\r\n"));
        rest_.remove_prefix(text.size());
        if (!rest_.empty()) rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : 1);
        ++line_;
        comment_ = text.substr(std::min(text.find('#'), text.size()));
        text.remove_suffix(comment_.size());
        for (auto start = text.find_first_not_of(blanks); start != std::string_view::npos;) {
            const auto end = text.find_first_of(blanks, start);
            words_.push_back(text.substr(start, end - start));
            start = text.find_first_not_of(blanks, end);
        }
    }
    return true;
}

bool WordLines::starts_with_number() const {
    return !words_.empty() && std::string_view("0123456789+-.,").find(words_[0][0]) != std::string_view::npos;
}

std::vector<float> WordLines::numbers(std::size_t first) const {
    constexpr double largest = 1e9;
    const bool by_commas = words_.size() == first + 1 && std::ranges::count(words_[first], ',') == 2;
    std::vector<float> numbers;
    for (const std::string_view word :
         by_commas ? split(words_[first], ',') : std::vector(words_.begin() + static_cast<long>(first), words_.end())) {
        std::string text(word.substr(0, word.size() - (word.ends_with(',') ? 1 : 0)));
        std::ranges::replace(text, ',', '.');
        const std::optional<double> number = parse_number(text);
        if (!number || std::abs(*number) > largest) fail(fmt::format("expected a number, found \"{:.40}\"", word));
        numbers.push_back(static_cast<float>(*number));
    }
    return numbers;
}

std::vector<float> WordLines::numbers(std::size_t first, std::size_t count) const {
    std::vector<float> read = numbers(first);
    if (read.size() != count)
        fail(fmt::format("expected {} number{}, found {}", count, count == 1 ? "" : "s", read.size()));
    return read;
}

void WordLines::fail(const std::string& cause) const {
    throw InputError(file_, line_, cause);
}

}  // namespace sconce
