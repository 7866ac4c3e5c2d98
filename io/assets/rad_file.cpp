#include "io/assets/rad_file.h"

#include <vector>

#include "entities/base/text.h"
#include "entities/compile/light_color.h"

namespace sconce {

void parse_rad(std::string_view text, const std::string& file, Emissions& emissions, Warnings& warnings) {
    int line = 0;
    for (const std::string_view whole : split(text, text.find('\n') != std::string_view::npos ? '\n' : '\r')) {
        ++line;
        std::string_view rest = trim(whole.substr(0, whole.find("//")));
        if (has_prefix(rest, "hdr:")) rest = trim(rest.substr(4));
        if (rest.empty() || has_prefix(rest, "ldr:") || has_prefix(rest, "noshadow") ||
            has_prefix(rest, "forcetextureshadow"))
            continue;
        const std::string_view name = rest.substr(0, rest.find_first_of(" \t"));
        if (const auto color = light_color(parse_numbers(rest.substr(name.size())).value_or(std::vector<double>()))) {
            emissions[asset_key(name)] = *color;
        } else {
            warnings.add(
                {file, line, "expected a material and then 'red green blue brightness'; the line is left out"});
        }
    }
}

}  // namespace sconce
