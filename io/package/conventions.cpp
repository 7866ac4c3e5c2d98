#include "io/package/conventions.h"

#include <fmt/format.h>
#include <xxhash.h>

#include <memory>

namespace sconce::package {

std::optional<std::size_t> find_checksum(std::string_view bytes) {
    // No name can imitate this: its quotes would be escaped.
    const std::string lead = fmt::format(R"("{}":")", checksum_key);
    const std::size_t found = bytes.find(lead);
    if (found == std::string_view::npos || found + lead.size() + blank_checksum.size() > bytes.size())
        return std::nullopt;
    return found + lead.size();
}

std::string checksum(std::string_view bytes, std::size_t place) {
    const std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)> state(XXH3_createState(), XXH3_freeState);
    XXH3_64bits_reset(state.get());
    for (const std::string_view piece :
         {bytes.substr(0, place), blank_checksum, bytes.substr(place + blank_checksum.size())}) {
        XXH3_64bits_update(state.get(), piece.data(), piece.size());
    }
    return fmt::format("{:016x}", XXH3_64bits_digest(state.get()));
}

Image with_green_flipped(Image normal_map) {
    for (glm::u8vec4& pixel : normal_map.pixels) pixel.g = 255 - pixel.g;
    return normal_map;
}

void flip_bitangents(std::vector<Vertex>& vertices) {
    for (Vertex& vertex : vertices) vertex.tangent.w = -vertex.tangent.w;
}

std::string as_utf8(const std::string& text) {
    return Json::parse(Json(text).dump(-1, ' ', false, Json::error_handler_t::replace));
}

}  // namespace sconce::package
