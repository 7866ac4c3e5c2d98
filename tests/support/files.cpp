#include "tests/support/files.h"

#include <fmt/format.h>
#include <sys/wait.h>

#include <cstdlib>

#include "io/files/read_file.h"
#include "io/files/write_file.h"

namespace sconce::test {

const fs::path& scratch() {
    static const struct Folder {
        fs::path path;
        Folder() {
            std::string name = fs::temp_directory_path() / "sconce-test-XXXXXX";
            path = mkdtemp(name.data());
            for (const char* variable : {"XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
                setenv(variable, path.c_str(), 1);
        }
        ~Folder() {
            std::error_code ignored;
            fs::remove_all(path, ignored);
        }
    } folder;
    return folder.path;
}

fs::path write_file(const std::string& name, std::string_view text) {
    fs::path file = scratch() / name;
    fs::create_directories(file.parent_path());
    write_atomically(file, text);
    return file;
}

fs::path reference(const std::string& name) {
    return fs::path(SCONCE_SOURCE_DIR) / "tests/reference" / name;
}

fs::path corpus(const std::string& name) {
    const char* given = std::getenv("SCONCE_CORPUS");
    return (given != nullptr ? fs::path(given) : fs::path(SCONCE_SOURCE_DIR).parent_path() / "shared/corpus") / name;
}

Outcome run_sconce(const std::string& arguments, const std::string& environment) {
    const fs::path program = fs::canonical("/proc/self/exe").parent_path() / "sconce";
    const int status = std::system(
        fmt::format("cd '{}' && {} '{}' {} >out 2>err", scratch().string(), environment, program.string(), arguments)
            .c_str());
    return {WEXITSTATUS(status), read_bytes(scratch() / "out"), read_bytes(scratch() / "err")};
}

}  // namespace sconce::test
