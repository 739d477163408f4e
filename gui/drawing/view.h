#pragma once

#include "model/plane.h"

#include <QPointF>
#include <QSize>

namespace pegelwerk {

/// Which part of the plan a picture shows. North is up.
struct View {
    /// In the project's coordinates.
    Point centre;
    /// For a logical pixel.
    Metres metresPerPixel = 1;
    /// In logical pixels.
    QSize size;
    double devicePixelRatio = 1;

    [[nodiscard]] QPointF toPixel(Point p) const
    {
        return {size.width() / 2.0 + (p.x - centre.x) / metresPerPixel,
                size.height() / 2.0 - (p.y - centre.y) / metresPerPixel};
    }
    [[nodiscard]] Point toPlan(QPointF pixel) const
    {
        return centre + Vector{pixel.x() - size.width() / 2.0, size.height() / 2.0 - pixel.y()} * metresPerPixel;
    }
    [[nodiscard]] Box bounds() const { return {toPlan(QPointF(0, size.height())), toPlan(QPointF(size.width(), 0))}; }
    bool operator==(const View&) const = default;
};

} // namespace pegelwerk
