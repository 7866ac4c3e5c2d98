#pragma once

#include <OpenColorIO/OpenColorIO.h>

#include <clocale>
#include <cstring>
#include <new>

#include "colorgrade/color_table.h"

namespace sconce {

namespace ocio = OCIO_NAMESPACE;

/// Some of OpenColorIO's readers take the decimal sign from the locale.
class PlainLocale {
public:
    PlainLocale() = default;
    PlainLocale(const PlainLocale&) = delete;
    PlainLocale& operator=(const PlainLocale&) = delete;
    ~PlainLocale() { freelocale(uselocale(before_)); }

private:
    locale_t before_ = uselocale(newlocale(LC_ALL_MASK, "C", nullptr));
};

/// OpenColorIO catches std::bad_alloc as it reads a file, and passes on only the text, as that of a damaged file.
inline void throw_if_out_of_memory(const ocio::Exception& error) {
    if (std::strstr(error.what(), std::bad_alloc().what()) != nullptr) throw std::bad_alloc();
}

ColorTable table_of(const ocio::Processor& processor);

}  // namespace sconce
