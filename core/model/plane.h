#pragma once

#include "acoustics/level.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <vector>

namespace pegelwerk {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// A step in plan, in metres east and north.
struct Vector {
    double x = 0;
    double y = 0;
};

/// A place in plan, in metres east and north.
struct Point {
    double x = 0;
    double y = 0;

    auto operator<=>(const Point&) const = default;
};

/// Metres above the ground.
struct Height {
    Metres metres = 0;

    auto operator<=>(const Height&) const = default;
};

/// Metres above the datum.
struct Elevation {
    Metres metres = 0;

    auto operator<=>(const Elevation&) const = default;
};

// clang-format off
inline Elevation operator+(Elevation ground, Height height) { return {ground.metres + height.metres}; }
inline Height operator-(Elevation top, Elevation ground) { return {top.metres - ground.metres}; }

inline Vector operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
inline Point operator+(Point p, Vector v) { return {p.x + v.x, p.y + v.y}; }
inline Point operator-(Point p, Vector v) { return {p.x - v.x, p.y - v.y}; }
inline Vector operator+(Vector a, Vector b) { return {a.x + b.x, a.y + b.y}; }
inline Vector operator-(Vector a, Vector b) { return {a.x - b.x, a.y - b.y}; }
inline Vector operator-(Vector v) { return {-v.x, -v.y}; }
inline Vector operator*(Vector v, double factor) { return {v.x * factor, v.y * factor}; }

inline double square(double value) { return value * value; }
inline double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y; }
/// Positive if `b` points to the left of `a`.
inline double cross(Vector a, Vector b) { return a.x * b.y - a.y * b.x; }
inline Metres length(Vector v) { return std::sqrt(dot(v, v)); }
inline Metres distance(Point a, Point b) { return length(b - a); }
/// Turned a quarter anticlockwise.
inline Vector leftOf(Vector v) { return {-v.y, v.x}; }
inline Point between(Point a, Point b, double share) { return a + (b - a) * share; }
inline double between(double a, double b, double share) { return a + (b - a) * share; }
// clang-format on

/// The direction of `v`; east if it has none.
inline Vector unit(Vector v)
{
    const Metres size = length(v);
    return size > 0 ? v * (1 / size) : Vector{1, 0};
}

struct Segment {
    Point a;
    Point b;
};

/// How far along the segment, from 0 to 1, its nearest point to `p` lies.
inline double nearestShare(const Segment& segment, Point p)
{
    const Vector along = segment.b - segment.a;
    const double squared = dot(along, along);
    return squared > 0 ? std::clamp(dot(p - segment.a, along) / squared, 0.0, 1.0) : 0.0;
}

inline Point nearestPoint(const Segment& segment, Point p)
{
    return between(segment.a, segment.b, nearestShare(segment, p));
}

inline Metres distance(const Segment& segment, Point p)
{
    return distance(nearestPoint(segment, p), p);
}

/// Whether each segment has its ends strictly on both sides of the other.
inline bool crosses(const Segment& one, const Segment& other)
{
    const Vector u = one.b - one.a;
    const Vector v = other.b - other.a;
    return cross(u, other.a - one.a) * cross(u, other.b - one.a) < 0 &&
           cross(v, one.a - other.a) * cross(v, one.b - other.a) < 0;
}

Metres distance(const Segment& one, const Segment& other);

/// A rectangle along the axes. The default is empty.
struct Box {
    Point low{infinity, infinity};
    Point high{-infinity, -infinity};

    void add(Point p)
    {
        low = {std::min(low.x, p.x), std::min(low.y, p.y)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    }
    void add(const Box& other)
    {
        low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
        high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
    }
    [[nodiscard]] bool isEmpty() const { return low.x > high.x; }
    [[nodiscard]] Metres width() const { return high.x - low.x; }
    [[nodiscard]] Metres height() const { return high.y - low.y; }
    [[nodiscard]] Point centre() const { return between(low, high, 0.5); }
    [[nodiscard]] Box grown(Metres by) const { return {low - Vector{by, by}, high + Vector{by, by}}; }
    [[nodiscard]] bool contains(Point p) const
    {
        return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y;
    }
    [[nodiscard]] bool overlaps(const Box& other) const
    {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
    }
};

/// The corners of an outline. The first is not repeated at the end.
using Ring = std::vector<Point>;
/// An outline, then its holes.
using Polygon = std::vector<Ring>;

Box boundsOf(std::span<const Point> points);
/// Positive for an anticlockwise ring.
double signedArea(const Ring& ring);
double areaOf(const Polygon& polygon);
/// A point on the outline counts as inside on the western and southern sides only, so neighbours share no point.
bool contains(const Polygon& polygon, Point p);
std::vector<Segment> edgesOf(const Polygon& polygon);
/// Anticlockwise, without points that lie on its sides.
Ring convexHull(std::vector<Point> points);

} // namespace pegelwerk
