#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "entities/level/level.h"

// The numbers that files call `id`. Hammer's are positive ints, but other tools write up to 2³² - 1. Those are held as
// the negative int with the same bits, so they stay apart from each other and from all that Sconce hands out.
namespace sconce {

int to_file_id(double number);
std::optional<int> parse_file_id(std::string_view text);
/// As a file has it.
std::string format_file_id(int id);

/// New ids count on from the highest below this, since one near the limit of an int would leave no room.
constexpr int first_large_file_id = 1 << 30;

/// For a level that has just been read: makes its new ids count through the widest gap between its large ones.
void avoid_large_file_ids(Level& level);

}  // namespace sconce
