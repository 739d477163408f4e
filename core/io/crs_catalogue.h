#pragma once

#include "model/plane.h"

#include <QString>

namespace pegelwerk {

struct CrsEntry {
    int epsg = 0;
    QString name;
    /// Where it is meant to be used, in English.
    QString area;
    /// Whether it is a map projection in metres that can be true to scale.
    bool suitsProject = false;
};

/// The current EPSG systems in plan, by code. The first call reads PROJ's database, which takes a moment.
const std::vector<CrsEntry>& crsCatalogue();

/// As a project names the system: "urn:ogc:def:crs:EPSG::25832".
QString crsUrn(int epsg);
/// The code of the system in plan that has this name or WKT, or is defined alike; 0 if there is none.
int epsgOf(const QString& crs);
/// For people: "ETRS89 / UTM zone 32N (EPSG:25832)".
QString crsTitle(const QString& crs);

/// Whether the coordinates can be meant in that system, that is, lie in or near its area of use.
bool isPlausibleIn(const QString& crs, const Box& bounds);

struct CrsProposal {
    /// Empty if the data lie nowhere on Earth.
    QString crs;
    /// Whether the data's own system would not do, so that this is their UTM zone.
    bool isSubstitute = false;
};

/// The system for a project that starts from data with these bounds in `crs`.
CrsProposal projectCrsFor(const QString& crs, const Box& bounds);

} // namespace pegelwerk
