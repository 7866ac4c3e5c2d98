#pragma once

#include <map>

#include "entities/scene/material.h"
#include "viewport/gl/objects.h"

namespace sconce {

/// The texture of each image, uploaded on first use and kept for as long as the image lives.
class TextureStore {
public:
    enum class Encoding : bool { linear, srgb };

    const Texture& get(const ImagePtr& image, Encoding encoding);

private:
    struct Entry {
        std::weak_ptr<const Image> image;
        Texture texture;
    };
    std::map<std::pair<const Image*, Encoding>, Entry> entries_;
};

}  // namespace sconce
