#pragma once

#include "search/path.h"
#include "search/probe.h"

namespace pegelwerk {

/// Finds the way round one side of what blocks a ray, in the plane that holds the ray and is level across it
/// (ISO/TR 17534-3, 5.2).
///
/// Where a stretch of the way cuts a wall, it follows the walls that reach the plane until it is back on that
/// stretch, and is then pulled taut. That gives the convex band round a group of obstacles, and also the way out of
/// a recess, where the band would not be free.
class SidePathFinder {
public:
    enum class Hand { Left = 1, Right = -1 };

    explicit SidePathFinder(Probe& probe) : m_probe(probe), m_walls(probe.scene().walls()) {}

    /// The corners with both ends; none if the way is closed, goes below the ground, or strays more than `widest`
    /// from the ray. They hold until the next call.
    std::span<const Position> find(const Position& source, const Position& receiver, Hand hand, Metres widest);

private:
    struct Stop {
        Point at;
        /// Whether the stretch to the next stop is known to cut nothing.
        bool isFree = false;
    };
    struct Hit {
        double share = 0;
        int wall = 0;
    };

    [[nodiscard]] Metres planeAt(Point p) const { return m_source.elevation.metres + dot(m_gradient, p - m_source.at); }
    [[nodiscard]] Metres aboveThePlane(int side) const;
    /// How far `p` lies to the chosen hand of a line, times the line's length.
    [[nodiscard]] double outwards(const Segment& line, Point p) const
    {
        return m_hand * cross(line.b - line.a, p - line.a);
    }

    void findHits(const Segment& line);
    bool walk(const Segment& stretch, const Segment& line);
    std::optional<Hit> walkRound(const Hit& hit, const Segment& line);
    void pullTaut(const Segment& stretch, size_t position);
    [[nodiscard]] size_t outermostFrom(size_t from, size_t limit) const;
    void dropSlackStops();

    Probe& m_probe;
    const Walls& m_walls;
    Position m_source;
    Vector m_gradient;
    Vector m_heading;
    double m_hand = 1;
    Metres m_widest = 0;
    std::vector<Stop> m_stops;
    std::vector<Hit> m_hits;
    std::vector<Point> m_walk;
    std::vector<Position> m_corners;
};

} // namespace pegelwerk
