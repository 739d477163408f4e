#pragma once

#include "model/geometry.h"

/// Offsetting, splitting and joining. New vertices take the elevation of the nearest place on the old outline.
namespace pegelwerk {

/// Positive to the left of a line and outside a polygon.
Metres offsetThrough(const Geometry& geometry, Point p);
/// The parallel with sharp corners. Nothing if it vanishes or falls into pieces.
std::optional<Geometry> parallelOf(const Geometry& geometry, Metres offset);

/// The pieces into which the cut divides a line or a valid polygon: fewer than two if it does not.
/// A cut of one point divides a line that passes through it.
std::vector<Geometry> piecesOf(const Geometry& geometry, std::vector<Point> cut);

/// One line from lines that meet end to end, also in elevation. Nothing if they do not.
std::optional<Geometry> chainOf(std::vector<Geometry> lines, bool mayReverse);
/// One polygon, without elevations, from valid polygons that overlap or share a side. Nothing if they do not.
std::optional<Geometry> unionOf(const std::vector<Geometry>& polygons);

} // namespace pegelwerk
