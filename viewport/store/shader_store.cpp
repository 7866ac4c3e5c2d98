#include "viewport/store/shader_store.h"

#include <array>

namespace sconce {

Program ShaderStore::compile(const Key& key, const ShaderFiles& files) {
    const auto stage = [&](GLenum kind, std::string_view file) {
        return Program::Stage{kind, file, shader_text(file, {std::get<2>(key)}, files)};
    };
    const auto& [vertex, last, defines] = key;
    ++compiled_;
    if (vertex.empty()) return Program(std::array{stage(GL_COMPUTE_SHADER, last)});
    return Program(std::array{stage(GL_VERTEX_SHADER, vertex), stage(GL_FRAGMENT_SHADER, last)});
}

const Program& ShaderStore::use(std::string_view vertex, std::string_view fragment, const Defines& defines) {
    const Key key(vertex, fragment, defines.text);
    auto found = programs_.find(key);
    if (found == programs_.end()) found = programs_.emplace(key, compile(key, files_)).first;
    found->second.use();
    return found->second;
}

void ShaderStore::replace(ShaderFiles files) {
    std::map<Key, Program> programs;
    for (const auto& [key, old] : programs_) programs.emplace(key, compile(key, files));
    programs_ = std::move(programs);
    files_ = std::move(files);
}

}  // namespace sconce
