#include "app/project/resources.h"

#include "entities/base/platform.h"

namespace sconce {

std::filesystem::path resource_folder() {
    // Asked once, since an upgrade may replace the program while it runs.
    static const std::filesystem::path prefix = std::filesystem::canonical(program_file()).parent_path().parent_path();
    return prefix / "share" / "sconce";
}

std::filesystem::path sample_level() {
    return resource_folder() / "maps" / "courtyard.vmf";
}

}  // namespace sconce
