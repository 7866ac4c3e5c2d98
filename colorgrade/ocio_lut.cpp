#include "colorgrade/ocio_lut.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <string>

#include "colorgrade/ocio_support.h"

namespace sconce {
namespace {

int table_size(const ocio::Processor& processor) {
    const ocio::GroupTransformRcPtr steps = processor.createGroupTransform();
    if (steps->getNumTransforms() != 1) return 0;
    const auto table = ocio::DynamicPtrCast<const ocio::Lut3DTransform>(steps->getTransform(0));
    return table ? std::max(static_cast<int>(table->getGridSize()), 2) : 0;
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

ColorTable table_of(const ocio::Processor& processor) {
    return {table_size(processor),
            [cpu = processor.getOptimizedCPUProcessor(ocio::OPTIMIZATION_LOSSLESS)](std::span<glm::vec3> colors) {
                ocio::PackedImageDesc pixels(colors.data(), static_cast<long>(colors.size()), 1, 3);
                cpu->apply(pixels);
            }};
}

ColorTable read_table_with_ocio(const std::filesystem::path& file) {
    const PlainLocale plain;
    try {
        ocio::ClearAllCaches();  // The file may have changed since it was last read.
        const ocio::FileTransformRcPtr transform = ocio::FileTransform::Create();
        transform->setSrc(std::filesystem::absolute(file).c_str());
        transform->setInterpolation(ocio::INTERP_BEST);
        ColorTable table = table_of(*ocio::Config::CreateRaw()->getProcessor(transform));

        Lut lut = Lut::identity(table.size > 0 ? table.size : 33);
        table.apply(lut.entries);
        const auto finite = [](const glm::vec3& entry) { return std::isfinite(entry.r + entry.g + entry.b); };
        if (!std::ranges::all_of(lut.entries, finite)) throw LutError("the table holds values that are not finite", 0);
        return table;
    } catch (const ocio::Exception& error) {
        throw_if_out_of_memory(error);
        throw first_complaint(error.what());
    }
}

std::vector<std::string> ocio_extensions() {
    std::vector<std::string> extensions(ocio::FileTransform::GetNumFormats());
    for (int i = 0; std::string & extension : extensions)
        extension = std::string(".") + ocio::FileTransform::GetFormatExtensionByIndex(i++);
    return extensions;
}

}  // namespace sconce
