#include "entities/edit/savable.h"

#include <algorithm>

#include "entities/edit/edit.h"

namespace sconce {

void refuse_unsavable(std::string_view text) {
    const auto unfit = [](char symbol) {
        return symbol == '"' || (static_cast<unsigned char>(symbol) < ' ' && symbol != '\t' && symbol != '\x1B');
    };
    if (std::ranges::any_of(text, unfit))
        throw EditRefused(
            "A VMF cannot hold a double quote, a line break or a control character in a name or a value.");
}

}  // namespace sconce
