#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace pegelwerk {

/// A picture in memory, row by row from the top.
struct Pixels {
    int width = 0;
    int height = 0;
    /// 0xAARRGGBB, the colours multiplied by alpha.
    std::vector<std::uint32_t> values = {};

    static Pixels transparent(int width, int height)
    {
        return {width, height,
                std::vector<std::uint32_t>(static_cast<std::size_t>(width) * static_cast<std::size_t>(height))};
    }
    [[nodiscard]] std::uint32_t* row(int y) { return values.data() + static_cast<std::ptrdiff_t>(y) * width; }
    [[nodiscard]] const std::uint32_t* row(int y) const
    {
        return values.data() + static_cast<std::ptrdiff_t>(y) * width;
    }

    /// Half as wide and high, rounded up; each pixel is the mean of four.
    [[nodiscard]] Pixels halved() const;
    /// Interpolated at a place that counts from the top left corner. Beyond the edge it is the edge's colour.
    [[nodiscard]] std::uint32_t sample(double x, double y) const;
};

} // namespace pegelwerk
