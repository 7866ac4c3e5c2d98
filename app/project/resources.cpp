#include "app/project/resources.h"

namespace sconce {

std::filesystem::path resource_folder() {
    return std::filesystem::canonical("/proc/self/exe").parent_path().parent_path() / "share" / "sconce";
}

std::filesystem::path sample_level() {
    return resource_folder() / "maps" / "courtyard.vmf";
}

}  // namespace sconce
