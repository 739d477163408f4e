#pragma once

#include "calculation/maps.h"

/// How far the project's settings take the maps from the reference calculation, as DIN 45687 asks.
namespace pegelwerk {

/// Levels that differ by no more than this count as agreeing.
inline constexpr Decibel agreement = 0.2;

struct Sample {
    /// In plan; each is compared at every height of its grid.
    size_t cells = 200;
    /// The same seed picks the same cells on every machine.
    std::uint32_t seed = 1;
};

/// One level of one cell, by both calculations.
struct Difference {
    QString grid;
    /// In the project's coordinates.
    Point at;
    Height height;
    /// The index in the scheme's indicators.
    size_t indicator = 0;
    Level fast;
    Level reference;

    /// Fast less reference; infinite if one of them is silent.
    [[nodiscard]] Decibel decibels() const { return fast == reference ? 0 : fast.decibels - reference.decibels; }
};

/// The statistics of some differences. The figures are NaN if there are none.
struct Spread {
    size_t count = 0;
    /// How many are silence against a level. They count as infinite in every figure but the mean, which omits them.
    size_t oneSided = 0;
    Decibel mean = noData;
    Decibel quantile10 = noData;
    Decibel quantile90 = noData;
    /// 95 % of the differences are no larger than this, whatever their sign.
    Decibel absoluteQuantile95 = noData;
    /// The share, from 0 to 1, that is within `agreement`.
    double agreeing = noData;
    /// Up to ten, the largest first.
    std::vector<Difference> worst;
};

struct Comparison {
    /// With the number of cells that were found, which is less than was asked for if the grids have no more.
    Sample sample;
    /// For each indicator of the scheme.
    std::vector<Spread> byIndicator;
    Spread overall;
};

/// For each plan, the centres of its cells in the sample. Every cell that gets levels is equally likely, and none is
/// picked twice. Throws Cancelled.
std::vector<std::vector<Point>> sampleCells(const Site& site, std::span<const GridPlan> plans, const Sample& sample,
                                            const Control& control);

/// Leaves out what is silent in both calculations. A quantile is the value of the nearest rank.
Spread spreadOf(std::vector<Difference> differences);

/// Blocks until it is done. `threads` is as in RunOptions. Throws InputError if the project has no cell that gets
/// levels, and Cancelled.
Comparison compareWithReference(const Site& site, const Sample& sample, int threads, Control& control);

} // namespace pegelwerk
