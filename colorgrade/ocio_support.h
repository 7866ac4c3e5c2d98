#pragma once

#include <OpenColorIO/OpenColorIO.h>

#include <clocale>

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

ColorTable table_of(const ocio::Processor& processor);

}  // namespace sconce
