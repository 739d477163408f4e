#pragma once

#include "import/records.h"

/// From a file's geometry to that of objects.
namespace pegelwerk {

/// Whether any third coordinate is other than 0, which flat drawings have.
bool hasZ(const Geometry& shape);
/// The lowest and the highest third coordinate.
std::pair<Metres, Metres> zRangeOf(const Geometry& shape);
void setZ(Geometry& shape, std::optional<Elevation> elevation);

/// Whether it is a line that ends within a few centimetres of its start.
bool isClosedLine(const Geometry& shape);
bool canBecome(Shape shape, Kind kind);
/// The area, the length, or 1 for a point.
double sizeOf(const Geometry& shape);

/// Without the few shapes that lie far from all others, such as a point left at the origin.
Box boundsWithoutStrays(const RecordLayer& layer);

struct CleanShapes {
    /// Valid, and of a shape that the kind has.
    std::vector<Geometry> shapes = {};
    /// Translated sentences.
    QStringList repairs = {};
    /// Why all or some of the shapes are lost; empty if none is.
    QString loss = {};
};

CleanShapes cleanShapes(std::vector<Geometry> shapes, Kind kind);

/// The footprints of bodies that are given by their faces: one for each connected roof, without what a higher one
/// covers, with the roof's mean Z at all vertices.
std::vector<Geometry> footprintsOfFaces(const std::vector<Geometry>& faces);

/// An area that keeps what lies in it.
class ClipArea {
public:
    /// Throws InputError, naming `file`, if the area is not valid.
    ClipArea(const Polygon& area, const QString& file);
    ~ClipArea();

    /// What of a valid shape lies in the area; if it `staysWhole`, all of it or nothing.
    [[nodiscard]] std::vector<Geometry> partsOf(Geometry shape, bool staysWhole) const;
    [[nodiscard]] bool isNear(const Geometry& shape) const;

private:
    struct Prepared;
    std::unique_ptr<Prepared> m_prepared;
};

} // namespace pegelwerk
