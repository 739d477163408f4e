#pragma once

#include "search/sectors.h"

namespace pegelwerk {

/// What would arrive by one beam if the whole source were at the centre of a piece.
struct Contribution {
    const Piece* piece = nullptr;
    double transfer = 0;
};

struct PeakSpot {
    const Emitter::Part* part = nullptr;
    Point at;
    double estimate = 0;
};

/// The few spots of a line or an area at which a peak may be loudest for the listener.
///
/// Within a piece the level grows towards the listener or its image, and it jumps up where beams overlap; so the
/// loudest spot is a corner or the nearest point of a piece. They are ranked by what the pieces over them bring.
class PeakSpots {
public:
    std::span<const PeakSpot> find(std::span<const Contribution> contributions, const Patches& patches, Point listener);

private:
    struct Cover {
        Box box;
        const Piece* piece = nullptr;
        /// The transfer times the square of the distance.
        double strength = 0;
        /// The most that it brings anywhere.
        double highest = 0;
    };

    void offer(const Piece& piece, Point at, const Patches& patches);

    std::vector<Cover> m_covers;
    std::vector<const Cover*> m_overlapping;
    std::vector<PeakSpot> m_spots;
};

} // namespace pegelwerk
