#include "scene/terrain_berms.h"

#include <numbers>

// A berm is a heap of plane facets. Its break lines are the facets' edges and intersections, as far as no other facet
// lies above them. Outlines of crest and foot alone would miss the valleys between berms that overlap.
namespace pegelwerk::relief {
namespace {

constexpr Metres hair = 1e-7;
constexpr double widestStep = std::numbers::pi / 8;

struct Facet {
    /// Convex and anticlockwise.
    Ring corners;
    Spot origin;
    Vector gradient;

    [[nodiscard]] Metres heightAt(Point p) const { return origin.z + dot(gradient, p - origin.at); }
};

/// A part of a segment, in shares of its length.
struct Stretch {
    double from = 0;
    double to = 1;

    /// Keeps the part on which a linear function with these values at the segment's ends is positive.
    void keepPositive(double atStart, double atEnd)
    {
        if (atStart <= 0 && atEnd <= 0)
            to = -1;
        else if (atStart < 0)
            from = std::max(from, atStart / (atStart - atEnd));
        else if (atEnd < 0)
            to = std::min(to, atStart / (atStart - atEnd));
    }
    void keepInside(const Facet& facet, const Segment& segment)
    {
        for (size_t i = 0; i < facet.corners.size() && !isEmpty(); ++i) {
            const Point corner = facet.corners[i];
            const Vector side = unit(facet.corners[(i + 1) % facet.corners.size()] - corner);
            keepPositive(cross(side, segment.a - corner) + hair, cross(side, segment.b - corner) + hair);
        }
    }
    [[nodiscard]] bool isEmpty() const { return to <= from; }
    [[nodiscard]] Segment of(const Segment& whole) const
    {
        return {between(whole.a, whole.b, from), between(whole.a, whole.b, to)};
    }
};

Metres footDistance(const Berm& berm)
{
    return berm.crestWidth / 2 + berm.height * berm.slope;
}

/// A line from the axis down to the foot. `outward` is longer than 1 at a corner of a rounding.
struct Rib {
    Point root;
    Vector outward;
};

/// Adds half the crest and the slope between two ribs, which follow each other anticlockwise.
void addFacets(const Berm& berm, const Rib& one, const Rib& other, Vector downhill, std::vector<Facet>& facets)
{
    const auto band = [&](Metres inner, Metres outer) {
        Ring corners{one.root + one.outward * inner, one.root + one.outward * outer, other.root + other.outward * outer,
                     other.root + other.outward * inner};
        if (corners.back() == corners.front())
            corners.pop_back();
        return corners;
    };
    const Metres shoulder = berm.crestWidth > 2 * snapDistance ? berm.crestWidth / 2 : 0;
    if (shoulder > 0)
        facets.push_back({band(0, shoulder), {one.root, berm.height}, {}});
    facets.push_back({band(shoulder, footDistance(berm)),
                      {one.root + downhill * (berm.crestWidth / 2), berm.height},
                      downhill * (-1 / berm.slope)});
}

/// Adds facets that touch the cone round `centre` from outside, so that the true height is 0 all along their feet.
void addRounding(const Berm& berm, Point centre, Vector first, double turn, std::vector<Facet>& facets)
{
    const auto turned = [first](double angle) { return first * std::cos(angle) + leftOf(first) * std::sin(angle); };
    const int steps = std::max(1, static_cast<int>(std::ceil(turn / widestStep - 1e-3)));
    const double step = turn / steps;
    Rib last{centre, first};
    for (int i = 0; i <= steps; ++i) {
        const Rib rib{centre, i < steps ? turned((i + 0.5) * step) * (1 / std::cos(step / 2)) : turned(turn)};
        addFacets(berm, last, rib, turned(i * step), facets);
        last = rib;
    }
}

/// Adds what lies to the right of the axis, with the rounding of its end.
void addSide(const Berm& berm, const std::vector<Point>& axis, std::vector<Facet>& facets)
{
    for (size_t i = 1; i < axis.size(); ++i) {
        const Vector ahead = unit(axis[i] - axis[i - 1]);
        const Vector right = -leftOf(ahead);
        addFacets(berm, {axis[i - 1], right}, {axis[i], right}, right, facets);
        const Vector onward = i + 1 < axis.size() ? unit(axis[i + 1] - axis[i]) : -ahead;
        const bool turnsBack = length(ahead + onward) < 1e-9;
        const double turn = turnsBack ? std::numbers::pi : std::atan2(cross(ahead, onward), dot(ahead, onward));
        if (turn > 1e-5)
            addRounding(berm, axis[i], right, turn, facets);
    }
}

class Heap {
public:
    explicit Heap(std::vector<Facet> facets) : m_facets(std::move(facets)), m_tree(boxesOf(m_facets)) {}

    [[nodiscard]] std::vector<Stroke> breakLines() const
    {
        std::vector<Stroke> lines;
        for (size_t i = 0; i < m_facets.size(); ++i) {
            const Facet& facet = m_facets[i];
            for (const Segment& edge : edgesOf({facet.corners}))
                addUncovered(facet, edge, lines);
            m_tree.visitOverlapping(boundsOf(facet.corners), [&](uint32_t j) {
                if (j > i)
                    addValley(facet, m_facets[j], lines);
            });
        }
        return lines;
    }

private:
    static std::vector<Box> boxesOf(const std::vector<Facet>& facets)
    {
        std::vector<Box> boxes;
        for (const Facet& facet : facets)
            boxes.push_back(boundsOf(facet.corners));
        return boxes;
    }

    void addValley(const Facet& one, const Facet& other, std::vector<Stroke>& lines) const
    {
        const Vector rise = one.gradient - other.gradient;
        if (length(rise) < 1e-6)
            return;
        const Box bounds = boundsOf(one.corners);
        const Point centre = bounds.centre();
        const Point level = centre + rise * ((other.heightAt(centre) - one.heightAt(centre)) / dot(rise, rise));
        const Vector half = leftOf(unit(rise)) * distance(bounds.low, bounds.high);
        const Segment line{level - half, level + half};
        Stretch shared;
        shared.keepInside(one, line);
        shared.keepInside(other, line);
        if (!shared.isEmpty())
            addUncovered(one, shared.of(line), lines);
    }

    void addUncovered(const Facet& facet, const Segment& segment, std::vector<Stroke>& lines) const
    {
        const Metres span = distance(segment.a, segment.b);
        if (span < snapDistance / 2)
            return;
        std::vector<Stretch> covered{{1, 1}};
        m_tree.visitAlongside(segment, hair, [&](uint32_t i) {
            const auto cover = [&](Point p) { return m_facets[i].heightAt(p) - facet.heightAt(p) - 10 * hair; };
            Stretch stretch;
            stretch.keepPositive(cover(segment.a), cover(segment.b));
            stretch.keepInside(m_facets[i], segment);
            if (!stretch.isEmpty())
                covered.push_back(stretch);
        });
        std::ranges::sort(covered, {}, &Stretch::from);
        double reached = 0;
        for (const Stretch& stretch : covered) {
            if ((stretch.from - reached) * span > snapDistance / 2) {
                const Segment open = Stretch{reached, stretch.from}.of(segment);
                lines.push_back({{open.a}, {open.b}});
            }
            reached = std::max(reached, stretch.to);
        }
    }

    std::vector<Facet> m_facets;
    BoxTree m_tree;
};

} // namespace

Mesh meshOf(std::span<const Berm> berms)
{
    std::vector<Facet> facets;
    std::vector<Stroke> axes;
    std::vector<Box> reaches;
    for (uint32_t index = 0; index < berms.size(); ++index) {
        const Berm& berm = berms[index];
        std::vector<Point> axis{berm.axis.front()};
        for (const Point p : berm.axis)
            if (distance(p, axis.back()) > 1e-4) {
                axes.push_back({{axis.back()}, {p}, index});
                reaches.push_back(boundsOf(std::array{axis.back(), p}).grown(footDistance(berm)));
                axis.push_back(p);
            }
        addSide(berm, axis, facets);
        std::ranges::reverse(axis);
        addSide(berm, axis, facets);
    }

    std::vector<Stroke> lines = Heap(std::move(facets)).breakLines();
    // A frame keeps the rim at 0, also round a berm that is no wider than the snapping.
    Box bounds;
    for (const Box& reach : reaches)
        bounds.add(reach.grown(std::max(reach.width(), reach.height()) / 10 + 1));
    for (const double x : {bounds.low.x, bounds.high.x})
        for (const double y : {bounds.low.y, bounds.high.y})
            lines.push_back({{{x, y}}, {{x, y}}});
    Mesh mesh = triangulate(networkOf(std::move(lines)));

    const BoxTree tree(reaches);
    for (Spot& vertex : mesh.vertices)
        tree.visitOverlapping({vertex.at, vertex.at}, [&](uint32_t i) {
            const Berm& berm = berms[axes[i].owner];
            // A foot that was snapped must not lift the ground up to the next berm.
            if (const Metres inside = footDistance(berm) - distance(axes[i].plan(), vertex.at);
                inside > 2 * snapDistance)
                vertex.z = std::max(vertex.z, std::min(berm.height, inside / berm.slope));
        });
    return mesh;
}

} // namespace pegelwerk::relief
