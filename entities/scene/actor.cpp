#include "entities/scene/actor.h"

#include "entities/base/text.h"

namespace sconce {

bool is_named_by(std::string_view name, std::string_view target) {
    return !name.empty() &&
           (target.ends_with('*') ? has_prefix(name, target.substr(0, target.size() - 1)) : same_name(name, target));
}

}  // namespace sconce
