#include "lighting/layout/atlas.h"

#include <algorithm>

namespace sconce {

glm::ivec2 pack_atlas(std::span<Chart> charts) {
    constexpr int gutter = 1;
    std::vector<Chart*> order;
    double area = 0;
    int width = 4;
    for (Chart& chart : charts) {
        order.push_back(&chart);
        area += (chart.size().x + gutter) * (chart.size().y + gutter);
        width = std::max(width, chart.size().x);
    }
    width = std::max(width, static_cast<int>(std::sqrt(area)));

    // Shelves, tallest first. Charts are many and small, so little is wasted.
    std::ranges::stable_sort(order, std::greater(), [](const Chart* chart) { return chart->size().y; });
    glm::ivec2 next(0);
    int height = 0;
    for (Chart* chart : order) {
        if (next.x + chart->size().x > width) next = {0, height + gutter};
        chart->atlas_corner = next;
        next.x += chart->size().x + gutter;
        height = std::max(height, next.y + chart->size().y);
    }
    return {width, std::max(height, 4)};
}

}  // namespace sconce
