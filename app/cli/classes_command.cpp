#include <fmt/format.h>

#include <string>
#include <string_view>
#include <vector>

#include "app/cli/commands.h"
#include "entities/base/text.h"

namespace sconce {

namespace {

std::string cell(const std::string& text) {
    std::string escaped;
    for (const char letter : text) escaped += letter == '|' ? "\\|" : letter == '\n' ? " " : std::string(1, letter);
    return escaped;
}

std::string meaning_of(const KeyDefinition& key) {
    std::string text = key.label.empty() ? key.help : fmt::format("{}. {}", key.label, key.help);
    for (const auto& [value, label] : key.choices) text += fmt::format(" `{}` {}.", value, label);
    return cell(text);
}

void print_ports(std::string_view title, const std::vector<PortDefinition>& ports) {
    std::vector<std::string> names;
    names.reserve(ports.size());
    for (const PortDefinition& port : ports) names.push_back(fmt::format("`{}`", port.name));
    if (!names.empty()) fmt::print("\n{}: {}.\n", title, fmt::join(names, ", "));
}

}  // namespace

void run_classes(const CommonOptions& options) {
    const Project project(Level(), {}, options.content);
    fmt::print("# Entity reference\n\n`sconce classes` makes this page from the FGD.\n");
    for (const auto& [key, own] : project.classes().all()) {
        if (own.kind == EntityClass::Kind::base) continue;
        fmt::print("\n## {}\n\n{}\n", own.name, own.help);
        if (!own.keys.empty()) fmt::print("\n| Key | Default | Meaning |\n|---|---|---|\n");
        for (const KeyDefinition& row : own.keys)
            fmt::print("| `{}` | {} | {} |\n", row.name, cell(row.default_value), trim(meaning_of(row)));
        print_ports("Inputs", own.inputs);
        print_ports("Outputs", own.outputs);
    }
}

}  // namespace sconce
