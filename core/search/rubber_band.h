#pragma once

#include "search/section.h"

namespace pegelwerk {

/// The way over the top: a band stretched over the edges of a section (ISO/TR 17534-3, 5.2).
class RubberBand {
public:
    /// From the elevation `sourceZ` at 0 to `receiverZ` at `length`.
    void stretch(std::span<const Section::Edge> edges, Metres length, Metres sourceZ, Metres receiverZ);

    /// With both ends.
    [[nodiscard]] std::span<const Section::Edge> corners() const { return m_corners; }
    /// The edges that it touches.
    [[nodiscard]] std::span<const Section::Edge> edges() const { return corners().subspan(1, m_corners.size() - 2); }
    [[nodiscard]] Metres elevationAt(Metres along) const;
    /// How far it rises above the straight line.
    [[nodiscard]] Metres rise() const { return m_rise; }

private:
    std::vector<Section::Edge> m_corners;
    std::vector<Section::Edge> m_candidates;
    Metres m_rise = 0;
};

/// The way along these corners, of which the first is the source and the last the receiver.
/// `stepBetween` gives the distance of two corners.
template <typename Corner, typename Step>
Diffraction diffractionAlong(std::span<const Corner> corners, Metres distance, const Step& stepBetween)
{
    Diffraction way{.edges = std::max(static_cast<int>(corners.size()) - 2, 1),
                    .toFirstEdge = stepBetween(corners[0], corners[1])};
    for (size_t i = 2; i < corners.size(); ++i)
        (i + 1 < corners.size() ? way.betweenEdges : way.fromLastEdge) += stepBetween(corners[i - 1], corners[i]);
    way.pathDifference = std::max(0.0, way.toFirstEdge + way.betweenEdges + way.fromLastEdge - distance);
    // Two walls on one line are one edge, and must not raise the cap.
    if (way.betweenEdges < 0.02)
        way.edges = 1;
    return way;
}

} // namespace pegelwerk
