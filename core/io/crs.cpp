#include "io/crs.h"

#include "io/gdal.h"
#include "model/text.h"

#include <geodesic.h>

#include <array>
#include <numbers>
#include <optional>

namespace pegelwerk {
namespace {

/// How many units of the system a metre on the ground has at `site`, in the direction in which that is farthest from
/// one; nothing if the site is outside the projection.
std::optional<double> scaleAt(const gdal::Crs& crs, Point site)
{
    constexpr Metres step = 100;
    const gdal::Crs geographic(OSRCloneGeogCS(crs.get()));
    OSRSetAxisMappingStrategy(geographic.get(), OAMS_TRADITIONAL_GIS_ORDER);
    OGRCoordinateTransformationH transformation = OCTNewCoordinateTransformation(crs.get(), geographic.get());
    std::array x{site.x, site.x + step, site.x};
    std::array y{site.y, site.y, site.y + step};
    const bool isDone = transformation && OCTTransform(transformation, 3, x.data(), y.data(), nullptr);
    OCTDestroyCoordinateTransformation(transformation);
    if (!isDone)
        return std::nullopt;

    const double toDegrees = OSRGetAngularUnits(geographic.get(), nullptr) * 180 / std::numbers::pi;
    const double inverseFlattening = OSRGetInvFlattening(crs.get(), nullptr);
    geod_geodesic ellipsoid{};
    geod_init(&ellipsoid, OSRGetSemiMajor(crs.get(), nullptr), inverseFlattening > 0 ? 1 / inverseFlattening : 0);
    double worst = 1;
    for (const size_t i : {1, 2}) {
        Metres onGround = 0;
        geod_inverse(&ellipsoid, y[0] * toDegrees, x[0] * toDegrees, y[i] * toDegrees, x[i] * toDegrees, &onGround,
                     nullptr, nullptr);
        if (!(onGround > 0))
            return std::nullopt;
        if (std::abs(step / onGround - 1) > std::abs(worst - 1))
            worst = step / onGround;
    }
    return worst;
}

} // namespace

QString objectionToCrs(const QString& crs, const Box& site)
{
    if (crs.isEmpty())
        return {};
    const gdal::Crs system = gdal::crsNamed(crs);
    if (!system)
        return translate("Crs", "The coordinate system \"%1\" is unknown.").arg(crs);
    if (!OSRIsProjected(system.get()) || std::abs(OSRGetLinearUnits(system.get(), nullptr) - 1) > 1e-6)
        return translate(
                   "Crs",
                   "The coordinate system \"%1\" is not a map projection in metres. Use one that is, such as UTM.")
            .arg(crs);
    if (site.isEmpty())
        return {};
    const std::optional<double> scale = scaleAt(system, site.centre());
    if (!scale)
        return translate("Crs", "The site at %1 %2 lies outside the coordinate system \"%3\".")
            .arg(numberText(site.centre().x), numberText(site.centre().y), crs);
    if (std::abs(*scale - 1) > 0.005)
        return translate("Crs", "In the coordinate system \"%1\" a metre at the site measures %2. Use one that is true "
                                "to 0.5 %, such as the site's UTM zone.")
            .arg(crs, numberText(std::round(*scale * 1000) / 1000));
    return {};
}

} // namespace pegelwerk
