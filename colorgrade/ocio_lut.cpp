#include "colorgrade/ocio_lut.h"

#include <OpenColorIO/OpenColorIO.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <string>

namespace sconce {
namespace {

namespace ocio = OCIO_NAMESPACE;

constexpr int sampled_size = 65;

int table_size(const ocio::Processor& processor) {
    const ocio::GroupTransformRcPtr steps = processor.createGroupTransform();
    if (steps->getNumTransforms() != 1) return sampled_size;
    const auto table = ocio::DynamicPtrCast<const ocio::Lut3DTransform>(steps->getTransform(0));
    return table ? std::max(static_cast<int>(table->getGridSize()), 2) : sampled_size;
}

/// OpenColorIO lists the complaint of every reader that it tried. Keeps the first, without the file name.
LutError first_complaint(std::string message) {
    constexpr std::string_view lead = "failed with: ";
    if (const auto start = message.find(lead); start != std::string::npos) message.erase(0, start + lead.size());
    message = message.substr(0, message.find('\n'));

    constexpr std::string_view line_lead = "At line (";
    int line = 0;
    if (const auto start = message.find(line_lead); start != std::string::npos) {
        line = std::atoi(message.c_str() + start + line_lead.size());
        const auto text = message.find("): ", start);
        message.erase(0, text == std::string::npos ? start : text + 3);
    } else if (const auto name_end = message.find(").  "); name_end != std::string::npos) {
        message.erase(0, name_end + 4);
    }
    return {message, line};
}

}  // namespace

Lut read_lut_with_ocio(const std::filesystem::path& file) {
    try {
        ocio::ClearAllCaches();  // The file may have changed since it was last read.
        const ocio::FileTransformRcPtr transform = ocio::FileTransform::Create();
        transform->setSrc(std::filesystem::absolute(file).c_str());
        transform->setInterpolation(ocio::INTERP_BEST);
        const ocio::ConstProcessorRcPtr processor = ocio::Config::CreateRaw()->getProcessor(transform);

        Lut lut = Lut::identity(table_size(*processor));
        ocio::PackedImageDesc pixels(lut.entries.data(), static_cast<long>(lut.entries.size()), 1, 3);
        processor->getOptimizedCPUProcessor(ocio::OPTIMIZATION_LOSSLESS)->apply(pixels);
        const auto finite = [](const glm::vec3& entry) { return std::isfinite(entry.r + entry.g + entry.b); };
        if (!std::ranges::all_of(lut.entries, finite)) throw LutError("the table holds values that are not finite", 0);
        return lut;
    } catch (const ocio::Exception& error) {
        throw first_complaint(error.what());
    }
}

}  // namespace sconce
