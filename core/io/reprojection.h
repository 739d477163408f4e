#pragma once

#include "model/plane.h"

#include <QString>

#include <memory>
#include <optional>

namespace pegelwerk {

inline constexpr const char* longitudeLatitude = "EPSG:4326";

/// Takes points from one coordinate system to another, easting first. One thread at a time may use it.
class Reprojection {
public:
    /// Changes nothing.
    Reprojection() = default;
    /// Nothing if a system is unknown or there is no way between them.
    static std::optional<Reprojection> between(const QString& from, const QString& to);

    /// A point that has no place in the other system becomes infinite.
    void apply(std::span<Point> points) const;
    /// The bounds of what has a place.
    [[nodiscard]] Box apply(const Box& box) const;
    /// Whether the shift between the two datums is unknown and left out, which may misplace by hundreds of metres.
    [[nodiscard]] bool ignoresDatum() const { return m_ignoresDatum; }

private:
    std::shared_ptr<void> m_transformation;
    bool m_ignoresDatum = false;
};

/// In degrees east and north; the whole Earth if the system does not say.
Box areaOfUse(const QString& crs);

/// The part of `degrees` in and around the area of use of `crs`, in its coordinates.
Box usablePartIn(const QString& crs, const Box& degrees);

} // namespace pegelwerk
