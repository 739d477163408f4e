#pragma once

#include "model/plane.h"

#include <cstdint>
#include <optional>

namespace pegelwerk {

/// Where a ray meets edges, in no order. An edge may be listed more than once.
struct Crossings {
    size_t count = 0;
    /// From 0 at the start of the ray to 1 at its end. Both lists have room beyond `count`.
    std::vector<double> shares;
    std::vector<std::int64_t> edges;

    void makeRoom(size_t more)
    {
        if (shares.size() < count + more) {
            shares.resize(2 * (count + more));
            edges.resize(shares.size());
        }
    }
    void add(double share, int edge)
    {
        makeRoom(1);
        shares[count] = share;
        edges[count++] = edge;
    }
};

/// Crossings nearer to an end of a ray than this share of it are none.
inline constexpr double endOfRay = 1e-9;
/// An edge whose end comes this near to a ray touches it, so that rounding cannot open a gap.
inline constexpr Metres touching = 1e-7;

/// How far along the ray it crosses or touches the edge, if it does. An edge that lies along the ray does not count.
std::optional<double> crossingShare(const Segment& ray, const Segment& edge);

/// Finds the edges that a ray crosses, as crossingShare() does. Edges are kept once in rows and once in columns of
/// cells, so that the cells along any ray are a few runs in memory for the vector unit.
class EdgeGrid {
public:
    struct Strips {
        Point low;
        int cellsAlong = 0;
        int count = 0;
        double cellsPerMetre = 0;
        /// Where each cell starts in the lists below.
        std::vector<std::uint32_t> starts;
        std::vector<double> ax, ay, bx, by;
        std::vector<std::int64_t> edges;
    };

    EdgeGrid() = default;
    explicit EdgeGrid(std::span<const Segment> edges);

    /// Replaces the contents of `crossings`.
    void find(const Segment& ray, Crossings& crossings) const;

private:
    Strips m_rows;
    Strips m_columns;
};

} // namespace pegelwerk
