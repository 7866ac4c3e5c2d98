#include "io/grade/lut_formats.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <iterator>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "entities/base/text.h"
#include "io/grade/word_lines.h"

namespace sconce {

namespace {

constexpr int largest_3d_size = 256;
constexpr int largest_1d_size = 65536;

struct Domain {
    glm::vec3 low{0};
    glm::vec3 high{1};

    bool operator==(const Domain&) const = default;
    glm::vec3 share(const glm::vec3& color) const { return (color - low) / (high - low); }
};
constexpr Domain video_range{glm::vec3(64.0F / 1023), glm::vec3(940.0F / 1023)};

/// A 1D table and then a 3D one. Either may be empty.
struct ShapedLut {
    Domain line_domain;
    std::vector<glm::vec3> line;
    Domain cube_domain;
    Lut cube;
    bool video_in = false;
    bool video_out = false;

    glm::vec3 shaped(const glm::vec3& color) const {
        const glm::vec3 place = glm::clamp(line_domain.share(color), 0.0F, 1.0F) * static_cast<float>(line.size() - 1);
        glm::vec3 result;
        for (int i = 0; i < 3; ++i) {
            const std::size_t cell = std::min(static_cast<std::size_t>(place[i]), line.size() - 2);
            result[i] = glm::mix(line[cell][i], line[cell + 1][i], place[i] - static_cast<float>(cell));
        }
        return result;
    }

    void operator()(std::span<glm::vec3> colors) const {
        for (glm::vec3& color : colors) {
            if (video_in) color = glm::mix(video_range.low, video_range.high, color);
            if (!line.empty()) color = shaped(color);
            if (cube.size > 0) color = cube.apply(cube_domain.share(color));
            if (video_out) color = video_range.share(color);
        }
    }
};

ColorTable table_of(ShapedLut lut) {
    if (lut.line.empty() && lut.cube_domain == Domain() && !lut.video_in && !lut.video_out)
        return ColorTable::of(std::move(lut.cube));
    return {0, std::move(lut)};
}

glm::vec3 three_numbers(const WordLines& lines, std::size_t first) {
    const std::vector<float> numbers = lines.numbers(first, 3);
    return {numbers[0], numbers[1], numbers[2]};
}

/// From red varying fastest to blue varying fastest, or back.
std::vector<glm::vec3> transposed(const Lut& lut) {
    const std::size_t size = lut.size;
    std::vector<glm::vec3> entries(lut.entries.size());
    for (std::size_t i = 0; i < entries.size(); ++i)
        entries[i] = lut.entries[(i % size * size + i / size % size) * size + i / (size * size)];
    return entries;
}

void append_rows(std::string& text, const std::vector<glm::vec3>& entries) {
    for (const glm::vec3& entry : entries)
        fmt::format_to(std::back_inserter(text), "{:.6f} {:.6f} {:.6f}\n", entry.r, entry.g, entry.b);
}

glm::ivec3 codes_of(const glm::vec3& color, float white) {
    return glm::round(glm::clamp(color, 0.0F, 1.0F) * white);
}

/// The code of white in the fewest usual bits that hold `largest`, with room for a table that overshoots.
float likely_white(float largest) {
    for (const float white : {255.0F, 1023.0F, 4095.0F}) {
        if (largest <= 2 * white + 1) return white;
    }
    return 65535;
}

}  // namespace

ColorTable parse_cube(std::string_view text, const std::string& file, Warnings& warnings) {
    WordLines lines(text, file);
    ShapedLut lut;
    std::size_t line_size = 0;
    Domain domain;
    std::optional<Domain> line_range;
    std::optional<Domain> cube_range;
    std::vector<glm::vec3> rows;
    int range_line = 0;
    const auto size = [&](int most) {
        const float stated = lines.numbers(1, 1)[0];
        if (stated != std::round(std::clamp<float>(stated, 2, most)))
            lines.fail(fmt::format("the size must be a whole number from 2 to {}", most));
        return static_cast<int>(stated);
    };
    const auto range = [&] {
        const std::vector<float> ends = lines.numbers(1, 2);
        return Domain{glm::vec3(ends[0]), glm::vec3(ends[1])};
    };
    while (lines.next()) {
        if (lines.starts_with_number()) rows.push_back(three_numbers(lines, 0));
        if (lines.starts_with_number() || lines.words().empty()) continue;
        const std::string keyword = to_lower(lines.words()[0]);
        if (keyword.starts_with("domain") || keyword.ends_with("input_range")) range_line = lines.line();
        if (keyword == "lut_1d_size") {
            line_size = size(largest_1d_size);
        } else if (keyword == "lut_3d_size") {
            lut.cube.size = size(largest_3d_size);
        } else if (keyword == "domain_min" || keyword == "domain_max") {
            (keyword == "domain_min" ? domain.low : domain.high) = three_numbers(lines, 1);
        } else if (keyword == "lut_1d_input_range" || keyword == "lut_3d_input_range") {
            (keyword == "lut_1d_input_range" ? line_range : cube_range) = range();
        } else if (keyword == "lut_in_video_range" || keyword == "lut_out_video_range") {
            (keyword == "lut_in_video_range" ? lut.video_in : lut.video_out) = true;
        } else if (!rows.empty() && keyword != "title") {
            lines.fail(fmt::format("expected a number, found \"{:.40}\"", lines.words()[0]));
        } else if (!keyword.starts_with("title")) {
            warnings.add_once(file,
                              {file, lines.line(), fmt::format("the keyword \"{:.40}\" is ignored", lines.words()[0])});
        }
    }
    const std::size_t expected = line_size + static_cast<std::size_t>(lut.cube.size) * lut.cube.size * lut.cube.size;
    if (expected == 0) throw InputError(file, 1, "a .cube needs LUT_3D_SIZE or LUT_1D_SIZE");
    if (rows.size() != expected)
        lines.fail(
            fmt::format("the stated size calls for {} rows of numbers, but there are {}", expected, rows.size()));

    // Adobe's domain is that of whichever table comes first.
    lut.line_domain = line_range.value_or(domain);
    lut.cube_domain = cube_range.value_or(line_size > 0 ? Domain() : domain);
    for (const Domain& own : {lut.line_domain, lut.cube_domain}) {
        if (glm::any(glm::lessThan(own.high - own.low, glm::vec3(1e-9F))))
            throw InputError(file, range_line, "the input range must end above its start");
    }
    const auto cube_start = rows.begin() + static_cast<long>(line_size);
    lut.line.assign(rows.begin(), cube_start);
    lut.cube.entries.assign(cube_start, rows.end());
    return table_of(std::move(lut));
}

std::string format_cube(const Lut& lut, std::string_view title) {
    std::string plain(title);
    std::erase_if(plain, [](unsigned char letter) { return letter < ' ' || letter == '"'; });
    std::string text = fmt::format("TITLE \"{}\"\nLUT_3D_SIZE {}\n", plain, lut.size);
    append_rows(text, lut.entries);
    return text;
}

ColorTable parse_3dl(std::string_view text, const std::string& file) {
    constexpr std::string_view range_lead = "# output [0..";
    WordLines lines(text, file);
    std::vector<float> shaper;
    ShapedLut lut;
    std::vector<glm::vec3>& rows = lut.cube.entries;
    float white = 0;
    float largest = 0;
    while (lines.next()) {
        if (const std::string_view note = lines.comment(); has_prefix(note, range_lead))
            white = parse_number(note.substr(range_lead.size(), note.find(']') - range_lead.size())).value_or(white);
        if (lines.words().size() == 3 && same_name(lines.words()[0], "mesh"))
            white = std::exp2(std::clamp(lines.numbers(1, 2)[1], 0.0F, 24.0F)) - 1;
        if (!lines.starts_with_number() || same_name(lines.words()[0], "3dmesh")) continue;
        if (lines.words().size() > 3 && shaper.empty() && rows.empty()) {
            shaper = lines.numbers();
        } else {
            const glm::vec3 row = rows.emplace_back(three_numbers(lines, 0));
            if (row != glm::round(row)) lines.fail("a .3dl holds whole numbers");
            largest = std::max({largest, row.r, row.g, row.b});
        }
    }
    const auto size = static_cast<std::size_t>(std::round(std::cbrt(rows.size())));
    if (rows.empty() ? shaper.empty() : size < 2 || size > largest_3d_size || size * size * size != rows.size())
        lines.fail(fmt::format("{} rows do not make a cube with a side from 2 to {}", rows.size(), largest_3d_size));
    lut.cube.size = static_cast<int>(size);
    white = std::max(white, likely_white(largest));
    for (glm::vec3& row : rows) row /= white;
    rows = transposed(lut.cube);

    // Most shapers only list the grid's places, rounded.
    const float shaper_white = shaper.empty() ? 0 : likely_white(std::ranges::max(shaper));
    bool even = !rows.empty();
    for (const float code : shaper) {
        even &= std::abs(code - shaper_white * lut.line.size() / (shaper.size() - 1)) < 2;
        lut.line.emplace_back(code / shaper_white);
    }
    if (even) lut.line.clear();
    return table_of(std::move(lut));
}

std::string format_3dl(const Lut& lut) {
    const auto cells = static_cast<unsigned>(lut.size - 1);
    std::string text = "# output [0..4095]\n";
    if (std::has_single_bit(cells)) text += fmt::format("3DMESH\nMesh {} 12\n", std::countr_zero(cells));
    for (unsigned i = 0; i <= cells; ++i)
        text += fmt::format("{}{}", std::lround(1023.0 * i / cells), i < cells ? ' ' : '\n');
    for (const glm::vec3& entry : transposed(lut)) {
        const glm::ivec3 codes = codes_of(entry, 4095);
        fmt::format_to(std::back_inserter(text), "{} {} {}\n", codes.r, codes.g, codes.b);
    }
    return text;
}

std::string format_clf(const Lut& lut) {
    std::string text = fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<ProcessList id="sconce-grade" compCLFversion="3">
<LUT3D inBitDepth="32f" outBitDepth="32f" interpolation="tetrahedral">
<Array dim="{0} {0} {0} 3">
)",
                                   lut.size);
    append_rows(text, transposed(lut));
    return text + "</Array>\n</LUT3D>\n</ProcessList>\n";
}

ColorTable decode_source_lut(std::string_view bytes, const std::string& file) {
    Lut lut = Lut::identity(source_lut_size);
    if (bytes.size() != 3 * lut.entries.size()) {
        throw InputError(file, 0,
                         fmt::format("a Source table has {} bytes, not {}", 3 * lut.entries.size(), bytes.size()));
    }
    for (std::size_t i = 0; i < bytes.size(); ++i)
        lut.entries[i / 3][static_cast<int>(i % 3)] = static_cast<float>(static_cast<unsigned char>(bytes[i])) / 255;
    return ColorTable::of(std::move(lut));
}

std::string encode_source_lut(const Lut& lut) {
    std::string bytes;
    for (const glm::vec3& entry : lut.entries) {
        const glm::ivec3 codes = codes_of(entry, 255);
        for (int i = 0; i < 3; ++i) bytes += static_cast<char>(codes[i]);
    }
    return bytes;
}

}  // namespace sconce
