#include "io/backdrop_pixels.h"

#include <algorithm>

namespace pegelwerk {
namespace {

/// Two channels at a time, each with a byte to spare.
constexpr std::uint32_t alternateBytes = 0x00ff00ff;

/// `share` is that of `b`, in 256ths.
std::uint32_t blend(std::uint32_t a, std::uint32_t b, std::uint32_t share)
{
    const auto mix = [share](std::uint32_t one, std::uint32_t other) {
        return (((one & alternateBytes) * (256 - share) + (other & alternateBytes) * share + 0x00800080) >> 8) &
               alternateBytes;
    };
    return mix(a, b) | mix(a >> 8, b >> 8) << 8;
}

std::uint32_t mean(std::uint32_t a, std::uint32_t b, std::uint32_t c, std::uint32_t d)
{
    const auto mix = [&](int shift) {
        const auto part = [shift](std::uint32_t value) { return (value >> shift) & alternateBytes; };
        return (((part(a) + part(b) + part(c) + part(d) + 0x00020002) >> 2) & alternateBytes) << shift;
    };
    return mix(0) | mix(8);
}

} // namespace

Pixels Pixels::halved() const
{
    Pixels half = transparent((width + 1) / 2, (height + 1) / 2);
    for (int y = 0; y < half.height; ++y) {
        const std::uint32_t* upper = row(2 * y);
        const std::uint32_t* lower = row(std::min(2 * y + 1, height - 1));
        std::uint32_t* out = half.row(y);
        for (int x = 0; x < half.width; ++x) {
            const int left = 2 * x;
            const int right = std::min(left + 1, width - 1);
            out[x] = mean(upper[left], upper[right], lower[left], lower[right]);
        }
    }
    return half;
}

std::uint32_t Pixels::sample(double x, double y) const
{
    const auto fineX = static_cast<int>(std::clamp(x - 0.5, 0.0, width - 1.0) * 256);
    const auto fineY = static_cast<int>(std::clamp(y - 0.5, 0.0, height - 1.0) * 256);
    const int left = fineX >> 8;
    const int right = std::min(left + 1, width - 1);
    const std::uint32_t* upper = row(fineY >> 8);
    const std::uint32_t* lower = row(std::min((fineY >> 8) + 1, height - 1));
    return blend(blend(upper[left], upper[right], fineX & 255), blend(lower[left], lower[right], fineX & 255),
                 fineY & 255);
}

} // namespace pegelwerk
