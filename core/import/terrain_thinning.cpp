// The spots that are kept are triangulated as the calculation does it. Each triangle that misses a spot by more than
// the tolerance gets its worst one, and this is repeated until none does.
#include "import/terrain_tile.h"
#include "model/fingerprint.h"
#include "scene/terrain_mesh.h"

#include <set>
#include <unordered_set>

namespace pegelwerk::tiles {
namespace {

using Triangle = std::array<Spot, 3>;

/// Lets a spot on an edge count for both of its triangles.
constexpr Metres margin = 1e-6;

/// From west to east, the part of the triangle that lies between two northings.
std::pair<double, double> spanOf(const Triangle& triangle, double south, double north)
{
    std::pair span{infinity, -infinity};
    for (size_t i = 0; i < 3; ++i) {
        auto [a, b] = std::pair(triangle[i].at, triangle[(i + 1) % 3].at);
        if (a.y > b.y)
            std::swap(a, b);
        if (b.y < south - margin || a.y > north + margin)
            continue;
        const auto cut = [from = a, to = b](double y, double level) {
            return to.y > from.y ? between(from.x, to.x, std::clamp((y - from.y) / (to.y - from.y), 0.0, 1.0)) : level;
        };
        for (const double x : {cut(south, a.x), cut(north, b.x)})
            span = {std::min(span.first, x - margin), std::max(span.second, x + margin)};
    }
    return span;
}

/// Finds the spot that lies farthest above or below a triangle.
class Worst {
public:
    Worst(const Triangle& triangle, Metres tolerance) : m_corner(triangle[0]), m_error(tolerance)
    {
        const Vector u = triangle[1].at - m_corner.at;
        const Vector v = triangle[2].at - m_corner.at;
        m_slope = leftOf(u * (triangle[2].z - m_corner.z) - v * (triangle[1].z - m_corner.z)) * (1 / cross(u, v));
    }

    [[nodiscard]] bool exceeds(const Spot& spot) const { return errorOf(spot) > m_error; }
    void take(const Spot& spot)
    {
        m_error = errorOf(spot);
        m_spot = spot;
    }
    [[nodiscard]] const std::optional<Spot>& spot() const { return m_spot; }

private:
    [[nodiscard]] Metres errorOf(const Spot& spot) const
    {
        return std::abs(m_corner.z + dot(m_slope, spot.at - m_corner.at) - spot.z);
    }

    Spot m_corner;
    Vector m_slope;
    Metres m_error;
    std::optional<Spot> m_spot;
};

/// `search` offers a triangle's spots to a Worst.
template <typename Search>
std::optional<std::vector<Spot>> refine(std::vector<Spot> hull, Metres tolerance, size_t most, const Search& search,
                                        const std::stop_token& stop)
{
    relief::Network network{std::move(hull), {}, {}};
    std::set<Point> taken;
    for (const Spot& spot : network.spots)
        taken.insert(spot.at);
    std::unordered_set<std::uint64_t> settled;
    for (size_t count = 0; count < network.spots.size();) {
        count = network.spots.size();
        if (count > most || stop.stop_requested())
            return std::nullopt;
        const relief::Mesh mesh = relief::triangulate(network);
        for (std::array<uint32_t, 3> corners : mesh.triangles) {
            std::rotate(corners.begin(), std::ranges::min_element(corners), corners.end());
            const std::uint64_t key = Fingerprint().add(corners[0], corners[1], corners[2]).value();
            if (settled.contains(key))
                continue;
            const Triangle triangle{mesh.vertices[corners[0]], mesh.vertices[corners[1]], mesh.vertices[corners[2]]};
            Worst worst(triangle, tolerance);
            search(triangle, worst);
            if (!worst.spot())
                settled.insert(key);
            else if (taken.insert(worst.spot()->at).second)
                network.spots.push_back(*worst.spot());
        }
    }
    return std::move(network.spots);
}

/// The corners of the convex hull; none if the spots lie in or near one line.
std::vector<Spot> hullOf(const std::vector<Spot>& spots)
{
    std::vector<Point> places(spots.size());
    std::ranges::transform(spots, places.begin(), &Spot::at);
    Ring ring = convexHull(std::move(places));
    const Box bounds = boundsOf(ring);
    if (ring.size() < 3 || signedArea(ring) < 0.01 * (bounds.width() + bounds.height()))
        return {};
    std::ranges::sort(ring);
    std::vector<Spot> corners;
    std::ranges::copy_if(spots, std::back_inserter(corners),
                         [&](const Spot& spot) { return std::ranges::binary_search(ring, spot.at); });
    return corners;
}

std::pair<double, double> northingsOf(const Triangle& triangle)
{
    return std::minmax({triangle[0].at.y, triangle[1].at.y, triangle[2].at.y});
}

} // namespace

std::optional<std::vector<Spot>> thinned(const Raster& raster, Metres tolerance, size_t most,
                                         const std::stop_token& stop)
{
    const RasterLayout& layout = raster.layout;
    const auto spotAt = [&](int column, int row) {
        return Spot{layout.centreOf(column, row), raster.values[layout.indexOf(column, row)]};
    };
    std::vector<Spot> ends;
    for (int row = 0; row < layout.rows; ++row) {
        int west = 0;
        int east = layout.columns - 1;
        while (west <= east && std::isnan(spotAt(west, row).z))
            ++west;
        while (west < east && std::isnan(spotAt(east, row).z))
            --east;
        if (west <= east)
            ends.push_back(spotAt(west, row));
        if (west < east)
            ends.push_back(spotAt(east, row));
    }
    std::vector<Spot> hull = hullOf(ends);
    if (hull.empty())
        return std::nullopt;

    // With a lattice to start from, a large model needs no more rounds than a small one.
    constexpr int step = 200;
    const std::vector<Spot> corners = hull;
    for (int row = step; row + step / 2 < layout.rows; row += step)
        for (int column = step; column + step / 2 < layout.columns; column += step)
            if (const Spot spot = spotAt(column, row);
                !std::isnan(spot.z) && std::ranges::count(corners, spot.at, &Spot::at) == 0)
                hull.push_back(spot);

    const Point first = layout.centreOf(0, 0);
    const auto range = [](double from, double to, int count) {
        return std::pair(static_cast<int>(std::clamp(std::ceil(from), 0.0, 1.0 * count)),
                         static_cast<int>(std::clamp(std::floor(to), -1.0, count - 1.0)));
    };
    const auto search = [&](const Triangle& triangle, Worst& worst) {
        const auto [south, north] = northingsOf(triangle);
        const auto [top, bottom] = range((first.y - north - margin) / layout.cellHeight,
                                         (first.y - south + margin) / layout.cellHeight, layout.rows);
        for (int row = top; row <= bottom; ++row) {
            const double y = layout.centreOf(0, row).y;
            const auto [west, east] = spanOf(triangle, y, y);
            const auto [left, right] =
                range((west - first.x) / layout.cellWidth, (east - first.x) / layout.cellWidth, layout.columns);
            for (int column = left; column <= right; ++column)
                if (const Spot spot = spotAt(column, row); worst.exceeds(spot))
                    worst.take(spot);
        }
    };
    return refine(std::move(hull), tolerance, most, search, stop);
}

std::vector<Spot> thinned(std::vector<Spot> spots, Metres tolerance, const std::stop_token& stop)
{
    std::vector<Spot> hull = hullOf(spots);
    if (hull.empty())
        return spots;
    Box bounds;
    for (const Spot& spot : hull)
        bounds.add(spot.at);
    // The spots are ordered in bands from south to north, and in each from west to east.
    const auto bandCount = static_cast<size_t>(std::sqrt(spots.size()) / 2) + 1;
    const Metres bandHeight = bounds.height() / static_cast<double>(bandCount);
    const auto bandOf = [&](double y) {
        return std::min(static_cast<size_t>((y - bounds.low.y) / bandHeight), bandCount - 1);
    };
    std::vector<std::vector<Spot>> bands(bandCount);
    for (const Spot& spot : std::exchange(spots, {}))
        bands[bandOf(spot.at.y)].push_back(spot);
    for (std::vector<Spot>& band : bands)
        std::ranges::sort(band, {}, &Spot::at);

    const auto search = [&](const Triangle& triangle, Worst& worst) {
        const auto isInside = [&](Point p) {
            const auto isLeft = [p](Point a, Point b) { return cross(unit(b - a), p - a) > -margin; };
            return isLeft(triangle[0].at, triangle[1].at) && isLeft(triangle[1].at, triangle[2].at) &&
                   isLeft(triangle[2].at, triangle[0].at);
        };
        const auto [south, north] = northingsOf(triangle);
        for (size_t i = bandOf(south); i <= bandOf(north); ++i) {
            const double low = bounds.low.y + static_cast<double>(i) * bandHeight;
            const auto [west, east] = spanOf(triangle, low, low + bandHeight);
            auto spot = std::ranges::lower_bound(bands[i], west, {}, [](const Spot& one) { return one.at.x; });
            for (; spot != bands[i].end() && spot->at.x <= east; ++spot)
                if (worst.exceeds(*spot) && isInside(spot->at))
                    worst.take(*spot);
        }
    };
    return refine(std::move(hull), tolerance, std::numeric_limits<size_t>::max(), search, stop)
        .value_or(std::vector<Spot>());
}

size_t removeRepeats(std::vector<Spot>& spots)
{
    std::ranges::stable_sort(spots, {}, &Spot::at);
    size_t conflicts = 0;
    size_t kept = 0;
    for (const Spot spot : spots) {
        if (kept > 0 && spots[kept - 1].at == spot.at)
            conflicts += std::abs(spots[--kept].z - spot.z) > sameElevation ? 1 : 0;
        spots[kept++] = spot;
    }
    spots.resize(kept);
    return conflicts;
}

} // namespace pegelwerk::tiles
