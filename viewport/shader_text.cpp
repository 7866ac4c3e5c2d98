#include "viewport/shader_text.h"

#include <set>

#include "entities/base/text.h"

namespace sconce {
namespace {

void append_file(std::string_view file, const ShaderFiles& replaced, std::set<std::string_view>& seen,
                 std::string& text) {
    if (!seen.insert(file).second) return;
    const auto own = replaced.find(file);
    for (const std::string_view line : split(own != replaced.end() ? own->second : embedded_shader(file), '\n')) {
        if (line.starts_with("#include \"")) {
            append_file(split(line, '"').at(1), replaced, seen, text);
        } else {
            text.append(line).append("\n");
        }
    }
}

}  // namespace

std::string shader_text(std::string_view file, const Defines& defines, const ShaderFiles& replaced) {
    std::string text = "#version 450 core\n" + defines.text;
    std::set<std::string_view> seen;
    append_file(file, replaced, seen, text);
    return text;
}

}  // namespace sconce
