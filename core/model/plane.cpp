#include "model/plane.h"

namespace pegelwerk {

Metres distance(const Segment& one, const Segment& other)
{
    if (crosses(one, other))
        return 0;
    return std::min({distance(one, other.a), distance(one, other.b), distance(other, one.a), distance(other, one.b)});
}

Box boundsOf(std::span<const Point> points)
{
    Box box;
    for (const Point p : points)
        box.add(p);
    return box;
}

double signedArea(const Ring& ring)
{
    double twice = 0;
    for (size_t i = 2; i < ring.size(); ++i)
        twice += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
    return twice / 2;
}

double areaOf(const Polygon& polygon)
{
    double area = 0;
    for (size_t i = 0; i < polygon.size(); ++i)
        area += std::abs(signedArea(polygon[i])) * (i == 0 ? 1 : -1);
    return area;
}

bool contains(const Polygon& polygon, Point p)
{
    bool inside = false;
    for (const Ring& ring : polygon)
        for (size_t i = 0, j = ring.size() - 1; i < ring.size(); j = i++) {
            const Point a = ring[j];
            const Point b = ring[i];
            if ((a.y > p.y) != (b.y > p.y) && (b.y > a.y ? cross(b - a, p - a) : cross(a - b, p - b)) > 0)
                inside = !inside;
        }
    return inside;
}

std::vector<Segment> edgesOf(const Polygon& polygon)
{
    std::vector<Segment> edges;
    for (const Ring& ring : polygon)
        for (size_t i = 0; i < ring.size(); ++i)
            edges.push_back({ring[i], ring[(i + 1) % ring.size()]});
    return edges;
}

Ring convexHull(std::vector<Point> points)
{
    std::sort(points.begin(), points.end());
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() < 3)
        return points;
    Ring hull;
    for (int half = 0; half < 2; ++half) {
        const size_t start = hull.size();
        for (const Point p : points) {
            while (hull.size() >= start + 2 && cross(hull.back() - hull[hull.size() - 2], p - hull.back()) <= 0)
                hull.pop_back();
            hull.push_back(p);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

} // namespace pegelwerk
