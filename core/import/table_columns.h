#pragma once

#include "acoustics/band.h"

#include <QStringList>

/// What the names of a table's columns mean, in English and German.
namespace pegelwerk {

/// What stands in brackets or after "in", in small letters: "m" for "Höhe [m]".
QString unitInName(const QString& column);

/// The first of `names` that a column has, or -1. They are in small letters, with "oe" for "ö", and without units,
/// spaces and punctuation.
qsizetype indexOfName(const QStringList& columns, std::initializer_list<const char*> names);

/// Indices; -1 where there is no such column.
struct PlaceColumns {
    qsizetype x = -1;
    qsizetype y = -1;
    qsizetype z = -1;
    /// Holds any shape as well-known text.
    qsizetype wkt = -1;
    /// Whether they are named longitude and latitude.
    bool isInDegrees = false;

    [[nodiscard]] bool exist() const { return wkt >= 0 || (x >= 0 && y >= 0); }
};

PlaceColumns placeColumnsOf(const QStringList& columns);

enum class Weighting { Unstated, None, A, Other };

/// By a unit or a remark in a heading: "dB(A)", "A-bewertet", "unweighted".
Weighting weightingIn(const QString& heading);

struct BandName {
    /// Nothing for a band below 8 Hz or above 10 kHz.
    std::optional<Band> band;
    Weighting weighting = Weighting::Unstated;
};

/// Of "63", "31,5 Hz", "1k", "Lw_125" or "LWA 2 kHz"; nothing for another text.
std::optional<BandName> bandNameOf(const QString& text);

} // namespace pegelwerk
