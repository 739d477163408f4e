#pragma once

#include "model/plane.h"

namespace pegelwerk {

/// Cells in rows from north to south, each from west to east.
struct RasterLayout {
    /// The outer corner of the first cell.
    Point northWest;
    Metres cellWidth = 1;
    Metres cellHeight = 1;
    int columns = 0;
    int rows = 0;

    [[nodiscard]] size_t cellCount() const { return static_cast<size_t>(columns) * rows; }
    [[nodiscard]] size_t indexOf(int column, int row) const { return static_cast<size_t>(row) * columns + column; }
    [[nodiscard]] Point centreOf(int column, int row) const
    {
        return northWest + Vector{(column + 0.5) * cellWidth, -(row + 0.5) * cellHeight};
    }
    [[nodiscard]] Box bounds() const
    {
        return {northWest + Vector{0, -rows * cellHeight}, northWest + Vector{columns * cellWidth, 0}};
    }
    bool operator==(const RasterLayout&) const = default;
};

/// A number for each cell; NaN where there is none.
struct Raster {
    RasterLayout layout;
    std::vector<float> values;
};

inline constexpr float noData = std::numeric_limits<float>::quiet_NaN();

} // namespace pegelwerk
