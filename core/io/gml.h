#pragma once

#include "model/plane.h"

#include <QIODevice>

#include <memory>

class OGRGeometry;
class QXmlStreamReader;

/// What the readers of GML share. A `path` is one of GDAL's.
namespace pegelwerk::gml {

/// How the namespaces of all versions begin.
inline constexpr QLatin1String namespaceUri("http://www.opengis.net/gml");
inline constexpr QLatin1String xlinkUri("http://www.w3.org/1999/xlink");

bool isGml(const QString& path);
std::unique_ptr<QIODevice> open(const QString& path);

/// "EPSG:25832" or WKT for a `srsName`, also a German or an Esri one; empty if it is unknown.
QString crsNamed(const QString& srsName);
/// Whether coordinates with these bounds have the northing first.
bool isNorthingFirst(const QString& srsName, const Box& box);

/// Reads from the geometry's start element to its end. `dimension` is the `srsDimension` that it inherits.
/// The caller owns the result, which is null if the geometry is damaged or refers to another for a piece.
OGRGeometry* readGeometry(QXmlStreamReader& xml, QString dimension);

} // namespace pegelwerk::gml
