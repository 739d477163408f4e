#include "scene/walls.h"

#include "scene/noding.h"

#include <tuple>

namespace pegelwerk {
namespace {

/// Roofs that differ by less are one roof.
constexpr Metres leastStep = 1e-3;

/// One obstacle's part in the wall between two vertices.
struct Claim {
    int from = 0;
    int to = 0;
    int obstacle = 0;
    Metres topA = 0;
    Metres topB = 0;
    bool isOnLeft = true;
};

std::vector<Claim> claimsOf(const std::vector<Obstacle>& obstacles, std::vector<Point>& vertices)
{
    std::vector<Segment> segments;
    std::vector<Claim> owners;
    for (int index = 0; const Obstacle& obstacle : obstacles) {
        for (const Segment& edge : edgesOf(obstacle.footprint)) {
            segments.push_back(edge);
            owners.push_back({.obstacle = index, .topA = obstacle.roof.metres, .topB = obstacle.roof.metres});
        }
        for (size_t i = 1; i < obstacle.line.size(); ++i) {
            segments.push_back({obstacle.line[i - 1], obstacle.line[i]});
            owners.push_back({.obstacle = index, .topA = obstacle.tops[i - 1].metres, .topB = obstacle.tops[i].metres});
        }
        ++index;
    }
    Noding noding = node(segments);
    vertices = std::move(noding.vertices);

    std::vector<Claim> claims;
    for (size_t i = 0; i < segments.size(); ++i) {
        const Wall whole{segments[i], owners[i].topA, owners[i].topB};
        const std::vector<int>& chain = noding.chains[i];
        for (size_t k = 1; k < chain.size(); ++k) {
            const auto [from, to] = std::minmax(chain[k - 1], chain[k]);
            claims.push_back({from, to, owners[i].obstacle, whole.topNear(vertices[from]), whole.topNear(vertices[to]),
                              from == chain[k - 1]});
        }
    }
    std::ranges::stable_sort(claims, {}, [](const Claim& claim) { return std::pair(claim.from, claim.to); });
    return claims;
}

struct Roofs {
    Metres left = -infinity;
    Metres right = -infinity;
};

/// The roofs on the two sides of a wall.
Roofs roofsBeside(Point middle, std::span<const Claim> claims, const Obstacles& obstacles)
{
    Roofs roofs;
    std::vector<int> owners;
    for (const Claim& claim : claims) {
        owners.push_back(claim.obstacle);
        // A building thinner than the contact distance claims its wall twice, and is a barrier.
        const bool isThin = std::ranges::count(claims, claim.obstacle, &Claim::obstacle) > 1;
        const Obstacle& obstacle = obstacles.all()[claim.obstacle];
        if (!obstacle.footprint.empty() && !isThin) {
            Metres& roof = claim.isOnLeft ? roofs.left : roofs.right;
            roof = std::max(roof, claim.topA);
        }
    }
    if (const int around = obstacles.buildingAt(middle, owners); around != Obstacles::none) {
        roofs.left = std::max(roofs.left, obstacles.all()[around].roof.metres);
        roofs.right = std::max(roofs.right, obstacles.all()[around].roof.metres);
    }
    return roofs;
}

void addLining(std::span<const Claim> claims, const Obstacles& obstacles, Wall& wall)
{
    for (const Claim& claim : claims)
        if (claim.obstacle != wall.obstacle && obstacles.all()[claim.obstacle].footprint.empty() &&
            (wall.lining < 0 || claim.topA + claim.topB > wall.liningTopA + wall.liningTopB)) {
            wall.lining = claim.obstacle;
            wall.liningTopA = claim.topA;
            wall.liningTopB = claim.topB;
        }
}

Metres leastWidthOf(const Body& body)
{
    Metres least = body.hull.size() < 3 ? 0 : infinity;
    for (size_t i = 0; i < body.hull.size() && least > 0; ++i)
        least = std::min(least, body.widthAcross(unit(body.hull[(i + 1) % body.hull.size()] - body.hull[i])));
    return least;
}

} // namespace

Metres Body::widthAcross(Vector heading) const
{
    Metres left = -infinity;
    Metres right = infinity;
    for (const Point corner : hull) {
        left = std::max(left, cross(heading, corner - hull[0]));
        right = std::min(right, cross(heading, corner - hull[0]));
    }
    return left - right;
}

Walls::Walls(const Obstacles& obstacles, const Terrain& terrain)
{
    std::vector<Point> vertices;
    const std::vector<Claim> claims = claimsOf(obstacles.all(), vertices);
    std::vector<int> startVertices;
    std::vector<ProfilePoint> ground;
    for (auto first = claims.begin(); first != claims.end();) {
        const auto end = std::find_if(first, claims.end(), [&](const Claim& claim) {
            return claim.from != first->from || claim.to != first->to;
        });
        const std::span<const Claim> same(first, end);
        first = end;
        // Of a barrier and a facade of one height, the barrier is the lining.
        const Claim& highest = *std::ranges::max_element(same, {}, [&](const Claim& claim) {
            return std::pair(claim.topA + claim.topB, obstacles.all()[claim.obstacle].footprint.empty());
        });
        const Wall wall{
            {vertices[highest.from], vertices[highest.to]}, highest.topA, highest.topB, 0, highest.obstacle};
        const Roofs roofs = roofsBeside(between(wall.line.a, wall.line.b, 0.5), same, obstacles);
        if (std::max(wall.topA, wall.topB) <= std::min(roofs.left, roofs.right) + leastStep)
            continue;

        const Metres span = distance(wall.line.a, wall.line.b);
        ground = {{0, terrain.elevationAt(wall.line.a).metres}, {span, terrain.elevationAt(wall.line.b).metres}};
        terrain.appendBreaks(wall.line.a, wall.line.b, 0, ground);
        if (std::ranges::all_of(ground, [&](const ProfilePoint& point) {
                return between(wall.topA, wall.topB, point.along / span) <= point.z + leastStep;
            }))
            continue;

        m_walls.push_back(wall);
        addLining(same, obstacles, m_walls.back());
        m_sides.push_back({wall.line.a, wall.topA, roofs.right});
        m_sides.push_back({wall.line.b, wall.topB, roofs.left});
        startVertices.insert(startVertices.end(), {highest.from, highest.to});
    }
    link(startVertices, vertices.size());
    findBodies();

    std::vector<Segment> lines;
    std::vector<Box> boxes;
    for (const Wall& wall : m_walls) {
        lines.push_back(wall.line);
        boxes.push_back(boundsOf(wall.line));
    }
    m_grid = EdgeGrid(lines);
    m_tree = BoxTree(boxes);
    boxes.clear();
    for (const Corner& corner : m_corners)
        boxes.push_back({corner.at, corner.at});
    m_cornerTree = BoxTree(boxes);
}

bool Walls::isExposed(int side) const
{
    return std::max(m_sides[side].top, m_sides[opposite(side)].top) > m_sides[side].roofBefore + leastStep;
}

void Walls::link(const std::vector<int>& startVertices, size_t vertexCount)
{
    std::vector<std::vector<int>> sidesAt(vertexCount);
    for (size_t side = 0; side < m_sides.size(); ++side)
        sidesAt[startVertices[side]].push_back(static_cast<int>(side));
    for (std::vector<int>& around : sidesAt) {
        if (around.empty())
            continue;
        std::ranges::sort(around, {}, [this](int side) {
            const Vector along = lineOf(side).b - lineOf(side).a;
            return std::atan2(along.y, along.x);
        });
        for (size_t i = 0; i < around.size(); ++i) {
            const int next = around[(i + 1) % around.size()];
            m_sides[around[i]].anticlockwise = next;
            m_sides[next].clockwise = around[i];
        }
        m_corners.push_back({m_sides[around[0]].start, around[0]});
    }
}

void Walls::findBodies()
{
    std::vector<bool> isSeen(m_sides.size());
    for (size_t seed = 0; seed < m_sides.size(); ++seed) {
        std::vector<int> waiting{static_cast<int>(seed)};
        std::vector<Point> points;
        while (!waiting.empty()) {
            const int side = waiting.back();
            waiting.pop_back();
            if (isSeen[side])
                continue;
            isSeen[side] = true;
            m_walls[side / 2].body = static_cast<int>(m_bodies.size());
            points.push_back(m_sides[side].start);
            waiting.insert(waiting.end(), {opposite(side), m_sides[side].clockwise});
        }
        if (points.empty())
            continue;
        Body& body = m_bodies.emplace_back(Body{convexHull(std::move(points))});
        body.leastWidth = leastWidthOf(body);
    }
}

} // namespace pegelwerk
