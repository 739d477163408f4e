#pragma once

#include "emission/radiation.h"
#include "propagation/iso_formulas.h"

namespace pegelwerk::iso {

struct Setup {
    Edition edition = Edition::Of1996;
    bool isGeneralGround = false;
    /// In decibels, for each band.
    std::array<double, Band::count> airPerMetre{};
};

/// For each path, the sum over the bands of divergence, air, ground, screening and solid angle, as an energy.
/// It is the vector form of the formulas, with one path in each lane; the instruction set is chosen at run time.
void bandSums(const Setup& setup, std::span<const Path> paths, const Radiation& radiation, std::span<float> results);

} // namespace pegelwerk::iso
