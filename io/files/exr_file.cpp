#include "io/files/exr_file.h"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <ImfStdIO.h>

#include <array>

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
    {
        Imf::OutputFile file(stream, header);  // Its destructor writes the offset table.
        file.setFrameBuffer(frame);
        file.writePixels(image.height);
    }
    return stream.str();
}

}  // namespace sconce
