#pragma once

#include "acoustics/level.h"

#include <map>
#include <optional>
#include <span>
#include <string_view>

namespace pegelwerk {

/// A frequency band from 8 Hz to 10 kHz, known by its middle. An octave is known by its middle third.
class Band {
public:
    static constexpr int count = 32;

    /// From the nominal frequency as files write it: "31.5", "1000".
    static std::optional<Band> named(std::string_view name);
    static Band at500Hz() { return Band(18); }
    static std::span<const Band> thirds();
    /// The octaves from 31.5 Hz to 8 kHz.
    static std::span<const Band> octaves();

    constexpr Band() = default;
    constexpr explicit Band(int index) : m_index(index) {}

    [[nodiscard]] constexpr int index() const { return m_index; }
    [[nodiscard]] std::string_view name() const;
    [[nodiscard]] Hertz nominalFrequency() const;
    /// IEC 61260, base ten.
    [[nodiscard]] Hertz exactFrequency() const;
    /// 340 m/s over the nominal frequency, as ISO/TR 17534-3 takes it.
    [[nodiscard]] Metres wavelength() const;
    /// IEC 61672-1.
    [[nodiscard]] Decibel aWeighting() const;
    /// The octave that holds this third.
    [[nodiscard]] constexpr Band octave() const { return Band((m_index + 1) / 3 * 3); }

    auto operator<=>(const Band&) const = default;

private:
    int m_index = 0;
};

/// A number for some of the bands: a spectrum, or an absorption.
using BandValues = std::map<Band, double>;

/// Whether a band is named that is not one of the octaves.
bool isInThirds(const BandValues& values);

/// The A-weighted sum of unweighted band levels.
Level aWeightedSum(const BandValues& levels);

/// The value of the band, else of its octave, else of the nearest band that has one. `values` must not be empty.
double valueNear(const BandValues& values, Band band);

} // namespace pegelwerk
