#include "app/project/resources.h"

#include "entities/base/platform.h"

namespace sconce {

std::filesystem::path resource_folder() {
    return std::filesystem::canonical(program_file()).parent_path().parent_path() / "share" / "sconce";
}

std::filesystem::path sample_level() {
    return resource_folder() / "maps" / "courtyard.vmf";
}

}  // namespace sconce
