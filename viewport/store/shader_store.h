#pragma once

#include <map>
#include <string>
#include <string_view>
#include <tuple>

#include "viewport/gl/program.h"
#include "viewport/shader_text.h"

namespace sconce {

/// Every variant of every shader, each compiled when it is first asked for. All calls may throw GraphicsError.
class ShaderStore {
public:
    /// Binds it. The files are named by literals; a compute shader has no `vertex`.
    const Program& use(std::string_view vertex, std::string_view fragment, const Defines& defines = {});
    /// Compiles all variants again. If one fails, nothing changes.
    void replace(ShaderFiles files);
    int compiled() const { return compiled_; }

private:
    using Key = std::tuple<std::string_view, std::string_view, std::string>;

    Program compile(const Key& key, const ShaderFiles& files);

    std::map<Key, Program> programs_;
    ShaderFiles files_;
    int compiled_ = 0;
};

}  // namespace sconce
