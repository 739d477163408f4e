#pragma once

#include "model/project.h"

#include <functional>

namespace pegelwerk {

class Document;

/// The least and the greatest of some lengths.
struct MetreRange {
    Metres low = infinity;
    Metres high = -infinity;

    void add(Metres metres);
    [[nodiscard]] bool isEmpty() const { return low > high; }
    /// To the centimetre: "4.2" or "4.2 … 5.1".
    [[nodiscard]] QString text() const;
};

/// How high some objects are, at their vertices.
struct Heights {
    /// The elevation from which the height counts: the terrain, or the roof on which a source stands.
    MetreRange base;
    MetreRange height;
    MetreRange elevation;
    bool hasRoofAsBase = false;

    void add(const Feature& feature, const Document& document, const std::function<Elevation(Point)>& terrain);
};

MetreRange thirdCoordinatesOf(const Geometry& geometry);

} // namespace pegelwerk
