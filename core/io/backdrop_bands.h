#pragma once

#include "io/backdrop_pixels.h"
#include "io/gdal.h"

#include <QRect>

#include <optional>

namespace pegelwerk::gdal {

/// Turns the bands of a dataset into colours: RGB, grey or a palette, with alpha, a mask or a no-data value.
/// Values of more than eight bits are stretched between black and white.
class Bands {
public:
    /// The dataset must outlive it.
    explicit Bands(GDALDatasetH dataset);

    /// The window, thinned out to `size`; nothing if GDAL fails.
    [[nodiscard]] std::optional<Pixels> read(const QRect& window, QSize size) const;

private:
    void findRange();
    bool readColours(const QRect& window, Pixels& pixels) const;
    bool readValues(const QRect& window, Pixels& pixels) const;
    bool applyMask(const QRect& window, Pixels& pixels) const;
    [[nodiscard]] bool isEmpty(float value) const;

    GDALDatasetH m_dataset;
    GDALRasterBandH m_first;
    /// Red, green and blue, or the one band.
    std::vector<int> m_numbers{1};
    std::vector<std::uint32_t> m_palette;
    std::optional<float> m_noData;
    float m_black = 0;
    float m_white = 255;
};

} // namespace pegelwerk::gdal
