#include "io/grade/lut_picture.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "colorgrade/hue.h"

namespace sconce {

namespace {

using Kind = LutLayout::Kind;

constexpr std::array<std::string_view, 4> kind_names{"hald", "strip", "tiles", "screenshot"};
constexpr int screenshot_size = 32;
constexpr int widest_picture = 16384;

int whole_root(int value) {
    const auto root = static_cast<int>(std::lround(std::sqrt(value)));
    return root * root == value ? root : 0;
}

template <typename Work>
void for_each_entry(int size, int stride, const Work& work) {
    for (int b = 0; b < size; b += stride) {
        for (int g = 0; g < size; g += stride) {
            for (int r = 0; r < size; r += stride) work(glm::ivec3(r, g, b));
        }
    }
}

/// What a picture looks like as a table.
struct Impression {
    LutLayout layout;
    float roughness = 0;  ///< The mean second difference, along the axis that has most.
    glm::vec3 rise{0};    ///< Of the mean channel, from one end of each axis to the other.
    float seams = 0;      ///< The mean step between slices over that within them.

    Impression(const Picture& picture, const LutLayout& tried) : layout(tried) {
        const int last = layout.size - 1;
        const auto color = [&](glm::ivec3 entry, int axis, int level) {
            entry[axis] = std::clamp(level, 0, last);
            const glm::ivec2 pixel = layout.pixel(entry);
            return picture.color(pixel.x, pixel.y);
        };
        const auto mean = [](const glm::vec3& value) { return (value.r + value.g + value.b) / 3; };
        glm::vec3 bends(0);
        glm::vec2 steps(0);
        float count = 0;
        for_each_entry(layout.size, layout.size > 24 ? layout.size / 16 * 2 + 1 : 1, [&](const glm::ivec3& entry) {
            for (int axis = 0; axis < 3; ++axis) {
                const int at = std::max(std::min(entry[axis], last - 1), 1);
                const glm::vec3 bend =
                    color(entry, axis, at - 1) - 2.0F * color(entry, axis, at) + color(entry, axis, at + 1);
                bends[axis] += mean(glm::abs(bend));
                rise[axis] += mean(color(entry, axis, last) - color(entry, axis, 0));
            }
            const glm::ivec3 next_slice(entry.r, entry.g, std::min(entry.b + 1, last));
            steps += glm::vec2(mean(glm::abs(color(next_slice, 0, 0) - color(entry, 0, last))),
                               mean(glm::abs(color(entry, 0, entry.r + 1) - color(entry, 0, entry.r))));
            ++count;
        });
        roughness = highest_of(bends) / count;
        rise /= count;
        seams = steps.x / std::max(steps.y, 1e-3F * count);
    }

    bool smooth() const { return layout.size < 16 || roughness < 0.06F; }
    /// Above 0 if green runs as red and blue do. Where those say nothing, if it brightens.
    float agreement() const { return rise.g * (rise.r + rise.b + 1e-3F); }
};

/// Both ways up, the likelier first. Returns how many are likely.
std::size_t add_slices(const Impression& down, std::vector<LutLayout>& layouts) {
    for (const bool green_up : {down.agreement() < 0, down.agreement() >= 0})
        layouts.emplace_back(down.layout).green_up = green_up;
    const bool clear = std::abs(down.rise.g) > 0.02F && std::abs(down.rise.r + down.rise.b) > 0.02F &&
                       down.rise.r * down.rise.b > -0.01F;
    return clear ? 1 : 2;
}

std::vector<Impression> as_a_whole(const Picture& picture) {
    const glm::ivec2 extent(picture.width, picture.height);
    const auto size = static_cast<int>(std::lround(std::cbrt(picture.pixels.size())));
    std::vector<Impression> fits;
    if (size < 2 || size > 256 || static_cast<std::size_t>(size) * size * size != picture.pixels.size()) return fits;
    if (extent.x == extent.y) fits.emplace_back(picture, LutLayout{Kind::hald, false, size, extent});
    if (extent % size == glm::ivec2(0))
        fits.emplace_back(picture, LutLayout{extent.y == size ? Kind::strip : Kind::tiles, false, size, extent});
    return fits;
}

/// A strip shows by the seams between its slices.
std::optional<Impression> in_a_corner(const Picture& picture) {
    for (const int size : {screenshot_size, 16}) {
        const glm::ivec2 extent(size * size, size);
        const glm::ivec2 far = glm::ivec2(picture.width, picture.height) - extent;
        if (far.x < 0 || far.y < 0) continue;
        for (const glm::ivec2& corner : {glm::ivec2(0, far.y), glm::ivec2(0), far, glm::ivec2(far.x, 0)}) {
            const Impression strip(picture, {Kind::screenshot, false, size, extent, corner});
            if (strip.smooth() && strip.seams > 4) return strip;
        }
    }
    return std::nullopt;
}

}  // namespace

std::string LutLayout::name() const {
    return std::string(kind_names[static_cast<int>(kind)]) + (green_up ? "-up" : "");
}

glm::ivec2 LutLayout::pixel(const glm::ivec3& entry) const {
    if (kind == Kind::hald) {
        const int index = entry.r + size * (entry.g + size * entry.b);
        return {index % extent.x, index / extent.x};
    }
    const int columns = extent.x / size;
    return corner + size * glm::ivec2(entry.b % columns, entry.b / columns) +
           glm::ivec2(entry.r, green_up ? size - 1 - entry.g : entry.g);
}

LutLayout LutLayout::named(std::string_view name, int size) {
    const bool green_up = name.ends_with("-up");
    if (name == "strip" || name == "strip-up") {
        if (size * size > widest_picture) throw UnfitOptions("the size of a strip is at most 128");
        return {Kind::strip, green_up, size, {size * size, size}};
    }
    if (name != "hald" && name != "tiles" && name != "tiles-up")
        throw UnfitOptions("the layout is one of hald, strip, strip-up, tiles and tiles-up");
    if (whole_root(size) == 0)
        throw UnfitOptions(fmt::format("as {} the size must be a square, such as 16, 36 or 64", name));
    return {name == "hald" ? Kind::hald : Kind::tiles, green_up, size, glm::ivec2(size * whole_root(size))};
}

LayoutGuess guess_layout(const Picture& picture) {
    std::vector<Impression> fits = as_a_whole(picture);
    std::ranges::stable_sort(fits, {}, &Impression::roughness);
    if (fits.empty() || !fits[0].smooth()) {
        if (const std::optional<Impression> strip = in_a_corner(picture)) fits.insert(fits.begin(), *strip);
    }
    LayoutGuess guess;
    std::vector<LutLayout> unlikely;
    for (const Impression& fit : fits) {
        std::vector<LutLayout> ways;
        std::size_t likely = fit.layout.kind == Kind::hald ? 1 : add_slices(fit, ways);
        if (ways.empty()) ways.push_back(fit.layout);
        if (!fit.smooth() || fit.roughness > 1.5F * fits[0].roughness + 1e-4F) likely = 0;
        for (std::size_t i = 0; i < ways.size(); ++i) (i < likely ? guess.layouts : unlikely).push_back(ways[i]);
    }
    guess.likely = guess.layouts.size();
    guess.layouts.insert(guess.layouts.end(), unlikely.begin(), unlikely.end());
    return guess;
}

Lut lut_in(const Picture& picture, const LutLayout& layout) {
    Lut lut{layout.size};
    for_each_entry(layout.size, 1, [&](const glm::ivec3& entry) {
        const glm::ivec2 pixel = layout.pixel(entry);
        lut.entries.push_back(picture.color(pixel.x, pixel.y));
    });
    return lut;
}

Picture picture_of(const Lut& lut, const LutLayout& layout, int bits) {
    Picture picture{{layout.extent.x, layout.extent.y, std::vector<glm::u16vec4>(lut.entries.size())}, bits};
    auto color = lut.entries.begin();
    for_each_entry(layout.size, 1, [&](const glm::ivec3& entry) {
        const glm::ivec2 pixel = layout.pixel(entry);
        picture.at(pixel.x, pixel.y) = picture.pixel_of(*color++);
    });
    return picture;
}

Picture with_neutral_strip(const Image& shot) {
    const Picture strip = picture_of(Lut::identity(screenshot_size), LutLayout::named("strip", screenshot_size));
    Picture whole{{std::max(shot.width, strip.width), shot.height + strip.height}};
    whole.pixels.resize(static_cast<std::size_t>(whole.width) * whole.height, whole.pixel_of(glm::vec3(0)));
    const auto paste = [&](const Picture& part, int top) {
        for (int y = 0; y < part.height; ++y) std::copy_n(&part.at(0, y), part.width, &whole.at(0, top + y));
    };
    paste(Picture::of(shot), 0);
    paste(strip, shot.height);
    return whole;
}

}  // namespace sconce
