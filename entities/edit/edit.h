#pragma once

#include <stdexcept>

#include "entities/level/document.h"

// An edit is a plain function of a Transaction. Undo comes from the transaction, not from a hand-written inverse.

namespace sconce {

/// An edit would leave the level invalid, or has nothing to work on. The message is a sentence for the user. The
/// caller must take back what the edit did before it threw.
class EditRefused : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

using ObjectIds = std::set<ObjectId>;

struct FaceId {
    ObjectId solid{};
    int side = 0;

    auto operator<=>(const FaceId&) const = default;
};
using FaceIds = std::set<FaceId>;

}  // namespace sconce
