#include "entities/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

namespace sconce {
namespace {

char lower(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

/// "1,500" is a different number in different countries. "0,500" and "1,5" are not.
bool could_be_thousands(std::string_view number, std::size_t comma) {
    const std::size_t start = number.starts_with('-') ? 1 : 0;
    return number.size() - comma == 4 && comma - start <= 3 && number[start] != '0';
}

bool separates_numbers(char c) {
    return c == ' ' || c == '\t' || c == '(' || c == ')' || c == '[' || c == ']' || c == '{' || c == '}';
}

}  // namespace

std::string to_lower(std::string_view text) {
    std::string result(text);
    std::ranges::transform(result, result.begin(), lower);
    return result;
}

bool same_name(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, {}, lower, lower);
}

bool has_prefix(std::string_view text, std::string_view prefix) {
    return same_name(text.substr(0, prefix.size()), prefix);
}

std::string asset_key(std::string_view name) {
    std::string key = to_lower(trim(name));
    std::ranges::replace(key, '\\', '/');
    return key;
}

std::string_view trim(std::string_view text) {
    constexpr std::string_view space = " \t\r\n";
    const auto first = text.find_first_not_of(space);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(space) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> fields;
    for (auto end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        fields.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    fields.push_back(text);
    return fields;
}

std::optional<double> parse_number(std::string_view text) {
    text = trim(text);
    if (text.starts_with('+')) text.remove_prefix(1);
    if (text.size() > 1 && lower(text.back()) == 'f') text.remove_suffix(1);  // As programmers type it: 1.0f.
    std::string pointed;
    if (const std::size_t comma = text.find(','); comma != std::string_view::npos) {
        if (could_be_thousands(text, comma) || comma == 0 || comma + 1 == text.size()) return std::nullopt;
        pointed = text;
        pointed[comma] = '.';
        text = pointed;
    }
    double value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    if (error != std::errc() || end != text.end() || !std::isfinite(value)) return std::nullopt;
    return value;
}

std::optional<int> parse_integer(std::string_view text) {
    const std::optional<double> value = parse_number(text);
    if (!value || std::abs(*value) > std::numeric_limits<int>::max()) return std::nullopt;
    return static_cast<int>(*value);
}

std::optional<std::vector<double>> parse_numbers(std::string_view text) {
    std::vector<double> numbers;
    const auto* start = std::find_if_not(text.begin(), text.end(), separates_numbers);
    while (start != text.end()) {
        const auto* end = std::find_if(start, text.end(), separates_numbers);
        const std::optional<double> number = parse_number({start, end});
        if (!number) return std::nullopt;
        numbers.push_back(*number);
        start = std::find_if_not(end, text.end(), separates_numbers);
    }
    return numbers;
}

std::optional<glm::dvec3> parse_vector(std::string_view text) {
    const auto numbers = parse_numbers(text);
    if (!numbers || numbers->size() != 3) return std::nullopt;
    return glm::dvec3((*numbers)[0], (*numbers)[1], (*numbers)[2]);
}

std::string format_number(double value) {
    if (value == 0) return "0";      // Never "-0".
    std::array<char, 400> buffer{};  // Enough for any double in full.
    char* end = std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::fixed).ptr;
    return {buffer.data(), end};
}

std::string format_vector(const glm::dvec3& value) {
    return format_number(value.x) + ' ' + format_number(value.y) + ' ' + format_number(value.z);
}

double rounded(double value, int decimals) {
    const double scale = std::pow(10.0, decimals);
    return std::round(value * scale) / scale;
}

glm::dvec3 rounded(const glm::dvec3& value, int decimals) {
    return {rounded(value.x, decimals), rounded(value.y, decimals), rounded(value.z, decimals)};
}

}  // namespace sconce
