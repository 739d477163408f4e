#pragma once

#include "scene/box_tree.h"

#include <array>

/// The parts from which buildTerrain() makes a terrain.
namespace pegelwerk::relief {

/// Places nearer than this are one place. Coordinates rounded to millimetres still meet.
inline constexpr Metres snapDistance = 0.002;

/// A place on the ground.
struct Spot {
    Point at;
    Metres z = 0;

    auto operator<=>(const Spot&) const = default;
};

/// A straight piece of a line on the ground, or a height point if both ends are the same.
struct Stroke {
    Spot a;
    Spot b;
    /// The number of the object that it belongs to.
    uint32_t owner = 0;

    [[nodiscard]] Segment plan() const { return {a.at, b.at}; }
    auto operator<=>(const Stroke&) const = default;
};

/// The elevation that an object gives to a place.
struct Claim {
    Metres z = 0;
    uint32_t owner = 0;
};

struct Contradiction {
    Point at;
    Claim low{infinity};
    Claim high{-infinity};
};

/// Distinct places, and lines between them that meet only at their ends.
struct Network {
    std::vector<Spot> spots;
    std::vector<std::array<uint32_t, 2>> lines;
    /// The spots that were given elevations more than 2 cm apart. They lie halfway between the extremes.
    std::vector<Contradiction> contradictions;
};

/// Cuts the strokes wherever they touch or cross. Neither their order nor their direction matters.
Network networkOf(std::vector<Stroke> strokes);

BoxTree treeOf(std::span<const Stroke> strokes);

} // namespace pegelwerk::relief
