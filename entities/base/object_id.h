#pragma once

#include <cstdint>

namespace sconce {

/// Names a solid, entity or group for as long as its level is open. It is not the `id` in the file, which may be
/// missing or repeated. Ids rise in file order.
enum class ObjectId : std::uint32_t {
    settings = 0,  ///< What the file holds outside the world and its entities.
    world = 1,     ///< The worldspawn entity.
};

}  // namespace sconce
