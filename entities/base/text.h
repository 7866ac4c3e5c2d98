#pragma once

#include <glm/glm.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Text as level files hold it. Nothing here depends on the locale, and letter case means ASCII case.
namespace sconce {

std::string to_lower(std::string_view text);

/// Equality that ignores letter case, as for keys, class names and material names.
bool same_name(std::string_view a, std::string_view b);
bool has_prefix(std::string_view text, std::string_view prefix);  ///< Ignores letter case.

/// Lower case with forward slashes: the form in which asset names are compared.
std::string asset_key(std::string_view name);

std::string_view trim(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);

/// The one finite number that `text` holds.
std::optional<double> parse_number(std::string_view text);
/// As `parse_number`, cut to a whole number; nothing if it does not fit an int.
std::optional<int> parse_integer(std::string_view text);
/// All numbers in `text`, between spaces and any brackets. Nothing if anything else is in it.
std::optional<std::vector<double>> parse_numbers(std::string_view text);
std::optional<glm::dvec3> parse_vector(std::string_view text);

/// The shortest text that reads back as exactly `value`, never with an exponent.
std::string format_number(double value);
/// "x y z".
std::string format_vector(const glm::dvec3& value);

/// `value` rounded to `decimals` places, to keep arithmetic noise out of files.
double rounded(double value, int decimals);
glm::dvec3 rounded(const glm::dvec3& value, int decimals);

}  // namespace sconce
