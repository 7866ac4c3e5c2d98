#pragma once

#include <map>
#include <string>
#include <string_view>

namespace sconce {

/// The text of a file in resources/shaders, as built in; empty if there is none.
std::string_view embedded_shader(std::string_view name);

/// Texts that take the place of built-in files, by name.
using ShaderFiles = std::map<std::string, std::string, std::less<>>;

/// The names that one variant of a shader is compiled with.
struct Defines {
    std::string text;

    Defines& with(std::string_view name, bool on = true) {
        if (on) text.append("#define ").append(name).append("\n");
        return *this;
    }
    Defines& with(const Defines& more) {
        text += more.text;
        return *this;
    }
    bool empty() const { return text.empty(); }
};

/// What the driver is given for a shader. Each file that it `#include`s comes in once.
std::string shader_text(std::string_view file, const Defines& defines, const ShaderFiles& replaced = {});

}  // namespace sconce
