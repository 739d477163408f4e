#include "scene/terrain_mesh.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <optional>

namespace pegelwerk::relief {
namespace {

constexpr uint32_t unnumbered = std::numeric_limits<uint32_t>::max();

struct VertexInfo {
    uint32_t index = unnumbered;
    bool isOnRim = false;
};

struct FaceInfo {
    bool isPeeled = false;
};

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using FaceBase =
    CGAL::Constrained_triangulation_face_base_2<Kernel, CGAL::Triangulation_face_base_with_info_2<FaceInfo, Kernel>>;
using Structure =
    CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_with_info_2<VertexInfo, Kernel>, FaceBase>;
using Delaunay = CGAL::Constrained_Delaunay_triangulation_2<Kernel, Structure, CGAL::Exact_predicates_tag>;
using VertexHandle = Delaunay::Vertex_handle;
using FaceHandle = Delaunay::Face_handle;

/// Lets the strips beyond the rim keep their order in spite of rounding.
constexpr Metres shortestStep = 1e-4;

/// Spots in one line, repeated on both sides of it; nothing if they are not in one line.
std::optional<Network> widened(const std::vector<Spot>& spots)
{
    const auto farthestFrom = [&](Point p) {
        return std::ranges::max(spots, {}, [p](const Spot& spot) { return distance(spot.at, p); }).at;
    };
    const Point start = farthestFrom(spots.front().at);
    const Vector ahead = unit(farthestFrom(start) - start);
    std::vector<std::pair<Metres, Metres>> section;
    for (const Spot& spot : spots) {
        if (std::abs(cross(ahead, spot.at - start)) > snapDistance)
            return std::nullopt;
        section.emplace_back(dot(ahead, spot.at - start), spot.z);
    }
    std::sort(section.begin(), section.end());

    Network strip;
    Metres last = -infinity;
    for (const auto& [along, z] : section) {
        last = std::max(along, last + shortestStep);
        const auto first = static_cast<uint32_t>(strip.spots.size());
        for (const Metres aside : {-0.5, 0.5})
            strip.spots.push_back({start + ahead * last + leftOf(ahead) * aside, z});
        strip.lines.push_back({first, first + 1});
    }
    return strip;
}

class Mesher {
public:
    explicit Mesher(const Network& network)
    {
        m_mesh.vertices = network.spots;
        std::vector<std::pair<Kernel::Point_2, VertexInfo>> points;
        points.reserve(network.spots.size());
        for (const Spot& spot : network.spots)
            points.emplace_back(Kernel::Point_2(spot.at.x, spot.at.y),
                                VertexInfo{static_cast<uint32_t>(points.size())});
        m_delaunay.insert(points.begin(), points.end());

        std::vector<VertexHandle> handles(points.size());
        for (const VertexHandle vertex : m_delaunay.finite_vertex_handles())
            handles[vertex->info().index] = vertex;
        for (const auto& [from, to] : network.lines)
            m_delaunay.insert_constraint(handles[from], handles[to]);
    }

    Mesh finish() &&
    {
        numberCrossings();
        settleTies();
        traceRim();
        m_mesh.triangles.reserve(m_delaunay.number_of_faces());
        for (const FaceHandle face : m_delaunay.finite_face_handles())
            if (!face->info().isPeeled)
                m_mesh.triangles.push_back(
                    {face->vertex(0)->info().index, face->vertex(1)->info().index, face->vertex(2)->info().index});
        return std::move(m_mesh);
    }

private:
    [[nodiscard]] const Spot& spotOf(VertexHandle vertex) const { return m_mesh.vertices[vertex->info().index]; }

    /// Snapping can leave lines that cross right beside a spot. The vertex made there takes that spot's elevation.
    void numberCrossings()
    {
        std::vector<VertexHandle> waiting;
        for (const VertexHandle vertex : m_delaunay.finite_vertex_handles())
            if (vertex->info().index == unnumbered)
                waiting.push_back(vertex);
        while (!waiting.empty())
            std::erase_if(waiting, [this](VertexHandle vertex) { return numberFromNeighbours(vertex); });
    }

    bool numberFromNeighbours(VertexHandle vertex)
    {
        const Point at{vertex->point().x(), vertex->point().y()};
        double weights = 0;
        double sum = 0;
        auto neighbour = m_delaunay.incident_vertices(vertex);
        const auto first = neighbour;
        do {
            if (neighbour->info().index != unnumbered) {
                const double weight = 1 / square(distance(at, spotOf(neighbour).at));
                weights += weight;
                sum += weight * spotOf(neighbour).z;
            }
        } while (++neighbour != first);
        if (weights == 0)
            return false;
        vertex->info().index = static_cast<uint32_t>(m_mesh.vertices.size());
        m_mesh.vertices.push_back({at, sum / weights});
        return true;
    }

    /// Whether the two triangles at an edge share their circumcircle, and their other diagonal lies lower.
    [[nodiscard]] bool hasLowerTwin(FaceHandle face, int edge) const
    {
        if (face->is_constrained(edge) || m_delaunay.is_infinite(face->neighbor(edge)))
            return false;
        const Spot& a = spotOf(face->vertex(Delaunay::ccw(edge)));
        const Spot& b = spotOf(face->vertex(Delaunay::cw(edge)));
        const Spot& c = spotOf(face->vertex(edge));
        const Spot& d = spotOf(m_delaunay.mirror_vertex(face, edge));
        const Vector present = b.at - a.at;
        const Vector other = d.at - c.at;
        const double alongPresent = cross(c.at - a.at, other) / cross(present, other);
        const double alongOther = cross(c.at - a.at, present) / cross(present, other);
        // Chords of one circle cut each other into parts whose products are equal.
        const double ratio = alongPresent * (1 - alongPresent) * dot(present, present) /
                             (alongOther * (1 - alongOther) * dot(other, other));
        const auto isWellInside = [](double share) { return share > 1e-6 && share < 1 - 1e-6; };
        return std::abs(ratio - 1) < 1e-4 && isWellInside(alongPresent) && isWellInside(alongOther) &&
               between(c.z, d.z, alongOther) < between(a.z, b.z, alongPresent) - 1e-7;
    }

    /// Each flip lowers the surface, so this ends.
    void settleTies()
    {
        std::vector<FaceHandle> waiting;
        for (const FaceHandle face : m_delaunay.finite_face_handles())
            waiting.push_back(face);
        while (!waiting.empty()) {
            FaceHandle face = waiting.back();
            waiting.pop_back();
            for (int edge = 0; edge < 3; ++edge)
                if (hasLowerTwin(face, edge)) {
                    waiting.insert(waiting.end(), {face, face->neighbor(edge)});
                    m_delaunay.flip(face, edge);
                    break;
                }
        }
    }

    void traceRim()
    {
        std::vector<Delaunay::Edge> hull;
        auto outside = m_delaunay.incident_faces(m_delaunay.infinite_vertex());
        const auto first = outside;
        do {
            const int edge = outside->index(m_delaunay.infinite_vertex());
            hull.push_back(m_delaunay.mirror_edge({outside, edge}));
            outside->vertex(Delaunay::cw(edge))->info().isOnRim = true;
        } while (--outside != first);
        for (const Delaunay::Edge& side : hull)
            peel(side);
    }

    [[nodiscard]] Segment planOf(const Delaunay::Edge& edge) const
    {
        return {spotOf(edge.first->vertex(Delaunay::ccw(edge.second))).at,
                spotOf(edge.first->vertex(Delaunay::cw(edge.second))).at};
    }

    /// Takes off the slivers between a side of the hull and the vertices that only rounding keeps off it.
    /// Each would be a cliff.
    void peel(const Delaunay::Edge& side)
    {
        const Segment hull = planOf(side);
        const Vector ahead = unit(hull.b - hull.a);
        std::vector<Delaunay::Edge> waiting{side};
        while (!waiting.empty()) {
            const Segment plan = planOf(waiting.back());
            const auto [face, edge] = waiting.back();
            waiting.pop_back();
            const VertexHandle apex = face->vertex(edge);
            const Point at = spotOf(apex).at;
            if (face->is_constrained(edge) || apex->info().isOnRim || distance(hull, at) > rimTolerance ||
                std::min(dot(ahead, at - plan.a), dot(ahead, plan.b - at)) < shortestStep) {
                m_mesh.rim.push_back({face->vertex(Delaunay::ccw(edge))->info().index, -leftOf(ahead)});
                continue;
            }
            face->info().isPeeled = true;
            apex->info().isOnRim = true;
            waiting.push_back(m_delaunay.mirror_edge({face, Delaunay::ccw(edge)}));
            waiting.push_back(m_delaunay.mirror_edge({face, Delaunay::cw(edge)}));
        }
    }

    Delaunay m_delaunay;
    Mesh m_mesh;
};

} // namespace

Mesh triangulate(const Network& network)
{
    const std::optional<Network> strip = widened(network.spots);
    return Mesher(strip ? *strip : network).finish();
}

} // namespace pegelwerk::relief
