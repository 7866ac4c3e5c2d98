#pragma once

#include "entities/compile/compiler.h"

namespace sconce {

struct Problem {
    enum class Severity : std::uint8_t { error, warning };

    Severity severity = Severity::error;
    std::string_view kind;  ///< A fixed word for scripts, such as "invalid_solid".
    ObjectId object = ObjectId::world;
    int line = 0;
    std::string message;
};
using Problems = std::vector<Problem>;

/// What a check looks at. The scene is the level's, and up to date.
struct CheckInput {
    const Level& level;
    const Scene& scene;
    AssetSource& assets;
    Compiler& compiler;
    const std::string& file;
};

/// Runs every check. Errors come first, and then file order holds.
Problems check_level(const CheckInput& input);

// The checks, one to a file.
void check_solids(const CheckInput& input, Problems& problems);
void check_assets(const CheckInput& input, Problems& problems);
void check_buried(const CheckInput& input, Problems& problems);
void check_lights(const CheckInput& input, Problems& problems);
void check_wires(const CheckInput& input, Problems& problems);
void check_keys(const CheckInput& input, Problems& problems);
void check_ids(const CheckInput& input, Problems& problems);

/// "light 12", with its name if it has one.
std::string describe(const Entity& entity);

}  // namespace sconce
