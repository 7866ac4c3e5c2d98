#include "app/project/bump_files.h"

#include "io/files/image_file.h"
#include "io/files/read_file.h"
#include "io/files/write_file.h"

namespace sconce {

GreyImage read_grey_image(const std::filesystem::path& file) {
    return decode_grey_image(read_bytes(file), file);
}

void write_bump_maps(const BumpMaps& maps, const std::filesystem::path& file) {
    constexpr std::string_view suffix = "_ssbump";
    std::string name = file.stem();
    if (name.ends_with(suffix)) name.resize(name.size() - suffix.size());
    write_atomically(file, encode_png(maps.ssbump));
    write_side_file(file.parent_path() / (name + "_normal.png"), encode_png(maps.normals));
    write_side_file(file.parent_path() / (name + "_occlusion.png"), encode_png(maps.occlusion));
}

}  // namespace sconce
