#include "io/files/exr_file.h"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <ImfRgbaFile.h>
#include <ImfStdIO.h>

#include <array>

#include "entities/base/diagnostics.h"
#include "entities/base/failure.h"
#include "io/files/image_file.h"

namespace sconce {

std::string encode_exr(const LinearImage& image) {
    constexpr std::array<const char*, 3> names{"R", "G", "B"};
    Imf::Header header(image.width, image.height);
    Imf::FrameBuffer frame;
    for (int channel = 0; channel < 3; ++channel) {
        header.channels().insert(names[channel], Imf::Channel(Imf::FLOAT));
        frame.insert(names[channel],
                     Imf::Slice::Make(Imf::FLOAT, &image.pixels[0][channel], header.dataWindow(), sizeof(glm::vec3)));
    }
    Imf::StdOSStream stream;
    const AllocationWatch allocations;
    try {
        Imf::OutputFile file(stream, header);  // Its destructor writes the offset table.
        file.setFrameBuffer(frame);
        file.writePixels(image.height);
    } catch (const std::exception&) {
        if (allocations.refused()) throw std::bad_alloc();
        throw;
    }
    return stream.str();
}

LinearImage decode_exr(std::string_view bytes, const std::string& file) {
    const AllocationWatch allocations;
    try {
        Imf::StdISStream stream;
        stream.str(std::string(bytes));
        Imf::RgbaInputFile input(stream);
        const Imath::Box2i window = input.dataWindow();
        const glm::ivec2 size(window.size().x + 1, window.size().y + 1);
        check_image_size(size.x, size.y, file);
        std::vector<Imf::Rgba> pixels(static_cast<std::size_t>(size.x) * size.y);
        input.setFrameBuffer(Imf::ComputeBasePointer(pixels.data(), window), 1, size.x);
        input.readPixels(window.min.y, window.max.y);
        LinearImage image{size.x, size.y, {}};
        for (const Imf::Rgba& pixel : pixels) image.pixels.emplace_back(pixel.r, pixel.g, pixel.b);
        return image;
    } catch (const InputError&) {
        throw;
    } catch (const std::exception& error) {
        if (allocations.refused() || is_out_of_memory(error)) throw OutOfMemory(file);
        throw InputError(file, 0, std::string("the image cannot be read: ") + error.what());
    }
}

}  // namespace sconce
