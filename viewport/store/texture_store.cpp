#include "viewport/store/texture_store.h"

namespace sconce {

const Texture& TextureStore::get(const ImagePtr& image, Encoding encoding) {
    const std::pair key(image.get(), encoding);
    if (const auto found = entries_.find(key); found != entries_.end() && !found->second.image.expired())
        return found->second.texture;

    std::erase_if(entries_, [](const auto& entry) { return entry.second.image.expired(); });
    Texture texture(encoding == Encoding::srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8, {image->width, image->height},
                    Texture::Mips::all);
    texture.write(GL_RGBA, GL_UNSIGNED_BYTE, image->pixels.data());
    glGenerateTextureMipmap(texture.name());
    return entries_.emplace(key, Entry{image, std::move(texture)}).first->second.texture;
}

}  // namespace sconce
