#include "scene/edge_grid.h"

#include <array>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "scene/edge_grid.cpp"
#include <hwy/foreach_target.h>
// foreach_target.h must come first.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace pegelwerk::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// For each mask, the lanes that it has set. Highway's own Compress copies such a table at every call.
alignas(64) constexpr auto lanesByMask = [] {
    std::array<std::array<std::int64_t, 8>, 256> table{};
    for (size_t mask = 0; mask < table.size(); ++mask)
        for (size_t lane = 0, count = 0; lane < 8; ++lane)
            if (mask >> lane & 1)
                table[mask][count++] = static_cast<std::int64_t>(lane);
    return table;
}();

/// Calls `visitor` with the first and the last cell of each run that the segment passes.
template <typename Visitor>
HWY_INLINE void visitRuns(const EdgeGrid::Strips& strips, Segment segment, const Visitor& visitor)
{
    constexpr double margin = 1e-6;
    Vector a = (segment.a - strips.low) * strips.cellsPerMetre;
    Vector b = (segment.b - strips.low) * strips.cellsPerMetre;
    if (a.y > b.y)
        std::swap(a, b);
    const double run = b.y - a.y > margin ? (b.x - a.x) / (b.y - a.y) : 0;
    const int first = static_cast<int>(std::clamp(a.y - margin, 0.0, 1.0 * strips.count));
    const int end = static_cast<int>(std::clamp(b.y + margin + 1, 0.0, 1.0 * strips.count));
    for (int strip = first; strip < end; ++strip) {
        const double entry = a.x + run * std::max(0.0, strip - margin - a.y);
        const double exit = b.x - run * std::max(0.0, b.y - strip - 1 - margin);
        const double from = std::max(std::min(entry, exit) - margin, 0.0);
        const double to = std::min(std::max(entry, exit) + margin, strips.cellsAlong - margin);
        if (from <= to)
            visitor(strip * strips.cellsAlong + static_cast<int>(from),
                    strip * strips.cellsAlong + static_cast<int>(to));
    }
}

void findInLanes(const EdgeGrid::Strips& strips, const Segment& ray, Crossings& crossings)
{
    const hn::CappedTag<double, 8> tag;
    const hn::RebindToSigned<decltype(tag)> integers;
    const size_t lanes = hn::Lanes(tag);
    const Vector along = ray.b - ray.a;
    const auto x = hn::Set(tag, ray.a.x), y = hn::Set(tag, ray.a.y);
    const auto dx = hn::Set(tag, along.x), dy = hn::Set(tag, along.y);
    const auto near = hn::Set(tag, touching * length(along));
    const auto start = hn::Set(tag, endOfRay), finish = hn::Set(tag, 1 - endOfRay);

    visitRuns(strips, ray, [&](int firstCell, int lastCell) HWY_ATTR {
        const size_t end = strips.starts[lastCell + 1];
        size_t i = strips.starts[firstCell];
        crossings.makeRoom(end - i + 2 * lanes);
        size_t count = crossings.count;
        double* const shares = crossings.shares.data();
        std::int64_t* const edges = crossings.edges.data();
        // The last vector may reach into the next cell, which only repeats edges.
        for (; i < end; i += lanes) {
            const auto ax = hn::LoadU(tag, &strips.ax[i]) - x, ay = hn::LoadU(tag, &strips.ay[i]) - y;
            const auto bx = hn::LoadU(tag, &strips.bx[i]) - x, by = hn::LoadU(tag, &strips.by[i]) - y;
            const auto sideA = dx * ay - dy * ax, sideB = dx * by - dy * bx;
            const auto spans = hn::And(hn::Min(sideA, sideB) <= near, hn::Max(sideA, sideB) >= hn::Neg(near));
            const auto share = (ax * by - ay * bx) / (sideB - sideA);
            const auto isHit =
                hn::And(hn::And(spans, hn::Abs(sideB - sideA) > near + near), hn::And(share > start, share < finish));
            std::array<std::uint8_t, 8> bits{};
            hn::StoreMaskBits(tag, isHit, bits.data());
            const std::int64_t* const hitsFirst = lanesByMask[bits[0]].data();
            hn::StoreU(hn::TableLookupLanes(share, hn::SetTableIndices(tag, hitsFirst)), tag, shares + count);
            hn::StoreU(
                hn::TableLookupLanes(hn::LoadU(integers, &strips.edges[i]), hn::SetTableIndices(integers, hitsFirst)),
                integers, edges + count);
            count += hn::CountTrue(tag, isHit);
        }
        crossings.count = count;
    });
}

} // namespace pegelwerk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pegelwerk {
namespace {

HWY_EXPORT(findInLanes);

Segment transposed(const Segment& segment)
{
    return {{segment.a.y, segment.a.x}, {segment.b.y, segment.b.x}};
}

EdgeGrid::Strips stripsOf(std::span<const Segment> edges, bool isTransposed)
{
    const auto edgeAt = [&](size_t i) { return isTransposed ? transposed(edges[i]) : edges[i]; };
    Box bounds;
    for (size_t i = 0; i < edges.size(); ++i) {
        bounds.add(edgeAt(i).a);
        bounds.add(edgeAt(i).b);
    }
    bounds = bounds.grown(1);
    constexpr double edgesPerCell = 3;
    const double cells = static_cast<double>(edges.size()) / edgesPerCell;
    const Metres size = std::max(std::sqrt(bounds.width() * bounds.height() / cells), 10.0);

    EdgeGrid::Strips strips;
    strips.low = bounds.low;
    strips.cellsPerMetre = 1 / size;
    strips.cellsAlong = static_cast<int>(bounds.width() / size) + 1;
    strips.count = static_cast<int>(bounds.height() / size) + 1;

    std::vector<std::pair<int, int>> entries;
    for (size_t i = 0; i < edges.size(); ++i)
        HWY_NAMESPACE::visitRuns(strips, edgeAt(i), [&](int first, int last) {
            for (int cell = first; cell <= last; ++cell)
                entries.emplace_back(cell, static_cast<int>(i));
        });
    std::ranges::sort(entries);
    strips.starts.assign(static_cast<size_t>(strips.cellsAlong) * strips.count + 1, 0);
    const auto append = [&strips](const Segment& segment, int edge) {
        strips.ax.push_back(segment.a.x);
        strips.ay.push_back(segment.a.y);
        strips.bx.push_back(segment.b.x);
        strips.by.push_back(segment.b.y);
        strips.edges.push_back(edge);
    };
    for (const auto& [cell, edge] : entries) {
        ++strips.starts[cell + 1];
        append(edgeAt(edge), edge);
    }
    std::partial_sum(strips.starts.begin(), strips.starts.end(), strips.starts.begin());
    // Edges without length, which no ray crosses, fill the last vector.
    for (int lane = 0; lane < 8; ++lane)
        append({}, 0);
    return strips;
}

} // namespace

std::optional<double> crossingShare(const Segment& ray, const Segment& edge)
{
    const Vector along = ray.b - ray.a;
    const double near = touching * length(along);
    const double sideA = cross(along, edge.a - ray.a);
    const double sideB = cross(along, edge.b - ray.a);
    if (std::min(sideA, sideB) > near || std::max(sideA, sideB) < -near || std::abs(sideB - sideA) <= 2 * near)
        return std::nullopt;
    const double share = cross(edge.a - ray.a, edge.b - ray.a) / (sideB - sideA);
    return share > endOfRay && share < 1 - endOfRay ? std::optional(share) : std::nullopt;
}

EdgeGrid::EdgeGrid(std::span<const Segment> edges)
{
    if (edges.empty())
        return;
    m_rows = stripsOf(edges, false);
    m_columns = stripsOf(edges, true);
}

void EdgeGrid::find(const Segment& ray, Crossings& crossings) const
{
    crossings.count = 0;
    if (m_rows.count == 0)
        return;
    const bool isAlongRows = std::abs(ray.b.x - ray.a.x) >= std::abs(ray.b.y - ray.a.y);
    HWY_DYNAMIC_DISPATCH(findInLanes)(isAlongRows ? m_rows : m_columns, isAlongRows ? ray : transposed(ray), crossings);
}

} // namespace pegelwerk
#endif
