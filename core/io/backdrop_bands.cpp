#include "io/backdrop_bands.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace pegelwerk::gdal {
namespace {

constexpr std::uint32_t opaque = 0xff000000;

std::uint32_t colour(std::uint32_t red, std::uint32_t green, std::uint32_t blue)
{
    return opaque | red << 16 | green << 8 | blue;
}

std::uint32_t faded(std::uint32_t value, std::uint32_t alpha)
{
    const auto channel = [&](int shift) { return (((value >> shift & 255) * alpha + 127) / 255) << shift; };
    return channel(0) | channel(8) | channel(16) | channel(24);
}

/// The bands' values, pixel by pixel.
template <typename T>
bool readInto(std::vector<T>& values, GDALDatasetH dataset, std::vector<int> bands, const QRect& window, QSize size)
{
    const auto count = static_cast<int>(bands.size());
    constexpr auto bytes = static_cast<int>(sizeof(T));
    values.resize(bands.size() * static_cast<size_t>(size.width()) * static_cast<size_t>(size.height()));
    return GDALDatasetRasterIO(dataset, GF_Read, window.x(), window.y(), window.width(), window.height(), values.data(),
                               size.width(), size.height(), bytes == 1 ? GDT_Byte : GDT_Float32, count, bands.data(),
                               count * bytes, 0, bytes) == CE_None;
}

} // namespace

Bands::Bands(GDALDatasetH dataset) : m_dataset(dataset), m_first(GDALGetRasterBand(dataset, 1))
{
    if (const int count = GDALGetRasterCount(dataset); count >= 3) {
        m_numbers = {1, 2, 3};
        for (int number = 1; number <= count; ++number)
            if (const auto meaning = GDALGetRasterColorInterpretation(GDALGetRasterBand(dataset, number));
                meaning >= GCI_RedBand && meaning <= GCI_BlueBand)
                m_numbers[meaning - GCI_RedBand] = number;
    } else if (GDALColorTableH table = GDALGetRasterColorTable(m_first)) {
        for (int i = 0; i < GDALGetColorEntryCount(table); ++i) {
            const GDALColorEntry& entry = *GDALGetColorEntry(table, i);
            m_palette.push_back(faded(colour(entry.c1 & 255, entry.c2 & 255, entry.c3 & 255), entry.c4 & 255));
        }
    }
    int hasNoData = 0;
    if (const double value = GDALGetRasterNoDataValue(m_first, &hasNoData); hasNoData)
        m_noData = static_cast<float>(value);
    if (GDALGetRasterDataType(m_first) != GDT_Byte) {
        if (m_palette.empty())
            findRange();
    } else if (const int bits = QString::fromUtf8(GDALGetMetadataItem(m_first, "NBITS", "IMAGE_STRUCTURE")).toInt();
               bits > 0 && bits < 8) {
        m_white = static_cast<float>((1 << bits) - 1);
    }
}

bool Bands::isEmpty(float value) const
{
    return !std::isfinite(value) || value == m_noData;
}

void Bands::findRange()
{
    const QRect all(0, 0, GDALGetRasterXSize(m_dataset), GDALGetRasterYSize(m_dataset));
    std::vector<float> values;
    if (!readInto(values, m_dataset, m_numbers, all, all.size().boundedTo({200, 200})))
        return;
    std::erase_if(values, [this](float value) { return isEmpty(value); });
    if (values.empty())
        return;
    std::ranges::sort(values);
    const size_t outliers = values.size() / 200;
    m_black = values[outliers];
    m_white = std::max(values[values.size() - 1 - outliers], m_black + std::max(1e-3F, std::abs(m_black) * 1e-3F));
}

std::optional<Pixels> Bands::read(const QRect& window, QSize size) const
{
    Pixels pixels = Pixels::transparent(size.width(), size.height());
    const bool isPlain = m_numbers.size() == 3 && GDALGetRasterDataType(m_first) == GDT_Byte && m_white == 255;
    if ((isPlain ? readColours(window, pixels) : readValues(window, pixels)) && applyMask(window, pixels))
        return pixels;
    return std::nullopt;
}

bool Bands::readColours(const QRect& window, Pixels& pixels) const
{
    std::vector<std::uint8_t> bytes;
    if (!readInto(bytes, m_dataset, m_numbers, window, {pixels.width, pixels.height}))
        return false;
    std::uint32_t empty = 0;
    if (m_noData && *m_noData >= 0 && *m_noData <= 255)
        empty = opaque | static_cast<std::uint32_t>(*m_noData) * 0x010101;
    const std::uint8_t* next = bytes.data();
    for (std::uint32_t& value : pixels.values) {
        const std::uint32_t found = colour(next[0], next[1], next[2]);
        value = found == empty ? 0 : found;
        next += 3;
    }
    return true;
}

bool Bands::readValues(const QRect& window, Pixels& pixels) const
{
    std::vector<float> values;
    if (!readInto(values, m_dataset, m_numbers, window, {pixels.width, pixels.height}))
        return false;
    const float gain = 255 / (m_white - m_black);
    const auto stretched = [&](float value) {
        const float level = (value - m_black) * gain;
        return level > 0 ? static_cast<std::uint32_t>(std::min(level, 255.0F)) : 0;
    };
    const size_t step = m_numbers.size();
    for (size_t i = 0; i < pixels.values.size(); ++i) {
        const float red = values[i * step];
        const float green = values[i * step + step / 2];
        const float blue = values[i * step + step - 1];
        if (isEmpty(red) && isEmpty(green) && isEmpty(blue))
            continue;
        if (m_palette.empty())
            pixels.values[i] = colour(stretched(red), stretched(green), stretched(blue));
        else if (red >= 0 && red < static_cast<float>(m_palette.size()))
            pixels.values[i] = m_palette[static_cast<size_t>(red)];
    }
    return true;
}

bool Bands::applyMask(const QRect& window, Pixels& pixels) const
{
    // GDAL's mask for a no-data value would look at the first band alone.
    if (GDALGetMaskFlags(m_first) & (GMF_ALL_VALID | GMF_NODATA))
        return true;
    std::vector<std::uint8_t> alpha(pixels.values.size());
    if (GDALRasterIO(GDALGetMaskBand(m_first), GF_Read, window.x(), window.y(), window.width(), window.height(),
                     alpha.data(), pixels.width, pixels.height, GDT_Byte, 0, 0) != CE_None)
        return false;
    for (size_t i = 0; i < alpha.size(); ++i)
        if (alpha[i] != 255)
            pixels.values[i] = faded(pixels.values[i], alpha[i]);
    return true;
}

} // namespace pegelwerk::gdal
