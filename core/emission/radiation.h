#pragma once

#include "model/field.h"

namespace pegelwerk {

/// How a source spreads its power over bands and directions, whatever that power is.
struct Radiation {
    struct Share {
        Band band;
        /// Of the A-weighted power; the shares add up to 1.
        double share = 0;
    };

    /// From the lowest band up.
    std::vector<Share> bands;
    bool isInThirds = false;
    /// For reflecting surfaces other than the ground.
    Decibel solidAngleTerm = 0;
    /// Empty for a source that radiates evenly.
    Directivity directivity;
    /// The axis of the directivity: its part in plan and its part upwards make a unit vector.
    Vector axis;
    double axisUp = 0;

    [[nodiscard]] Metres longestWavelength() const { return bands.front().band.wavelength(); }
    [[nodiscard]] Metres shortestWavelength() const { return bands.back().band.wavelength(); }
    /// D_I for a ray that leaves along the unit vector `heading`, rising by `slope` for each metre.
    [[nodiscard]] Decibel directivityIndex(Vector heading, double slope, Band band) const;
    /// The largest D_I.
    [[nodiscard]] Decibel highestDirectivityIndex() const;
};

/// Of a valid source.
Radiation radiationOf(const Properties& source);

} // namespace pegelwerk
